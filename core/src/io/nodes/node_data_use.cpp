// Decides whether the node data in the file of arcs is used. Many files carry node attributes that were not meant for a
// flow problem. So a file that poses a valid problem without them is solved without them, unless the user says
// otherwise.
#include <utility>

#include "../readers.hpp"
#include "further_files.hpp"
#include "trimf/model/instance.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Turns a negative supply into a demand and the reverse, and drops supplies and demands of 0, which other programs
// write for "none".
void normalize_amounts(NodeData& data) {
  for (const Role role : kRoles) {
    const NodeField field = amount_of(role);
    for (Node node = 0; node < data.column(field).cells().size(); ++node) {
      const Cell cell = data.column(field).cell(node);
      const bool is_negative = cell.tag() == Cell::kOther && data.column(field).others()[cell.payload()] < 0;
      const bool moves = is_negative && data.column(opposite_of(field)).amount(node).value_or(0) == 0;
      if (moves) data.set_text(node, opposite_of(field), data.column(field).text(node).substr(1));
      if (moves || cell.bits == 0) data.set_text(node, field, "");
    }
  }
}

// Returns the kinds of node data that the file has, such as "supplies" and "demands".
Strings kinds_of_node_data(const ReadContext& context) {
  constexpr std::array kPlurals = {"supplies", "demands", "capacities"};
  Strings kinds;
  for (const NodeField field : kNodeAmounts) {
    if (!context.draft.node_data.column(field).is_blank())
      kinds.push_back(join({"the nodes' ", kPlurals[index(field)]}));
  }
  for (const Role role : kRoles) {
    if (!context.listed_terminals[index(role)].empty()) kinds.push_back(join({"the list of ", role_name(role), "s"}));
  }
  return kinds;
}

// Returns whether the network has one source, one sink and no errors if its node data is left out.
bool is_valid_without_node_data(ReadContext& context) {
  Draft& draft = context.draft;
  if (!draft.sources.empty() || !draft.sinks.empty()) return false;
  NodeData data = std::exchange(draft.node_data, {});
  const std::pair terminals(draft.source, draft.sink);
  Diagnostics warnings = context.reading.warnings;
  infer_terminals(context);
  const bool is_valid = validate({std::shared_ptr<const Draft>(), &draft}).errors.count() == 0;
  std::tie(draft.source, draft.sink) = terminals;
  draft.node_data = std::move(data);
  context.reading.warnings = std::move(warnings);
  return is_valid;
}

bool uses_node_data(const Strings& kinds, ReadContext& context) {
  if (context.user_chose(Choice::kIgnoreNodes)) return false;
  const bool has_more_files = any_of(context.options.tables, [](const TableFile& each) { return !each.is_sheet; });
  if (kinds.empty() || has_more_files || context.user_chose(Choice::kUseNodes) || context.declares_node_data ||
      !is_valid_without_node_data(context))
    return true;
  context.reading.warnings.add(
      {.message =
           join({"The file's node data is not used, since the network is complete without it: ", listed(kinds), "."}),
       .field = "nodes"});
  return false;
}

}  // namespace

void resolve_node_data(ReadContext& context) {
  if (!context.heuristics.reads_node_data()) return;
  Draft& draft = context.draft;
  // Trimf's own formats must open as they were saved.
  const Format format = context.reading.format;
  if (format != Format::kJson && format != Format::kSnapshot) normalize_amounts(draft.node_data);
  FurtherFiles files(context);
  Strings kinds = kinds_of_node_data(context);
  for (std::string& name : files.sheets_with_data()) kinds.push_back(std::move(name));
  const bool is_used = uses_node_data(kinds, context);
  if (!kinds.empty() && !(is_used && context.declares_node_data))
    context.record_choice(is_used ? Choice::kUseNodes : Choice::kIgnoreNodes);
  if (!is_used) draft.node_data = {};
  files.join_all(is_used);
  if (!is_used) return;
  for (const Role role : kRoles) {
    if (!context.listed_terminals[index(role)].empty())
      draft.set_terminals(role, context.listed_terminals[index(role)]);
  }
  if (!context.listed_terminals[0].empty() || !context.listed_terminals[1].empty())
    override_terminals(context.options, draft);
}

}  // namespace trimf
