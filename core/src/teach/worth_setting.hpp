#pragma once

#include "trimf/teach/exercise.hpp"

namespace trimf::teach {

// Whether a drawn network makes a good exercise. `wants_feasible` is the verdict that a check should have.
// It asks only what the mathematics fixes, never which of several answers a solver happens to give.
bool is_worth_setting(const std::shared_ptr<const Draft>& draft, const Recipe& recipe, bool wants_feasible);

// What makes any network a good exercise, for holding a variant against a teacher's own.
struct Merits {
  // For a check, the verdict. For a problem, whether it has a solution.
  bool is_feasible = true;
  // Whether there is anything to find.
  bool is_a_question = false;
  bool has_tie = false;
  bool needs_two_changes = false;
  bool is_solved_inside = false;
  bool needs_backward_edge = false;
  // Only for a reroute, where a variant that costs far less than the original is far less work.
  Amount cost{};

  [[nodiscard]] bool is_as_rich_as(const Merits& other) const {
    return has_tie >= other.has_tie && needs_two_changes >= other.needs_two_changes &&
           is_solved_inside >= other.is_solved_inside && needs_backward_edge >= other.needs_backward_edge &&
           cost * 3 >= other.cost * 2;
  }
};

Merits merits_of(const Instance& instance, const Task& task);

}  // namespace trimf::teach
