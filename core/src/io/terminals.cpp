#include "columns/cell_text.hpp"
#include "readers.hpp"

namespace trimf {
namespace {

using Spellings = std::array<std::string_view, 3>;

// Returns the first of `spellings` that is the name of a node, or "" if there is none. The name passed as `taken` is
// skipped.
std::string first_present(const Draft& draft, const Spellings& spellings, const std::string& taken) {
  for (const std::string_view name : spellings) {
    if (!name.empty() && name != taken && draft.nodes.find(name) != kNoNode) return std::string(name);
  }
  return "";
}

// Returns whether the network names its sources or sinks, or has supplies or demands that give them.
bool has_terminals(const Draft& draft, Role role) {
  return !draft.terminals(role).empty() || !draft.node_data.column(amount_of(role)).is_blank();
}

// Finds a missing source or sink by its name. `sources` and `sinks` list the names to look for, such as "s" and "t".
// Returns true if both the source and the sink are then known. Otherwise changes nothing and returns false.
bool infer_by_name(Draft& draft, const Spellings& sources, const Spellings& sinks) {
  const bool has_source = has_terminals(draft, Role::kSource);
  const bool has_sink = has_terminals(draft, Role::kSink);
  const std::string source = has_source ? draft.source : first_present(draft, sources, draft.sink);
  const std::string sink = has_sink ? draft.sink : first_present(draft, sinks, draft.source);
  if ((!has_source && source.empty()) || (!has_sink && sink.empty())) return false;
  draft.source = source;
  draft.sink = sink;
  return true;
}

// Returns the node that occurs in the list `own` but not in the list `other`, or kNoNode unless there is exactly one.
// Each list holds one end of every arc, and self-loops are ignored. For example, with the tails in `own` and the heads
// in `other`, it returns the only node that has outgoing arcs but no incoming arc.
Node only_node_missing_from(const std::vector<Node>& other, const std::vector<Node>& own, Node node_count) {
  std::vector<bool> excluded(node_count);
  for (std::size_t arc = 0; arc < other.size(); ++arc) {
    if (other[arc] != kNoNode && other[arc] != own[arc]) excluded[other[arc]] = true;
  }
  Node found = kNoNode;
  for (std::size_t arc = 0; arc < own.size(); ++arc) {
    const Node node = own[arc];
    if (node == kNoNode || node == other[arc] || excluded[node] || node == found) continue;
    if (found != kNoNode) return kNoNode;
    found = node;
  }
  return found;
}

// `terminal` is the name of the source or the sink. If the name is an integer, this function changes it to the spelling
// that the file uses. For example, "4" becomes "4.0" if the file has a node "4.0" and no node "4".
void match_numeric_name(const Draft& draft, std::string& terminal) {
  const std::string canonical = canonical_number(terminal);
  if (!is_digits(canonical) || draft.nodes.find(terminal) != kNoNode) return;
  if (draft.nodes.find(canonical) != kNoNode) terminal = canonical;
  for (Node node = 0; !draft.nodes.are_numbers() && draft.nodes.find(terminal) == kNoNode && node < draft.nodes.size();
       ++node) {
    if (canonical_number(draft.nodes.stored(node)) == canonical) terminal = draft.nodes.name(node);
  }
}

}  // namespace

void infer_terminals(ReadContext& context) {
  Draft& draft = context.draft;
  if (!context.has_literal_names) {
    for (std::string* terminal : terminal_names(draft)) match_numeric_name(draft, *terminal);
  }
  if (infer_by_name(draft, {"s", "S"}, {"t", "T"})) return;
  if (infer_by_name(draft, {"source", "Source", "SOURCE"}, {"sink", "Sink", "SINK"})) return;
  const auto infer = [&](Role role, Node node, std::string_view direction) {
    if (has_terminals(draft, role) || node == kNoNode) return;
    const std::string terminal = draft.nodes.name(node);
    draft.set_terminals(role, {terminal});
    context.reading.warnings.add({.message = join({in_quotes(terminal), " is taken as the ", role_name(role),
                                                   ", being the only node with no arc ", direction, "."}),
                                  .field = std::string(role_name(role))});
  };
  infer(Role::kSource, only_node_missing_from(draft.to, draft.from, draft.nodes.size()), "in");
  infer(Role::kSink, only_node_missing_from(draft.from, draft.to, draft.nodes.size()), "out");
}

}  // namespace trimf
