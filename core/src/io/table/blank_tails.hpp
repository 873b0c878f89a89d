#pragma once

#include "../job.hpp"

namespace trimf {

// Merged cells that are saved as text or pasted name a node only in the first of its rows. Fills in the others.
void settle_blank_tails(Job& job);

}  // namespace trimf
