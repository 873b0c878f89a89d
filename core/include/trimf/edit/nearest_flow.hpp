// Finds the valid flow x′ that is nearest to given numbers x, which may break their bounds and flow conservation:
//
//   minimise    Σ wx · |x′ − x|
//   subject to  l ≤ x′ ≤ c, and x′ is conserved at every node but the source and the sink.
//
// The change x′ − x is a minimum-cost flow that cancels the nodes' excesses, and the result is exact.
#pragma once

#include "trimf/edit/find_flow.hpp"
#include "trimf/problems/reroute.hpp"

namespace trimf {

struct NearestFlow {
  // The flow's value, or the reason why no feasible flow exists.
  FlowOutcome outcome;
  // The user's own arcs whose flow changes, in order.
  std::vector<FlowChange> changes;
  Amount cost;
};

// Writes the nearest valid flow to `patch`. An arc whose wx is `inf` keeps its flow. Throws an Error if those arcs
// leave no valid flow, or if the network has a fault that a new flow does not mend.
NearestFlow find_nearest_flow(const std::shared_ptr<const Draft>& draft, Patch& patch, const Progress& progress = {});

}  // namespace trimf
