// Adds the second arc of each undirected edge and each two-way link.
#include "direction.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Given an arc u → v, adds the arc v → u and returns it. It gets a copy of every value except the flow and the lower
// bound. A loop gets no second arc.
std::optional<Arc> add_opposite(Arc arc, Draft& draft) {
  if (draft.from[arc] == draft.to[arc]) return std::nullopt;
  const Arc opposite = draft.add_arc(draft.to[arc], draft.from[arc], draft.lines[arc]);
  for (const Field field : kAmountFields) {
    Column& column = draft.column(field);
    if (field != Field::kFlow && field != Field::kLower && column.cell(arc).tag() != Cell::kEmpty)
      column.copy_cell(opposite, column, arc);
  }
  return opposite;
}

// A negative flow on u → v means flow from v to u. So the two arcs swap their directions and their capacities, and the
// flow is made positive.
void turn_negative_flow(Arc arc, Arc opposite, Draft& draft) {
  if (draft.column(Field::kFlow).cell(arc).tag() != Cell::kOther) return;
  const std::string flow = draft.text(arc, Field::kFlow);
  if (!flow.starts_with('-')) return;
  draft.set_text(arc, Field::kFlow, flow.substr(1));
  std::swap(draft.from[arc], draft.to[arc]);
  std::swap(draft.from[opposite], draft.to[opposite]);
  const std::string capacity = draft.text(arc, Field::kCapacity);
  draft.set_text(arc, Field::kCapacity, draft.text(opposite, Field::kCapacity));
  draft.set_text(opposite, Field::kCapacity, capacity);
}

// Returns whether every one of `arcs` has its opposite among them.
bool are_paired(const std::vector<Arc>& arcs, const Draft& draft) {
  NodeNames pairs;
  const auto key = [](Node tail, Node head) { return join({std::to_string(tail), ">", std::to_string(head)}); };
  for (const Arc arc : arcs) pairs.find_or_add(key(draft.from[arc], draft.to[arc]));
  return all_of(arcs, [&](Arc arc) { return pairs.find(key(draft.to[arc], draft.from[arc])) != kNoNode; });
}

// Returns whether each arc needs an opposite one, apart from those with a reverse capacity. It may ask the user.
std::vector<bool> arcs_to_double(ReadContext& context) {
  const UndirectedEdges& marked = context.undirected;
  const TwoWayLinks& links = context.two_way;
  const bool is_chosen = context.user_chose(Choice::kBothWays);
  const bool marks_some = !marked.arcs.empty() || !links.arcs.empty() || !links.reverse_capacities.is_blank();
  std::vector<bool> doubles(context.draft.arc_count(), marked.are_all || !marks_some);
  if (!is_chosen && (marked.are_all || !marked.arcs.empty())) {
    // Other questions to the user have the error kind kAmbiguous. This one has kUnreadable, because callers of the API
    // rely on getting kUnreadable for an undirected graph.
    const bool are_all = marked.are_all || marked.arcs.size() == doubles.size();
    context.ask_to_choose({Choice::kBothWays, Choice::kOneWay}, marked.line,
                          {are_all ? "this graph" : "this edge", " is undirected, and a flow needs directed arcs."},
                          ErrorKind::kUnreadable);
  }
  for (const Arc arc : marked.arcs) doubles[arc] = true;
  if (!is_chosen && links.may_list_both_arcs && !links.arcs.empty() && are_paired(links.arcs, context.draft)) {
    context.warn(0, {"each two-way link is listed once for each direction, so no arc is added."});
    return doubles;
  }
  for (const Arc arc : links.arcs) doubles[arc] = true;
  return doubles;
}

}  // namespace

void add_opposite_arcs(ReadContext& context) {
  Draft& draft = context.draft;
  const TwoWayLinks& links = context.two_way;
  const Column& reverse_capacities = links.reverse_capacities;
  const bool is_undirected = context.undirected.are_all || !context.undirected.arcs.empty();
  const bool has_links = !links.arcs.empty() || !reverse_capacities.is_blank();
  if (!is_undirected && !has_links && links.reversed.empty() && !context.user_chose(Choice::kBothWays)) return;
  if (context.user_chose(Choice::kOneWay)) return context.record_choice(Choice::kOneWay);
  for (const Arc arc : links.reversed) std::swap(draft.from[arc], draft.to[arc]);
  if (!is_undirected && !has_links && !context.user_chose(Choice::kBothWays)) return;
  const std::vector<bool> doubles = arcs_to_double(context);
  const Arc count = draft.arc_count();
  for (Arc arc = 0; arc < count; ++arc) {
    const Cell reverse = reverse_capacities.cell(arc);
    const bool has_own_capacity = reverse.tag() != Cell::kEmpty;
    const auto opposite =
        (has_own_capacity ? reverse.bits != 0 : doubles[arc]) ? add_opposite(arc, draft) : std::nullopt;
    if (!opposite) continue;
    if (has_own_capacity) draft.column(Field::kCapacity).copy_cell(*opposite, reverse_capacities, arc);
    turn_negative_flow(arc, *opposite, draft);
  }
  if (draft.arc_count() > count || context.user_chose(Choice::kBothWays)) context.record_choice(Choice::kBothWays);
  if (draft.arc_count() == count) return;
  context.warn(0, {has_links ? "each two-way link" : "each undirected edge",
                   " is read as two opposite arcs. The second ones follow from row ", grouped(count + 1),
                   ", with no flow and no lower bound."});
}

}  // namespace trimf
