#include "direction.hpp"

#include <algorithm>

#include "trimf/text.hpp"

namespace trimf {
namespace {

// Given an arc u -> v, adds the arc v -> u. The new arc gets a copy of every value except the flow and the lower bound.
// A negative flow on u -> v means flow from v to u. In that case the two arcs swap directions, and the flow is made
// positive.
void add_opposite(Arc arc, Draft& draft) {
  if (draft.from[arc] == draft.to[arc]) return;
  const Arc opposite = draft.add_arc(draft.to[arc], draft.from[arc], draft.lines[arc]);
  for (const Field field : kAmountFields) {
    Column& column = draft.column(field);
    if (field == Field::kFlow || field == Field::kLower || column.cell(arc).tag() == Cell::kEmpty) continue;
    column.cell(arc).tag() < Cell::kOther ? column.set_cell(opposite, column.cell(arc))
                                          : column.set_text(opposite, column.text(arc));
  }
  if (draft.column(Field::kFlow).cell(arc).tag() != Cell::kOther) return;
  if (const std::string flow = draft.text(arc, Field::kFlow); flow.starts_with('-')) {
    draft.set_text(arc, Field::kFlow, flow.substr(1));
    std::swap(draft.from[arc], draft.to[arc]);
    std::swap(draft.from[opposite], draft.to[opposite]);
  }
}

}  // namespace

bool may_hold_direction(const Heading& heading) {
  return is_among(heading.stem, " type direction dir directed isdirected undirected bidirectional ");
}

std::optional<bool> says_undirected(const Heading& heading, std::string_view cell) {
  const std::string word = ascii_lower(cell);
  if (is_among(word, " undirected mutual both bidirectional two-way ")) return true;
  if (is_among(word, " directed one-way ")) return false;
  const bool is_yes = is_among(word, " true yes 1 ");
  if (!is_yes && !is_among(word, " false no 0 ")) return std::nullopt;
  if (heading.stem == "undirected" || heading.stem == "bidirectional") return is_yes;
  return heading.stem.ends_with("directed") ? std::optional(!is_yes) : std::nullopt;
}

void DirectionColumn::read(Arc arc, std::string_view cell, UndirectedEdges& marked) {
  constexpr std::size_t kMaxCached = 16;
  const auto cached = std::find_if(cache_.begin(), cache_.end(), [&](const auto& each) { return each.first == cell; });
  const bool is_undirected = cached != cache_.end() ? cached->second : says_undirected(heading_, cell).value_or(false);
  if (cached == cache_.end() && cache_.size() < kMaxCached) cache_.emplace_back(cell, is_undirected);
  if (is_undirected && (marked.arcs.empty() || marked.arcs.back() != arc)) marked.arcs.push_back(arc);
}

void resolve_undirected_edges(ReadContext& context) {
  const UndirectedEdges& marked = context.undirected;
  const Arc count = context.draft.arc_count();
  const bool is_marked = marked.are_all || !marked.arcs.empty();
  const bool are_all = marked.are_all || marked.arcs.empty() || marked.arcs.size() == count;
  if (!is_marked && !context.user_chose(Choice::kBothWays)) return;
  if (context.user_chose(Choice::kOneWay)) return context.record_choice(Choice::kOneWay);
  if (!context.user_chose(Choice::kBothWays)) {
    // Other questions to the user have the error kind kAmbiguous. This one has kUnreadable, because callers of the API
    // rely on getting kUnreadable for an undirected graph.
    context.ask_to_choose({Choice::kBothWays, Choice::kOneWay}, marked.line,
                          {are_all ? "this graph" : "this edge", " is undirected, and a flow needs directed arcs."},
                          ErrorKind::kUnreadable);
  }
  context.record_choice(Choice::kBothWays);
  for (Arc nth = 0; nth < (are_all ? count : marked.arcs.size()); ++nth)
    add_opposite(are_all ? nth : marked.arcs[nth], context.draft);
  if (context.draft.arc_count() == count) return;
  context.warn(0, {"each undirected edge is read as two opposite arcs. The second ones follow from row ",
                   grouped(count + 1), ", with no flow and no lower bound."});
}

}  // namespace trimf
