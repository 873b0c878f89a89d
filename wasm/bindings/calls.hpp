// Declares the operations ("calls") that JavaScript can run in the WebAssembly module, and their shared helpers for
// writing JSON. Each call reads its arguments from a Request and writes its result as JSON. The TypeScript interface
// `Calls` gives the types of the arguments and results.
//
// A function named write_…_members writes keys and values into a JSON object that its caller has opened.
#pragma once

#include "request.hpp"
#include "session.hpp"
#include "trimf/io/json_text.hpp"

namespace trimf::wasm {

using Call = void(Session& session, const Request& request, JsonText& json);

Call call_load, call_unload, call_decode, call_instance, call_write, call_csv_cells, call_edit, call_edit_texts,
    call_objective, call_check, call_solve, call_changed_edges, call_rows, call_scene, call_ties, call_weights,
    call_reroute, call_model, call_trace, call_guess, call_code, call_generate, call_vary, call_prompt, call_mark,
    call_hints, call_prices, call_worked, call_split, call_snapshot, call_packed_flow, call_node_rows;

void write_outline_members(const Outline& outline, JsonText& json);
void write_ambiguity(const Ambiguity& ambiguity, JsonText& json);

// Writes a summary of the loaded network, including its size, errors and warnings. The calls that load or edit a
// network return this summary.
void write_summary(const Session& session, JsonText& json);
// Writes the summary's key `nodeData`, if the loaded network has any or has several terminals.
void write_node_data_member(const Session& session, JsonText& json);
void write_diagnostics(const Diagnostics& diagnostics, JsonText& json);
// Writes the keys that identify a residual edge: `arc` (its arc's index) and `side` ("forward" or "backward").
void write_edge_members(Edge edge, JsonText& json);
// Writes the keys `added`, `node` and `label` if the arc was added for a node's amount, and nothing otherwise.
void write_added_members(const Draft& draft, Arc arc, JsonText& json);
// Writes the names of the arc's end nodes as `from` and `to`, and then write_added_members().
void write_end_members(const Draft& draft, Arc arc, JsonText& json);
// Like write_edge_members(), followed by write_end_members().
void write_arc_members(const Draft& draft, Edge edge, JsonText& json);
// Like write_edge_members(), and adds the names of the residual edge's end nodes as `tail` and `head`. For a backward
// edge, `tail` is the arc's "to" node.
void write_directed_edge_members(const Draft& draft, Edge edge, JsonText& json);
void write_directed_edges(const Draft& draft, std::span<const Edge> edges, JsonText& json);
// Returns the user's own nodes in the set. A split node counts if its first half is in the set.
std::vector<Node> own_members(const Draft& draft, const cut::NodeSet& set);
void write_node_names(const Draft& draft, std::span<const Node> nodes, JsonText& json);

inline void write_texts(const std::vector<std::string>& texts, JsonText& json) {
  json.array(texts, [&](const std::string& each) { json.text(each); });
}

// Writes an arc's change of flow, with `cost` as the text of its price.
void write_flow_change(const Draft& draft, Arc arc, const Amount& new_value, std::string_view cost, JsonText& json);
void write_changes(const Instance& instance, const Question& question, std::span<const Edge> edges, JsonText& json);
void write_solution_members(const Instance& instance, const Solved& solved, const Request& request, JsonText& json);

// Returns the slice of a list that the request's `offset` and `count` select. By default that is the whole list.
template <class Items>
std::span<const typename Items::value_type> requested_slice(const Items& items, const Request& request) {
  const std::size_t offset = std::min<std::size_t>(request["offset"].whole(), items.size());
  return {items.data() + offset, std::min<std::size_t>(request["count"].whole(UINT32_MAX), items.size() - offset)};
}

}  // namespace trimf::wasm
