#pragma once

#include <array>
#include <map>
#include <span>

#include "trimf/model/column.hpp"
#include "trimf/model/diagnostic.hpp"
#include "trimf/model/field.hpp"
#include "trimf/model/node_names.hpp"

namespace trimf {

using Arc = std::uint32_t;

// The core only carries positions, so each is kept as the text of its JSON number.
struct Position {
  std::string x;
  std::string y;
};

// An instance as it was read or typed, which may break any rule. validate() makes an Instance of it.
struct Draft {
  std::string name;
  std::string source;
  std::string sink;
  NodeNames nodes;
  std::map<Node, Position> positions;
  // By arc. kNoNode where a name is missing.
  std::vector<Node> from;
  std::vector<Node> to;
  // By arc: its line in the file, or 0.
  std::vector<std::uint32_t> lines;
  std::array<Column, kAmountFields.size()> columns;

  [[nodiscard]] Arc arc_count() const { return static_cast<Arc>(from.size()); }
  [[nodiscard]] const Column& column(Field field) const { return columns[index(field)]; }
  Column& column(Field field) { return columns[index(field)]; }

  void expect_arcs(std::size_t count);
  Arc add_arc(Node tail = kNoNode, Node head = kNoNode, std::uint32_t line = 0) {
    if (from.size() >= limits::kArcs) refuse_past_limit("The network", limits::kArcs, "arcs");
    from.push_back(tail);
    to.push_back(head);
    lines.push_back(line);
    return arc_count() - 1;
  }
  // For arcs on one line after another.
  void add_arcs(std::span<const Node> tails, std::span<const Node> heads, std::uint32_t first_line);
  void erase_arc(Arc arc);

  [[nodiscard]] std::string text(Arc arc, Field field) const;
  void set_text(Arc arc, Field field, std::string_view text);
  // A cell's amount, or its default. Nothing where it is faulty, or an empty capacity.
  [[nodiscard]] std::optional<Amount> amount(Arc arc, Field field) const;
  // By node: whether some arc starts or ends there.
  [[nodiscard]] std::vector<bool> nodes_with_arcs() const;

  // "row 3 (a → b, line 5): `what`"
  [[nodiscard]] Diagnostic at_cell(Arc arc, Field field, std::string_view what) const;
};

}  // namespace trimf
