#include "direction.hpp"

#include "trimf/text.hpp"

namespace trimf {
namespace {

using Mark = DirectionColumn::Mark;

bool asks_if_one_way(const Heading& heading) { return is_among(heading.stem, " oneway isoneway "); }
bool asks_if_two_way(const Heading& heading) {
  return is_among(heading.stem, " twoway istwoway bothways bidirected isbidirectional reversible ");
}
bool may_hold_codes(const Heading& heading) { return is_among(heading.stem, " direction dir "); }

// Interprets a cell under a heading that any graph tool may write, such as "Type" or "directed".
Mark undirected_mark(const Heading& heading, const std::string& word) {
  if (is_among(word, " undirected mutual both bidirectional two-way ")) return Mark::kUndirected;
  if (is_among(word, " directed one-way ")) return Mark::kOneWay;
  const bool is_yes = is_among(word, " true yes 1 ");
  const bool is_negated = heading.stem == "undirected" || heading.stem == "bidirectional";
  if ((!is_yes && !is_among(word, " false no 0 ")) || (!is_negated && !heading.stem.ends_with("directed")))
    return Mark::kUnknown;
  return is_yes == is_negated ? Mark::kUndirected : Mark::kOneWay;
}

// Interprets a cell under a heading such as "oneway" or "two_way". An empty cell means no, as in OpenStreetMap.
Mark two_way_mark(const Heading& heading, const std::string& word) {
  const bool is_yes = is_among(word, " true yes y t x 1 1.0 ");
  if (asks_if_one_way(heading) && is_among(word, " -1 reverse ")) return Mark::kReversed;
  if (!is_yes && !word.empty() && !is_among(word, " false no n f 0 0.0 ")) return Mark::kUnknown;
  return is_yes == asks_if_two_way(heading) ? Mark::kTwoWay : Mark::kOneWay;
}

Mark mark_of(const Heading& heading, std::string_view cell, const ReadContext& context) {
  const std::string word = ascii_lower(cell);
  if (asks_if_one_way(heading) || asks_if_two_way(heading)) return two_way_mark(heading, word);
  const Mark mark = undirected_mark(heading, word);
  if (!context.heuristics.reads_two_way_links()) return mark;
  if (may_hold_codes(heading) && is_among(word, " 0 1 -1 "))
    return word == "0" ? Mark::kZero : (word == "1" ? Mark::kOne : Mark::kMinusOne);
  // In a graph file, "directed" repeats the graph's own setting. In a table, someone has chosen it for this row.
  const bool is_chosen = context.reading.format == Format::kTable && heading.stem != "type" && !may_hold_codes(heading);
  return mark == Mark::kUndirected && is_chosen ? Mark::kTwoWay : mark;
}

bool names_capacity_with(std::string_view heading, std::string_view directions) {
  const Strings words = words_of(heading.substr(0, heading.find_first_of("([")));
  const auto has = [&](std::string_view list) {
    return any_of(words, [&](const std::string& word) { return is_among(word, list); });
  };
  return words.size() <= 3 && has(" capacity cap ") && has(directions);
}

}  // namespace

bool may_hold_direction(const Heading& heading, const ReadContext& context) {
  return is_among(heading.stem, " type direction dir directed isdirected undirected bidirectional ") ||
         (context.heuristics.reads_two_way_links() && (asks_if_one_way(heading) || asks_if_two_way(heading)));
}

bool gives_direction(const Heading& heading, std::string_view cell, const ReadContext& context) {
  const Mark mark = mark_of(heading, cell, context);
  const bool has_code = context.user_chose(Choice::kZeroIsTwoWay) || context.user_chose(Choice::kOneIsTwoWay);
  return !cell.empty() && (mark < Mark::kZero || (mark != Mark::kUnknown && has_code));
}

bool names_reverse_capacity(std::string_view heading) {
  return names_capacity_with(heading, " reverse reversed rev backward backwards bwd opposite ba ");
}

bool names_forward_capacity(std::string_view heading) { return names_capacity_with(heading, " forward fwd ab "); }

void DirectionColumn::read(Arc arc, std::string_view cell, ReadContext& context) {
  constexpr std::size_t kMaxCached = 16;
  const std::size_t cached = index_if(cache_, [&](const auto& each) { return each.first == cell; });
  const Mark mark = cached < cache_.size() ? cache_[cached].second : mark_of(heading_, cell, context);
  if (cached == cache_.size() && cache_.size() < kMaxCached) cache_.emplace_back(cell, mark);
  has_text_ = has_text_ || !cell.empty();
  std::vector<Arc>& arcs = mark == Mark::kUndirected ? context.undirected.arcs : arcs_[static_cast<std::size_t>(mark)];
  if (mark != Mark::kOneWay && (arcs.empty() || arcs.back() != arc)) arcs.push_back(arc);
}

void DirectionColumn::finish(ReadContext& context) {
  if (!has_text_) return;
  resolve_codes(context);
  TwoWayLinks& links = context.two_way;
  links.arcs.insert(links.arcs.end(), arcs_with(Mark::kTwoWay).begin(), arcs_with(Mark::kTwoWay).end());
  if (!asks_if_one_way(heading_) && !asks_if_two_way(heading_)) return;
  links.may_list_both_arcs = asks_if_one_way(heading_);
  links.reversed = arcs_with(Mark::kReversed);
  if (const std::vector<Arc>& unknown = arcs_with(Mark::kUnknown); !unknown.empty()) {
    context.warn(context.draft.lines[unknown.front()],
                 {in_quotes(heading_.text), " is neither yes nor no in ", grouped(unknown.size()),
                  unknown.size() == 1 ? " row, which is" : " rows, which are", " read as one-way."});
  }
}

void DirectionColumn::resolve_codes(ReadContext& context) {
  const std::vector<Arc>& zeros = arcs_with(Mark::kZero);
  const std::vector<Arc>& ones = arcs_with(Mark::kOne);
  if (zeros.empty() && ones.empty()) return;
  if (context.user_chose(Choice::kNoTwoWayCode)) return context.record_choice(Choice::kNoTwoWayCode);
  for (const Choice choice : {Choice::kZeroIsTwoWay, Choice::kOneIsTwoWay}) {
    if (!context.user_chose(choice)) continue;
    context.two_way.arcs = choice == Choice::kZeroIsTwoWay ? zeros : ones;
    // Beside 0 for two-way, road data has 1 for the written direction and -1 for the other.
    if (choice == Choice::kZeroIsTwoWay) context.two_way.reversed = arcs_with(Mark::kMinusOne);
    return context.record_choice(choice);
  }
  const bool is_settled = context.user_chose(Choice::kBothWays) || context.user_chose(Choice::kOneWay);
  if (is_settled || zeros.empty() || (ones.empty() && arcs_with(Mark::kMinusOne).empty())) return;
  context.ask_to_choose({Choice::kZeroIsTwoWay, Choice::kOneIsTwoWay, Choice::kNoTwoWayCode}, 0,
                        {in_quotes(heading_.text), " holds the codes 0 and 1, and either could mark a two-way link."});
}

}  // namespace trimf
