// Finds a feasible or a maximum flow in a network with lower bounds, by the standard reduction in Ahuja, Magnanti and
// Orlin, "Network Flows", section 6.7:
//
//   1. Set each arc's flow to its lower bound. This leaves excesses and deficits at the nodes.
//   2. Add a super source that supplies the excesses, and a super sink that drains the deficits. Also join the real
//      source and sink by unlimited arcs in both directions, because flow need not be conserved at those two.
//   3. Find a maximum flow from the super source to the super sink. If some excess remains, the minimum cut proves that
//      no feasible flow exists (Hoffman's circulation theorem).
//   4. If a maximum flow is wanted, augment the feasible flow by a second maximum flow in its residual network.
//
// Invariant: every arc's flow stays within its bounds. The running time is that of one or two maximum flows.
#pragma once

#include "trimf/edit/edits.hpp"

namespace trimf {

enum class FlowGoal { kFeasible, kMaximum };

struct FlowOutcome {
  enum class Status { kFound, kNone, kUnbounded };

  Status status = Status::kFound;
  // For kFound: the net flow out of the source.
  Amount value;
  // For kNone: a set of nodes which proves that no feasible flow exists. It contains neither the source nor the sink.
  // If `inward` is true, more flow must enter the set than can leave it: `forced` is the total lower bound of the arcs
  // that enter, and `allowed` is the total capacity of the arcs that leave. If `inward` is false, more flow must leave
  // than can enter, and the two directions are swapped.
  std::vector<Node> nodes;
  bool inward = true;
  Amount forced;
  Amount allowed;
  // For kUnbounded: a source-to-sink path of arcs with infinite capacity.
  std::vector<Edge> path;
};

// Finds a feasible or a maximum flow and writes it to `patch`. The flow already in `draft` is ignored. Throws an Error
// if the network is invalid for any reason other than that flow. The outcome's nodes and arcs are those of the expanded
// network.
FlowOutcome find_flow(const std::shared_ptr<const Draft>& draft, FlowGoal goal, Patch& patch,
                      const Progress& progress = {});

}  // namespace trimf
