// The exercise of moving the flow. It is always under ℓ1, where a best flow is as whole as the network's numbers.
#pragma once

#include "trimf/problems/reroute.hpp"
#include "trimf/teach/marking.hpp"

namespace trimf::teach {

// A best flow, from a search with no time limit. Nothing where there is none.
std::optional<NewFlow> best_reroute(const Instance& instance, bool fixed_lower);
// The same, but it refuses a network that has none.
NewFlow required_reroute(const Instance& instance, bool fixed_lower);

std::vector<std::string> hints_to_reroute(const Instance& instance, bool fixed_lower);
WorkedSolution solve_reroute(const Instance& instance, bool fixed_lower);
Mark mark_flow(const Instance& instance, bool fixed_lower, const Answer& answer);

}  // namespace trimf::teach
