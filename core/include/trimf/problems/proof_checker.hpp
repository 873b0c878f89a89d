#pragma once

#include "trimf/problems/solve.hpp"

namespace trimf {

// Judges a solution and its proof in linear time, and says what is wrong with them; nothing where they hold.
// It works from the instance's own numbers, and shares no code with the pricing or the cut engines.
// A fractional k is judged to 1e-9 relative.
std::optional<std::string> find_flaw(const Instance& instance, const Question& question, const Solution& solution);

}  // namespace trimf
