// The cheapest flow within given rooms, under each distance. All of it is exact arithmetic.
#pragma once

#include "circulation.hpp"
#include "pricing.hpp"

namespace trimf::rerouting {

struct Costed {
  Flow flow;
  Amount cost;
  // No flow within the rooms costs less. It is the cost, but for two measures: for a power it is less by a
  // ten-millionth at most, and for a sum of weights, which is hard even here, it counts only the links that have to
  // change.
  Amount bound;
};

// Whether some link would have to change both ways at once.
bool has_crossed_rooms(const Rooms& rooms);

class Costing {
 public:
  Costing(const Network& network, const Objective& objective, Pace& pace);

  const Network& network;
  const Pricing pricing;
  Pace& pace;

  // Nothing where no flow keeps within the rooms, or where the bound is `cutoff` or more.
  std::optional<Costed> cheapest(const Rooms& rooms, const Amount& cutoff = Amount::infinity());

  // Of the flows within `rooms` that cost no more than `flow`, one that moves the least in total. Under a sum of
  // weights it keeps to the links that `flow` changes, and under a power it keeps their changes, weightless ones aside.
  Flow least_moving(const Rooms& rooms, const Flow& flow);

  // The flow that is cheapest at these costs a unit, by link, with its true cost.
  std::optional<Costed> by_slopes(const Rooms& rooms, const std::vector<Integer>& slopes);

 private:
  // The rooms of the flows that tie with `flow`, over its divisor.
  Rooms ties(const Rooms& rooms, const Flow& flow);

  // Where the last linear problem ended. The next is seldom far from it.
  Circulation last_;
};

std::optional<Costed> cheapest_by_weights(Costing& costing, const Rooms& rooms, const Amount& cutoff);
std::optional<Costed> cheapest_by_powers(Costing& costing, const Rooms& rooms, const Amount& cutoff);
std::optional<Costed> cheapest_by_largest_size(Costing& costing, const Rooms& rooms, const Amount& cutoff);
std::optional<Costed> cheapest_by_largest_weight(Costing& costing, const Rooms& rooms, const Amount& cutoff);

// Under a sum of weights: a flow that leaves `link` alone, and keeps to the links that `flow` changes where it can.
std::optional<Costed> cheapest_without(Costing& costing, Rooms rooms, const Flow& flow, Index link);

// The rooms, over a divisor, in which no change has a weight times size above `largest`.
std::pair<Rooms, Integer> within_largest_size(const Network& network, const Rooms& rooms, const Amount& largest);
// The rooms in which no link of a weight above `largest` changes.
Rooms within_largest_weight(const Network& network, Rooms rooms, const Integer& largest);

}  // namespace trimf::rerouting
