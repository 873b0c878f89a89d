#include <algorithm>

#include "../readers.hpp"

namespace trimf {
namespace {

// Returns whether the "from" column appears to come from merged spreadsheet cells, which name each node once and leave
// the rows below it empty. That requires at least two empty cells and no repeated node.
bool is_grouped_by_tail(const Draft& draft) {
  std::vector<bool> has_group(draft.nodes.size());
  for (const Node node : draft.from) {
    if (node == kNoNode) continue;
    if (has_group[node]) return false;
    has_group[node] = true;
  }
  return std::count(draft.from.begin(), draft.from.end(), kNoNode) > 1;
}

}  // namespace

void fill_down_tails(ReadContext& context) {
  Draft& draft = context.draft;
  const auto first = std::find(draft.from.begin(), draft.from.end(), kNoNode);
  if (first == draft.from.end() || first == draft.from.begin()) return;
  if (draft.to[first - draft.from.begin()] == kNoNode) return;
  if (context.user_chose(Choice::kBlankAsMissing) ||
      !(context.user_chose(Choice::kBlankAsAbove) || is_grouped_by_tail(draft)))
    return context.record_choice(Choice::kBlankAsMissing);
  context.record_choice(Choice::kBlankAsAbove);
  context.warn(draft.lines[first - draft.from.begin()],
               {"an empty \"from\" is read as the node above it, as if the cells were merged."});
  for (Arc arc = 1; arc < draft.arc_count(); ++arc) {
    if (draft.from[arc] == kNoNode && draft.to[arc] != kNoNode) draft.from[arc] = draft.from[arc - 1];
  }
}

}  // namespace trimf
