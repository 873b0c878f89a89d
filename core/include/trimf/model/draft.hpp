#pragma once

#include <array>
#include <map>
#include <span>

#include "trimf/model/column.hpp"
#include "trimf/model/diagnostic.hpp"
#include "trimf/model/field.hpp"
#include "trimf/model/node_names.hpp"

namespace trimf {

// The index of an arc, which is its row in the table of arcs, counted from 0.
using Arc = std::uint32_t;

// A node's position in a drawing. The core never computes with positions, so it keeps each coordinate as text, in the
// form of a JSON number such as "12.5".
struct Position {
  std::string x;
  std::string y;
};

// A network as it was read or typed, which may be incomplete or invalid. validate() turns it into an Instance.
struct Draft {
  std::string name;
  std::string source;
  std::string sink;
  NodeNames nodes;
  std::map<Node, Position> positions;
  // The tail and the head of each arc, or kNoNode if the node's name is missing.
  std::vector<Node> from;
  std::vector<Node> to;
  // Each arc's line in the input file, or 0 if it has none.
  std::vector<std::uint32_t> lines;
  std::array<Column, kAmountFields.size()> columns;
  // For each field that the reader took from a column by a guess, that column's heading, such as "x". It is empty for
  // the other fields.
  std::array<std::string, kAmountFields.size()> guessed_headings;

  [[nodiscard]] Arc arc_count() const { return static_cast<Arc>(from.size()); }
  [[nodiscard]] const Column& column(Field field) const { return columns[index(field)]; }
  Column& column(Field field) { return columns[index(field)]; }

  // Reserves memory for about `count` arcs.
  void expect_arcs(std::size_t count);
  Arc add_arc(Node tail = kNoNode, Node head = kNoNode, std::uint32_t line = 0) {
    if (from.size() >= limits::kArcs) refuse_past_limit("The network", limits::kArcs, "arcs");
    from.push_back(tail);
    to.push_back(head);
    lines.push_back(line);
    return arc_count() - 1;
  }
  // Adds arcs that come from consecutive lines of the file, starting at `first_line`.
  void add_arcs(std::span<const Node> tails, std::span<const Node> heads, std::uint32_t first_line);
  void erase_arc(Arc arc);

  [[nodiscard]] std::string text(Arc arc, Field field) const;
  void set_text(Arc arc, Field field, std::string_view text);
  // Returns the number in one field of an arc, or the field's default if the cell is empty. Returns nullopt if the cell
  // is not a number, or is an empty capacity, which has no default.
  [[nodiscard]] std::optional<Amount> amount(Arc arc, Field field) const;
  // Returns, for each node, whether some arc starts or ends there.
  [[nodiscard]] std::vector<bool> nodes_with_arcs() const;

  // Returns a remark to end an error about these fields, if any was read from a column by a guess. For example:
  // ` (flow is read from the column "x")`. Otherwise returns an empty string.
  [[nodiscard]] std::string guess_remark(std::initializer_list<Field> fields) const;
  // Returns a diagnostic about one cell. Its message is a prefix such as "row 3 (a → b, line 5): ", followed by the
  // text in `what`.
  [[nodiscard]] Diagnostic at_cell(Arc arc, Field field, std::string_view what) const;
};

}  // namespace trimf
