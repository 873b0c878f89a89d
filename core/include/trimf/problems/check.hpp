#pragma once

#include <optional>

#include "trimf/cut/graph.hpp"
#include "trimf/model/edge.hpp"
#include "trimf/model/instance.hpp"

namespace trimf {

struct Verdict {
  bool feasible = false;
  // When infeasible: blocking edges from the source to the sink.
  std::vector<Edge> path;
  // When feasible: a set of nodes that no blocking edge leaves.
  cut::NodeSet source_side;
};

// Whether the flow can be made maximum within the allowances (the paper's Theorem 1), in linear time.
Verdict check(const Instance& instance, bool fixed_lower = false);

// Says what is wrong with a verdict's path or source side; nothing where it holds. It shares no code with check().
std::optional<std::string> find_flaw_in_verdict(const Instance& instance, bool fixed_lower, const Verdict& verdict);

}  // namespace trimf
