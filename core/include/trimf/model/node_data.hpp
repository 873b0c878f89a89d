// What a network says about its nodes, such as their supplies and demands. expand() turns it into arcs.
#pragma once

#include <array>

#include "trimf/enumeration.hpp"
#include "trimf/model/column.hpp"
#include "trimf/model/node_names.hpp"

namespace trimf {

// The fields of a node:
// - The first three are its amounts. Each limits the flow that starts at the node, ends there, or passes through it.
// - The next three say how far each amount may drop, as δ does for an arc's capacity. Applying a repair sets them.
// - kNoThrough, if it is not empty, forbids any flow through the node unless the node is a source or a sink.
enum class NodeField : std::uint8_t {
  kSupply,
  kDemand,
  kCapacity,
  kSupplyDelta,
  kDemandDelta,
  kCapacityDelta,
  kNoThrough,
};

constexpr std::size_t kNodeFieldCount = 7;
inline constexpr std::array kNodeAmounts = {NodeField::kSupply, NodeField::kDemand, NodeField::kCapacity};

// How a node's field is spelled: `name` is its key in JSON, and `heading` is its heading in a table.
struct NodeFieldTraits {
  std::string_view name;
  std::string_view heading;
};

constexpr NodeFieldTraits traits_of(NodeField field) {
  switch (field) {
    case NodeField::kSupply: return {"supply", "supply"};
    case NodeField::kDemand: return {"demand", "demand"};
    case NodeField::kCapacity: return {"capacity", "capacity"};
    case NodeField::kSupplyDelta: return {"supplyDelta", "supply_delta"};
    case NodeField::kDemandDelta: return {"demandDelta", "demand_delta"};
    case NodeField::kCapacityDelta: return {"capacityDelta", "capacity_delta"};
    case NodeField::kNoThrough: return {"noThrough", "no_through"};
  }
  return {};
}

constexpr std::size_t index(NodeField field) { return static_cast<std::size_t>(field); }
constexpr bool is_amount(NodeField field) { return field <= NodeField::kCapacity; }
// Returns the field that says how far `amount` may drop.
constexpr NodeField delta_of(NodeField amount) { return static_cast<NodeField>(index(amount) + kNodeAmounts.size()); }
// Returns kDemand for kSupply, and kSupply for kDemand.
constexpr NodeField opposite_of(NodeField amount) { return static_cast<NodeField>(1 - index(amount)); }

// The two kinds of terminal.
enum class Role : std::uint8_t { kSource, kSink };
inline constexpr std::array kRoles = {Role::kSource, Role::kSink};

constexpr std::size_t index(Role role) { return static_cast<std::size_t>(role); }
constexpr std::string_view role_name(Role role) { return role == Role::kSource ? "source" : "sink"; }
// Returns the amount that a terminal has: a supply for a source, and a demand for a sink.
constexpr NodeField amount_of(Role role) { return static_cast<NodeField>(role); }

// Where a value was read.
struct FilePlace {
  // An index into NodeData::files, counted from 1. It is 0 for the file that holds the arcs.
  std::uint32_t file = 0;
  // The line, counted from 1, or 0 if it is unknown.
  std::uint32_t line = 0;
};

// A column for each NodeField, with a row for each node. Like the arcs' columns, it keeps whatever was typed.
struct NodeData {
  std::array<Column, kNodeFieldCount> columns;
  // The names of the files and sheets that hold the node tables.
  std::vector<std::string> files;
  // For each amount, where each node's value was read. A list may be shorter than the list of nodes.
  std::array<std::vector<FilePlace>, kNodeAmounts.size()> places;

  [[nodiscard]] const Column& column(NodeField field) const { return columns[index(field)]; }
  Column& column(NodeField field) { return columns[index(field)]; }
  [[nodiscard]] bool has(Node node, NodeField field) const { return column(field).cell(node).tag() != Cell::kEmpty; }
  [[nodiscard]] bool is_blank() const;

  [[nodiscard]] FilePlace place(Node node, NodeField field) const {
    return is_amount(field) && node < places[index(field)].size() ? places[index(field)][node] : FilePlace{};
  }
  void set_place(Node node, NodeField field, FilePlace place);
  // Sets a cell from its text. For kNoThrough, any text but "", "0", "no" and "false" means yes.
  void set_text(Node node, NodeField field, std::string_view text, FilePlace place = {});
};

}  // namespace trimf
