#pragma once

#include "local_numbers.hpp"

namespace trimf {

// Reads columns of numbers that are not the arcs' own fields, such as the supplies in a node table. The numbers may be
// in a local format and may have a unit, so they are known only once finish() has seen them all.
//
// A cell's sign is kept apart from its size, because a Column stores negative numbers far more slowly.
class ExtraColumns {
 public:
  explicit ExtraColumns(ReadContext& context);

  // Adds a column, and returns its index. `unit` has what the column holds, and the unit in its heading.
  std::size_t add_column(NamedUnit unit);
  void expect_rows(std::size_t count) { rows_.expect_arcs(count); }
  // Adds a row that is about a node, or about the arc from `node` to `head`.
  void add_row(std::uint32_t line, Node node, Node head = kNoNode) { rows_.add_arc(node, head, line); }
  // Sets a cell of the last row. `is_padded` says that eight bytes can be read from the start of `text`.
  void set(std::size_t column, std::string_view text, bool is_padded = false);
  // Settles the decimal mark, and converts each column to the network's unit. It may ask the user about either.
  void finish(char delimiter, std::uint32_t header_line);

  // Returns the rows as the arcs of a network, with their nodes and lines.
  [[nodiscard]] const Draft& rows() const { return rows_; }
  // Returns the absolute values of a column.
  [[nodiscard]] const Column& sizes(std::size_t column) const { return rows_.columns[column]; }
  [[nodiscard]] bool is_negative(std::size_t column, Arc row) const {
    return row < states_[column].is_negative.size() && states_[column].is_negative[row];
  }
  [[nodiscard]] std::string text(std::size_t column, Arc row) const;
  [[nodiscard]] Column signed_values(std::size_t column) const;

 private:
  struct ColumnState {
    NamedUnit unit;
    std::vector<bool> is_negative{};
    // Whether the unit was found in the cells and not in the heading, and whether some number other than 0 lacks it.
    bool is_unit_in_cells = false;
    bool has_plain_numbers = false;
  };

  bool set_with_unit(std::size_t column, std::string_view text);

  ReadContext& context_;
  Draft rows_;
  ReadContext rows_context_;
  LocalNumberParser numbers_{rows_context_};
  std::vector<ColumnState> states_;
};

}  // namespace trimf
