#include "reroute_exercise.hpp"

#include <cmath>

#include "lesson.hpp"

namespace trimf::teach {
namespace {

// "s → a needs 3, b ⇢ a needs 2"
std::string needs_out_of(const Instance& instance, const Question& question, const cut::NodeSet& side) {
  std::string list;
  for (const Edge edge : blocking_graph(instance, question.objective.fixed_lower).edges) {
    if (side[edge.tail(instance.data())] <= side[edge.head(instance.data())]) continue;
    list += join({list.empty() ? "" : ", ", Phrases(instance, question).edge(edge), " needs ",
                  shown(edge_facts(instance, question, edge).size)});
  }
  return list;
}

}  // namespace

std::optional<NewFlow> best_reroute(const Instance& instance, bool fixed_lower) {
  return reroute(instance, {.fixed_lower = fixed_lower}, {HUGE_VAL}).best;
}

NewFlow required_reroute(const Instance& instance, bool fixed_lower) {
  std::optional<NewFlow> best = best_reroute(instance, fixed_lower);
  if (!best) {
    refuse(ErrorKind::kInvalid,
           "No change of flow makes this network feasible, so it is no exercise in moving the flow. Look for frozen "
           "arcs (wx = inf) and unlimited capacities.");
  }
  return std::move(*best);
}

std::vector<std::string> hints_to_reroute(const Instance& instance, bool fixed_lower) {
  const NewFlow best = required_reroute(instance, fixed_lower);
  const Question question;
  return {
      join({kBlockingRule, " Sending slack − allowance more along an edge stops it from blocking."}),
      "Choose a source side, and send what its leaving edges need. All of that has to come from the source and go on "
      "to the sink, or go round, and you pay on every arc that it passes. Compare a few sides.",
      join({"A best flow closes the edges out of ", Phrases(instance, question).nodes(best.source_side), ", and costs ",
            shown(best.cost), "."})};
}

WorkedSolution solve_reroute(const Instance& instance, bool fixed_lower) {
  const Question question{.objective = {.fixed_lower = fixed_lower}};
  const Phrases say(instance, question);
  const NewFlow best = required_reroute(instance, fixed_lower);
  WorkedSolution worked{{.claim = true, .nodes = cut::members(best.source_side)}, {}};
  for (const auto& [arc, value] : best.changes)
    worked.answer.values.emplace_back(Edge(arc, Side::kForward), to_text(value));
  const std::string side = say.nodes(best.source_side);
  worked.sentences.push_back(best.changes.empty()
                                 ? join({"No blocking edge leaves ", side, ", so nothing has to change."})
                                 : join({"The cheapest source side to close is ", side, ": ",
                                         needs_out_of(instance, question, best.source_side), "."}));
  for (const auto& [amount, path] : moves_of(instance, best.changes, best.changes.size())) {
    const bool is_round = path.front().tail(instance.data()) == path.back().head(instance.data());
    worked.sentences.push_back(join({"Send ", shown(gap(amount, 0)), amount > 0 ? " more " : " less ",
                                     is_round ? "round " : "along ", say.path(path), "."}));
  }
  worked.sentences.push_back(join({"The cost is ", shown(best.cost), "."}));
  return worked;
}

}  // namespace trimf::teach
