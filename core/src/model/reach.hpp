#pragma once

#include "trimf/model/draft.hpp"

namespace trimf {

// Whether a path leads from one node to the other: along arcs, or back over those with a flow. Every arc needs both
// its ends.
bool has_path(const Draft& draft, Node source, Node sink);

}  // namespace trimf
