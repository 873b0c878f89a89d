#pragma once

#include "trimf/teach/exercise.hpp"

namespace trimf::teach {

// Whether a drawn network makes a good exercise. `wants_feasible` is the verdict that a check should have.
// It asks only what the mathematics fixes, never which of several answers a solver happens to give.
bool is_worth_setting(const std::shared_ptr<const Draft>& draft, const Recipe& recipe, bool wants_feasible);

}  // namespace trimf::teach
