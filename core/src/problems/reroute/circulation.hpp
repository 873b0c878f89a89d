// Minimum-cost flows, in whole numbers. The source and the sink count as one node, so that the flow's value may change.
#pragma once

#include "network.hpp"
#include "pace.hpp"

namespace trimf::rerouting {

// What it costs to send more along an edge: `slope` a unit, for the next `length` units, or for all where that is 0.
struct Piece {
  Integer slope;
  Integer length;
};

// A convex cost for each link.
struct Curve {
  // Given an edge and what is sent along it. A piece that is walked backward has the opposite slope.
  std::function<Piece(Index edge, const Integer& sent)> next;
  // No slope is steeper.
  Integer steepest;
};

// weight · |change|, by link. `weights` must outlive the curve.
Curve linear_curve(const std::vector<Integer>& weights);
Curve flat_curve();

// A flow, with the node potentials that prove it cheapest. Any values will do for a start, and close ones save time.
struct Circulation {
  explicit Circulation(const Network& network) : change(network.link_count()), potential(network.node_count()) {}

  std::vector<Integer> change;
  // Sending along an edge is worth the potential of its head less that of its tail.
  std::vector<Integer> potential;
};

// Makes `circulation` a cheapest one within `rooms`, and returns nothing. Where there is none, it leaves it as it was,
// and returns nodes whose leaving edges have less than no room in all. No link's own two rooms may sum to less than 0.
[[nodiscard]] std::optional<NodeSet> circulate(const Network& network, const Rooms& rooms, const Curve& curve,
                                               Circulation& circulation, Pace& pace);

}  // namespace trimf::rerouting
