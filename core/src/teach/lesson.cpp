#include "lesson.hpp"

#include <algorithm>
#include <cstdlib>

namespace trimf::teach {
namespace {

Lesson repair_lesson() {
  return {
      .size_symbol = "λ",
      .instruction = "Raise allowances (β, δ) until no path blocks.",
      .weights = "wβ or wδ",
      .first_hint = join({kBlockingRule, " Raising its allowance by λ = slack − allowance removes it."}),
      .solved = "Feasible, at the least cost: ",
      .solved_dearly = "Feasible, but costs ",
      .path_left_open = "This path still blocks: ",
      .title_before_method = "The least loosening, by ",
      .open_edge = "blocking edge",
      .open_edge_suffix = "",
      .before_price_rule = "  λ := slack − allowance; price := ",
      .after_price_rule = "",
      .change_line = "on each kept edge: allowance := slack",
      .why_unremovable = " has a locked allowance",
      .maximum_line = "",
      .size_in_words =
          [](const Phrases& /*say*/, Edge /*edge*/, const EdgeFacts& facts) {
            return join({"λ = ", shown(facts.slack), " − ", shown(facts.allowance), " = ", shown(facts.size)});
          },
      .old_value = [](const Instance& /*instance*/, Edge /*edge*/, const EdgeFacts& facts) { return facts.allowance; },
      .fault_in = [](const Entry& /*entry*/) { return std::string(); },
      .falls_short =
          [](const Entry& entry) {
            return join(
                {"The allowance ", entry.name, " is still ", shown(entry.facts.slack - entry.value), " short."});
          },
      .goes_too_far =
          [](const Entry& entry) {
            const Amount& enough = entry.facts.slack;
            if (entry.value <= enough) return std::string();
            return join({entry.name, " is raised further than it has to be: ", shown(enough), " is enough."});
          },
  };
}

std::string fault_in_bound(const Entry& entry) {
  const bool forward = entry.edge.is_forward();
  if (forward ? entry.value < entry.flow : entry.value > entry.flow) {
    return join({entry.name, " = ", shown(entry.value), forward ? " is below" : " is above", " the flow, ",
                 shown(entry.flow), ", which has to stay feasible."});
  }
  const bool tightens = forward == (entry.value < entry.old_value);
  const Amount moved = gap(entry.value, entry.old_value);
  const Amount& allowance = entry.facts.allowance;
  if (!tightens || (moved <= allowance && !moved.is_infinite())) return "";
  if (moved.is_infinite()) return entry.name + " is unlimited, and no change closes it.";
  return join({entry.name, " moves by ", shown(moved), ", but its allowance is only ", shown(allowance), "."});
}

Lesson inverse_lesson() {
  return {
      .size_symbol = "slack",
      .instruction = "Move bounds (l, c) within their allowances until the flow is maximum.",
      .weights = "wl or wc",
      .first_hint =
          "More flow fits on any edge with slack. Moving its bound onto the flow removes it, unless it blocks.",
      .solved = "The flow is maximum, at the least cost: ",
      .solved_dearly = "The flow is maximum, but that costs ",
      .path_left_open = "More flow still fits along ",
      .title_before_method = "The inverse problem, in the manner of ",
      .open_edge = "edge",
      .open_edge_suffix = " with slack",
      .before_price_rule = "  price := ",
      .after_price_rule = ", or ∞ if it blocks",
      .change_line = "on each kept edge: bound := x",
      .why_unremovable = " blocks",
      .maximum_line = "the cut is now full, so x is maximum",
      .size_in_words = [](const Phrases& say, Edge edge,
                          const EdgeFacts& /*facts*/) { return "the slack is " + say.slack(edge); },
      .old_value = [](const Instance& instance, Edge edge,
                      const EdgeFacts& /*facts*/) { return instance.amount(edge.arc(), bound_field(edge.side())); },
      .fault_in = fault_in_bound,
      .falls_short =
          [](const Entry& entry) {
            return join({entry.name, " is still ", shown(gap(entry.value, entry.flow)), " away from the flow."});
          },
      .goes_too_far = [](const Entry& /*entry*/) { return std::string(); },
  };
}

}  // namespace

Lesson lesson_of(Problem problem) {
  switch (problem) {
    case Problem::kRepair: return repair_lesson();
    case Problem::kInverse: return inverse_lesson();
  }
  std::abort();
}

Amount gap(const Amount& a, const Amount& b) {
  return a.is_infinite() || b.is_infinite() ? Amount::infinity() : std::max(a - b, b - a);
}

}  // namespace trimf::teach
