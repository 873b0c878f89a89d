#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace trimf {

class NodeNames;
class NonDataRows;
struct Heading;
struct HeadSample;
struct ReadContext;
struct TableLayout;

using Strings = std::vector<std::string>;

// The guesses by which a table is read, as far as they have ever changed. They are virtual so that the folder `legacy`
// can hold the guesses of earlier releases, and the readers need no conditions for those.
class Heuristics {
 public:
  virtual ~Heuristics() = default;

  // Works out which arc field a column heading or an attribute name indicates, and in which unit.
  [[nodiscard]] virtual Heading parse_heading(std::string_view text) const;
  // Extends `layout`, which holds the header in row `at` of the sample, by further rows of headings and by a column of
  // row names. Returns whether the header is about as wide as the rows below it.
  virtual bool complete_header(TableLayout& layout, const HeadSample& sample, std::size_t at,
                               const ReadContext& context) const;
  // Returns whether `corner`, the first cell of a header's upper row, is the table's title and not a heading. The cell
  // below it is empty, and `rows` are the first rows below the header.
  [[nodiscard]] virtual bool is_title(const Heading& corner, const std::vector<Strings>& rows) const;
  // Settles what one-letter headings mean, which depends on the headings beside them.
  virtual void interpret_letters(std::vector<Heading>& headings) const;
  // Returns the judge of which rows of a table are not arcs.
  [[nodiscard]] virtual std::unique_ptr<NonDataRows> non_data_rows(std::string_view text, const TableLayout& layout,
                                                                   ReadContext& context) const;
  // Returns whether the number `count` above a list of arcs is the count of their `nodes`.
  [[nodiscard]] virtual bool is_count_of_nodes(const std::string& count, const NodeNames& nodes) const;
  // Returns whether the nodes' supplies, demands and capacities are read.
  [[nodiscard]] virtual bool reads_node_data() const { return true; }
  // Returns whether a column such as "oneway" or "reverse_capacity" makes a row a two-way link without a question.
  [[nodiscard]] virtual bool reads_two_way_links() const { return true; }
};

}  // namespace trimf
