#pragma once

#include <array>
#include <map>
#include <span>

#include "trimf/model/column.hpp"
#include "trimf/model/diagnostic.hpp"
#include "trimf/model/expansion.hpp"
#include "trimf/model/field.hpp"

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
  // The names of the source and the sink. If there are several sources, `source` is empty and `sources` lists them. If
  // both are empty, the sources are the nodes that have a supply. The same holds for sinks and demands.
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
  std::vector<std::string> sources;
  std::vector<std::string> sinks;
  NodeData node_data;
  // Set only in a network that expand() has made.
  std::shared_ptr<const Expansion> expansion;

  [[nodiscard]] Arc arc_count() const { return static_cast<Arc>(from.size()); }
  [[nodiscard]] const Column& column(Field field) const { return columns[index(field)]; }
  Column& column(Field field) { return columns[index(field)]; }

  // Returns the names of the sources or of the sinks, as far as they are given by name.
  [[nodiscard]] std::vector<std::string> terminals(Role role) const;
  // Sets the names of the sources or of the sinks. Empty and repeated names are left out.
  void set_terminals(Role role, const std::vector<std::string>& names);
  // Returns whether the network has no node data, and at most one source and one sink.
  [[nodiscard]] bool is_plain() const { return sources.empty() && sinks.empty() && node_data.is_blank(); }

  // These describe an expanded network in the user's terms. In any other network, every arc and node is the user's own.
  [[nodiscard]] Arc own_arc_count() const { return expansion ? expansion->own_arc_count : arc_count(); }
  [[nodiscard]] Node own_node_count() const { return expansion ? expansion->own_node_count : nodes.size(); }
  // Returns what the arc stands for, or null if it is one of the user's own.
  [[nodiscard]] const AddedArc* added(Arc arc) const {
    return arc < own_arc_count() ? nullptr : &expansion->arcs[arc - own_arc_count()];
  }
  // Returns the node itself, or the node whose second half it is, or kNoNode for the super source and the super sink.
  [[nodiscard]] Node own_node(Node node) const {
    return node < own_node_count() || node == kNoNode ? node : expansion->halves[node - own_node_count()];
  }
  // Returns the node's name, which is the same for both halves of a split node. It is empty for kNoNode.
  [[nodiscard]] std::string own_name(Node node) const;
  // Returns the name of an added arc: "supply at R1", "demand at C2" or "capacity of P3".
  [[nodiscard]] std::string label(const AddedArc& arc) const;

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
  // text in `what`. For an added arc, the prefix is like "supply at R1 (nodes.csv, line 2): ".
  [[nodiscard]] Diagnostic at_cell(Arc arc, Field field, std::string_view what) const;
};

}  // namespace trimf
