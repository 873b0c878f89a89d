#pragma once

#include "trimf/problems/check.hpp"
#include "trimf/problems/pricing.hpp"
#include "trimf/progress.hpp"

namespace trimf {

// A flow within the prices whose value is the cost, or a path priced at the cost or more.
struct Proof {
  std::vector<Edge> edges;
  // For a flow: what each of the edges carries, in multiples of `unit`.
  std::vector<Integer> carried;
  Amount unit;
};

struct Solution {
  bool possible = false;
  // When impossible: edges from the source to the sink that no change removes.
  std::vector<Edge> path;

  Amount cost;
  double distance = 0;
  // In rising order, and none of them needless. change_of() spells each out.
  std::vector<Edge> changed;
  // By node: a set that no remaining edge leaves.
  cut::NodeSet source_side;
  std::optional<Proof> proof;
};

Solution solve(const Instance& instance, const Question& question, bool with_proof = false,
               const Progress& progress = {});

}  // namespace trimf
