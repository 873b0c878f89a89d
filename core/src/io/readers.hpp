// Declares the reader of each file format, and the steps that run after the arcs are read, such as finding the source
// and the sink. Readers take UTF-8 text.
#pragma once

#include "read_context.hpp"

namespace trimf {

// Detects the text's format, reads it, and runs the steps that follow.
void read_network(std::string_view text, ReadContext& context);

bool looks_like_json(std::string_view text);
void read_json(std::string_view text, ReadContext& context);

bool looks_like_dimacs(std::string_view text);
void read_dimacs(std::string_view text, ReadContext& context);

// Reads delimited or aligned text that holds a list of arcs or a matrix of capacities.
void read_table(std::string_view text, ReadContext& context);

// Throws an AmbiguityError if the text's headings show it to be a node table or a flow table, and not a table of arcs.
void refuse_further_table(std::string_view text, ReadContext& context);

// Fills each empty "from" cell of a table with the node above it. This is done if the user asked for it, or if the
// column appears to come from merged spreadsheet cells. (A spreadsheet saves a merged cell as one value followed by
// empty cells.)
void fill_down_tails(ReadContext& context);

// If a node name is an integer, returns its usual spelling: "2" for "2.0" or "02". Other names are returned unchanged.
std::string canonical_number(std::string_view name);
// Replaces the network's nodes by `merged`. `merged_into` gives the new node for each old one.
void merge_nodes(Draft& draft, NodeNames merged, const std::vector<Node>& merged_into);
// Merges nodes whose names differ only in whether their accents are composed (é) or decomposed (e and a combining
// accent), and matches the source and the sink in either form. Returns whether it merged any nodes.
bool resolve_accents(ReadContext& context);
// Finds different names that probably mean the same node, such as "2" and "2.0", and merges them or warns of them.
void resolve_similar_names(ReadContext& context);

// Asks the user whether capacities of -1 are unlimited, and makes them so if the answer is yes.
void resolve_minus_ones(ReadContext& context);

// Replaces the source and the sink by those that the options name.
void override_terminals(const ReadOptions& options, Draft& draft);
// Returns the names of all the named sources and sinks, so that their spelling can be changed.
std::vector<std::string*> terminal_names(Draft& draft);
// Decides whether the file's node data is used, and drops it with a warning if not. Also joins the further tables.
void resolve_node_data(ReadContext& context);
// Sets the source and the sink if neither names nor supplies and demands give them. It looks first for nodes named s
// and t, or source and sink, and then for the only node with no incoming arc and the only node with no outgoing arc.
void infer_terminals(ReadContext& context);

// How many arcs the optimised DIMACS and CSV parsers buffer before they add them to the network in one call.
constexpr std::size_t kArcsPerBlock = 1024;

// Readers report their progress each time they have read this many arcs.
constexpr Arc kArcsPerReport = 1 << 16;

// Returns whether the number of arcs passed a multiple of kArcsPerReport in going from `before` to `after`.
constexpr bool is_report_due(Arc before, Arc after) { return before / kArcsPerReport != after / kArcsPerReport; }

inline void report_position(const Progress& progress, std::size_t bytes_left, std::string_view text) {
  report(progress, static_cast<double>(text.size() - bytes_left) / static_cast<double>(text.size()));
}

}  // namespace trimf
