// Each problem has a folder with its rules.hpp, whose Rules have these members:
//
//   is_open     whether the problem has to cut an edge
//   size        of the change that removes an open edge, scaled; cut::kUnremovable where none does
//   shown_size  the size as people see it, which an edge that cannot be removed has too
//   direction   1 where the change raises its field, and -1 where it lowers it
#pragma once

#include <cstdlib>

#include "../inverse/rules.hpp"
#include "../repair/rules.hpp"

namespace trimf {

// Calls `work` with the problem's Rules. They are a type, so that a loop over every edge chooses only once.
template <class Work>
auto with_rules(Problem problem, const Work& work) {
  switch (problem) {
    case Problem::kRepair: return work(repair::Rules());
    case Problem::kInverse: return work(inverse::Rules());
  }
  std::abort();
}

}  // namespace trimf
