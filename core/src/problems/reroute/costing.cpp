#include "costing.hpp"

namespace trimf::rerouting {

bool has_crossed_rooms(const Rooms& rooms) {
  for (Index edge = 0; edge < rooms.size(); edge += 2) {
    if (rooms[edge] + rooms[reverse(edge)] < 0) return true;
  }
  return false;
}

Costing::Costing(const Network& network, const Objective& objective, Pace& pace)
    : network(network), pricing(network, objective), pace(pace), last_(network) {}

std::optional<Costed> Costing::cheapest(const Rooms& rooms, const Amount& cutoff) {
  pace.spend(network.edge_count());
  if (has_crossed_rooms(rooms) || pricing.forced_cost(rooms) >= cutoff) return std::nullopt;
  std::optional<Costed> found;
  switch (pricing.measure) {
    case Measure::kSumOfSizes: found = by_slopes(rooms, network.weights); break;
    case Measure::kSumOfPowers: found = cheapest_by_powers(*this, rooms, cutoff); break;
    case Measure::kLargestSize: found = cheapest_by_largest_size(*this, rooms, cutoff); break;
    case Measure::kSumOfWeights: found = cheapest_by_weights(*this, rooms, cutoff); break;
    case Measure::kLargestWeight: found = cheapest_by_largest_weight(*this, rooms, cutoff); break;
  }
  if (found && found->bound >= cutoff) found.reset();
  return found;
}

std::optional<Costed> Costing::by_slopes(const Rooms& rooms, const std::vector<Integer>& slopes) {
  if (circulate(network, rooms, linear_curve(slopes), last_, pace)) return std::nullopt;
  Flow flow{last_.change};
  const Amount cost = pricing.cost(flow);
  return Costed{std::move(flow), cost, pricing.measure == Measure::kSumOfSizes ? cost : pricing.forced_cost(rooms)};
}

Rooms Costing::ties(const Rooms& rooms, const Flow& flow) {
  Rooms tied = rooms;
  for (Index edge = 0; edge < tied.size(); ++edge) {
    const Integer& weight = network.weights[link_of(edge)];
    Integer& room = tied[edge] *= flow.divisor;
    if (weight > 0 && pricing.measure == Measure::kSumOfPowers) room = flow.along(edge);
    if (weight > 0 && pricing.measure == Measure::kSumOfWeights && flow.along(edge) == 0) room = 0;
    if (pricing.measure != Measure::kSumOfSizes) continue;
    // The cheapest flows are those that send nothing at a loss, at the potentials that prove one of them cheapest.
    const Integer worth = last_.potential[network.head(edge)] - last_.potential[network.tail(edge)];
    const Integer least = -rooms[reverse(edge)];
    if (worth < weight) room = worth < -weight ? least : std::max(least, std::min<Integer>(room, 0));
  }
  return tied;
}

Flow Costing::least_moving(const Rooms& rooms, const Flow& flow) {
  Flow least = pricing.measure == Measure::kSumOfSizes ? by_slopes(rooms, network.weights)->flow : flow;
  Rooms tied;
  if (pricing.measure == Measure::kLargestSize) {
    std::tie(tied, least.divisor) = within_largest_size(network, rooms, pricing.cost(flow));
  } else if (pricing.measure == Measure::kLargestWeight) {
    tied = within_largest_weight(network, rooms, pricing.cost(flow).numerator());
    least.divisor = 1;
  } else {
    tied = ties(rooms, least);
  }
  const std::vector<Integer> ones(network.link_count(), 1);
  Circulation found(network);
  if (circulate(network, tied, linear_curve(ones), found, pace)) return flow;
  least.change = std::move(found.change);
  return least;
}

}  // namespace trimf::rerouting
