#pragma once

#include "trimf/edit/edits.hpp"

namespace trimf {

enum class FlowGoal { kFeasible, kMaximum };

struct FlowOutcome {
  enum class Status { kFound, kNone, kUnbounded };

  Status status = Status::kFound;
  // Found: the net flow out of the source.
  Amount value;
  // None: inner nodes into which lower bounds force more than capacities let out; or the reverse, if not `inward`.
  std::vector<Node> nodes;
  bool inward = true;
  Amount forced;
  Amount allowed;
  // Unbounded: arcs of infinite capacity from the source to the sink.
  std::vector<Edge> path;
};

// Ignores the draft's own flow, and puts the one found into `patch`. Throws where anything else breaks a rule.
FlowOutcome find_flow(const std::shared_ptr<const Draft>& draft, FlowGoal goal, Patch& patch,
                      const Progress& progress = {});

}  // namespace trimf
