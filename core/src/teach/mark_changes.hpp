#pragma once

#include "trimf/teach/marking.hpp"

namespace trimf::teach {

// Marks new allowances or bounds by writing them into a copy of the instance and seeing what they do.
Mark mark_changes(const Instance& instance, const Question& question, const Answer& answer);

}  // namespace trimf::teach
