#include "trimf/problems/solve.hpp"

#include "trimf/cut/bottleneck_cut.hpp"
#include "trimf/cut/minimum_cut.hpp"
#include "trimf/cut/search.hpp"
#include "trimf/number/logarithm.hpp"

namespace trimf {
namespace {

Proof flow_proof(const PricedEdges& priced, std::vector<Integer> flow) {
  Proof proof{.edges = {}, .carried = {}, .unit = priced.unit};
  for (cut::Index at = 0; at < flow.size(); ++at) {
    if (flow[at] == 0) continue;
    proof.edges.push_back(priced.edges[at]);
    proof.carried.push_back(std::move(flow[at]));
  }
  return proof;
}

Amount price_of_cut(const PricedEdges& priced, const cut::Cut& found, bool is_sum) {
  Integer total;
  for (const cut::Index edge : found.edges) {
    Integer price = cut::price_at(priced.prices, edge);
    total = is_sum ? total + price : std::max(total, price);
  }
  return priced.unit * Amount(total);
}

}  // namespace

Solution solve(const Instance& instance, const Question& question, bool with_proof, const Progress& progress) {
  const Objective& objective = question.objective;
  const PricedEdges priced = price_edges(instance, question);
  const cut::Search unremovable = cut::search_unremovable(priced.graph, priced.prices);
  Solution solution;
  solution.possible = !unremovable.reaches_sink;
  if (!solution.possible) {
    solution.path = priced.named(unremovable.path);
    return solution;
  }

  cut::Cut found;
  if (objective.is_sum()) {
    cut::MinimumCut least = cut::minimum_cut(priced.graph, priced.prices, unremovable.reached, with_proof, progress);
    found = std::move(least.cut);
    if (with_proof) solution.proof = flow_proof(priced, std::move(least.flow));
  } else {
    cut::BottleneckCut least = cut::bottleneck_cut(priced.graph, priced.prices);
    found = std::move(least.cut);
    if (with_proof) solution.proof = Proof{priced.named(least.path), {}, {}};
  }
  solution.cost = price_of_cut(priced, found, objective.is_sum());
  // A cost of 0 needs no proof, and a flow could only go round in circles.
  if (with_proof && solution.cost == 0) solution.proof = Proof();
  solution.distance = root(solution.cost, objective.has_k() ? objective.k : 1);
  solution.changed = priced.named(found.edges);
  solution.source_side = std::move(found.source_side);
  return solution;
}

}  // namespace trimf
