#include "../../core/src/problems/reroute/circulation.hpp"

#include "reroute_support.hpp"

namespace trimf::test {
namespace {

using namespace rerouting;

std::optional<Integer> least_by_exhaustion(const Network& network, const Rooms& rooms) {
  cut::Graph links{network.node_count(), network.graph.source, network.graph.sink, {}};
  std::vector<std::pair<int, int>> spans;
  for (Index link = 0; link < network.link_count(); ++link) {
    links.edges.push_back(network.graph.edges[forward_of(link)]);
    spans.emplace_back(-rooms[backward_of(link)].to_int64(), rooms[forward_of(link)].to_int64());
  }
  std::optional<Integer> least;
  for_each_circulation(links, spans, [&](const std::vector<int>& change) {
    Integer cost;
    for (Index link = 0; link < change.size(); ++link) cost += network.weights[link] * std::abs(change[link]);
    least = std::min(cost, least.value_or(cost));
  });
  return least;
}

}  // namespace

TEST_CASE("a circulation is cheapest from any start, or a set of nodes shows that there is none") {
  Dice dice(3);
  int impossible = 0;
  for (int round = 0; round < 300; ++round) {
    const Validation made = tiny_instance(dice);
    const Network network(made.valid(), false);
    Rooms rooms;
    for (Index link = 0; link < network.link_count(); ++link) {
      const int most = dice.between(-1, 3);
      rooms.insert(rooms.end(), {most, dice.between(std::max(-1, -most), 3)});
    }
    const std::optional<Integer> least = least_by_exhaustion(network, rooms);
    // The second is past 64 bits.
    const Integer scale = round % 2 == 0 ? 1 : power_of_ten(30);
    for (Integer& room : rooms) room *= scale;
    Circulation found(network);
    for (Integer& each : found.potential) each = dice.between(-9, 9);
    for (Integer& each : found.change) each = dice.between(-9, 9);
    Pace pace;
    const std::optional<NodeSet> stuck = circulate(network, rooms, linear_curve(network.weights), found, pace);
    REQUIRE(stuck.has_value() != least.has_value());
    Integer total;
    for (Index edge = 0; edge < rooms.size(); ++edge) {
      if (stuck) total += network.leaves(edge, *stuck) ? rooms[edge] : 0;
      if (least) total += network.weights[link_of(edge)] * std::max<Integer>(0, Flow{found.change}.along(edge));
    }
    REQUIRE((stuck ? total < 0 : total == *least * scale));
    impossible += stuck ? 1 : 0;
  }
  CHECK((impossible > 30 && impossible < 270));
}

}  // namespace trimf::test
