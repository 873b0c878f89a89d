// A largest price is the least threshold under which a flow exists. The threshold rises from below: where no flow
// exists, some set of nodes has too little room to be left by, and that tells how far it has to rise at least.
#include "costing.hpp"
#include "trimf/text.hpp"

namespace trimf::rerouting {
namespace {

// The bits that one flow may take. A fraction on every arc, with the weights' least common multiple below it, is long.
constexpr std::int64_t kMostBitsOfFlow = std::int64_t{1} << 27;

// The edges out of `nodes` that the threshold has narrowed, and the room that all of them lack.
struct Squeeze {
  std::vector<Index> narrowed;
  Integer lack;
};

Squeeze squeeze_at(const Network& network, const NodeSet& nodes, const Rooms& rooms, const Rooms& within,
                   const Integer& divisor) {
  Squeeze squeeze;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (!network.leaves(edge, nodes)) continue;
    squeeze.lack -= within[edge];
    if (within[edge] < rooms[edge] * divisor) squeeze.narrowed.push_back(edge);
  }
  return squeeze;
}

}  // namespace

std::pair<Rooms, Integer> within_largest_size(const Network& network, const Rooms& rooms, const Amount& largest) {
  const auto is_narrowed = [&](Index edge) {
    return rooms[edge] * network.weights[link_of(edge)] * largest.denominator() > largest.numerator();
  };
  Integer multiple = 1;
  for (Index edge = 0; edge < rooms.size() && largest > 0; ++edge) {
    const Integer& weight = network.weights[link_of(edge)];
    if (!is_narrowed(edge) || multiple % weight == 0) continue;
    multiple *= weight / gcd(multiple % weight, weight);
    if (std::int64_t{multiple.bit_length()} * network.link_count() > kMostBitsOfFlow) {
      refuse(ErrorKind::kLimit,
             join({"Under linf the new flow is a fraction over the flow weights' least common multiple, which here is "
                   "past the limit of ",
                   grouped(kMostBitsOfFlow / network.link_count() * 3 / 10), " digits. Round the flow weights."}));
    }
  }
  const Integer divisor = multiple * largest.denominator();
  const Integer reach = multiple * largest.numerator();
  Rooms within(rooms.size());
  for (Index edge = 0; edge < rooms.size(); ++edge)
    within[edge] = is_narrowed(edge) ? reach / network.weights[link_of(edge)] : rooms[edge] * divisor;
  return {std::move(within), divisor};
}

Rooms within_largest_weight(const Network& network, Rooms rooms, const Integer& largest) {
  for (Index edge = 0; edge < rooms.size(); ++edge) {
    if (network.weights[link_of(edge)] > largest) rooms[edge] = 0;
  }
  return rooms;
}

// Newton's method. A set's room is concave in the threshold, so no step goes past the optimum.
std::optional<Costed> cheapest_by_largest_size(Costing& costing, const Rooms& rooms, const Amount& cutoff) {
  const Network& network = costing.network;
  for (Amount largest = costing.pricing.forced_cost(rooms); largest < cutoff;) {
    const auto [within, divisor] = within_largest_size(network, rooms, largest);
    Circulation found(network);
    const std::optional<NodeSet> stuck = circulate(network, within, flat_curve(), found, costing.pace);
    if (!stuck) return Costed{{std::move(found.change), divisor}, largest, largest};
    const Squeeze squeeze = squeeze_at(network, *stuck, rooms, within, divisor);
    if (squeeze.narrowed.empty()) break;
    Amount growth;
    for (const Index edge : squeeze.narrowed) {
      growth += Amount(1, network.weights[link_of(edge)]);
      costing.pace.spend(growth.denominator().bit_length());
    }
    // At the new threshold this set has just enough room, had no edge reached its own.
    largest += Amount(squeeze.lack, divisor) / growth;
  }
  return std::nullopt;
}

std::optional<Costed> cheapest_by_largest_weight(Costing& costing, const Rooms& rooms, const Amount& cutoff) {
  const Network& network = costing.network;
  const auto weight = [&](Index edge) -> const Integer& { return network.weights[link_of(edge)]; };
  for (Integer largest = costing.pricing.forced_cost(rooms).numerator(); largest < cutoff;) {
    const Rooms within = within_largest_weight(network, rooms, largest);
    Circulation found(network);
    const std::optional<NodeSet> stuck = circulate(network, within, flat_curve(), found, costing.pace);
    if (!stuck) return Costed{{std::move(found.change)}, largest, largest};
    auto [narrowed, lack] = squeeze_at(network, *stuck, rooms, within, 1);
    std::sort(narrowed.begin(), narrowed.end(), [&](Index a, Index b) { return weight(a) < weight(b); });
    for (std::size_t at = 0; at < narrowed.size() && lack > 0; ++at) {
      lack -= rooms[narrowed[at]];
      largest = weight(narrowed[at]);
    }
    if (lack > 0) break;
  }
  return std::nullopt;
}

}  // namespace trimf::rerouting
