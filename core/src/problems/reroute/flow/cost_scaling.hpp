// Cost scaling for the primal-dual method (Ahuja, Magnanti and Orlin, "Network Flows", section 10.3, in the form of
// Röck). That method needs a round for each different length of a path, and many different weights make for thousands
// of rounds. So the problem is first solved with only the weights' leading bits. Each further solve takes two more
// bits, and starts from the potentials of the one before, which leaves it few rounds.
#pragma once

#include "circulation.hpp"

namespace trimf::rerouting {

// Does what solve_circulation() does for the cost Σ weight · |change|. Returns false if no circulation is feasible.
bool solve_by_cost_scaling(const Network& network, const Residuals& residuals, const std::vector<Integer>& weights,
                           Circulation& circulation);

}  // namespace trimf::rerouting
