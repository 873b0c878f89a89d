// Minimum-cost circulation with convex piecewise-linear costs, in exact integers:
//
//   minimise    Σ f_a(z_a) over the arcs a
//   subject to  −residual(backward edge of a) ≤ z_a ≤ residual(forward edge of a), and z is conserved at every node.
//
// The source and the sink are merged into one node, so that z may change the value of the flow.
//
// The algorithm is the primal-dual method (Ahuja, Magnanti and Orlin, "Network Flows", section 9.8, and chapter 14 for
// convex costs). It keeps node potentials π, with the invariant that every edge u → v with residual capacity has a
// reduced cost, slope + π(u) − π(v), of 0 or more. Each arc starts at a value that satisfies the invariant, which
// leaves some nodes with an excess and others with a deficit. Two steps then alternate until no excess is left.
// Dijkstra's algorithm raises the potentials, and Dinic's algorithm sends flow from excesses to deficits over the
// admissible edges, which are those with residual capacity and a reduced cost of 0.
#pragma once

#include "network.hpp"
#include "trimf/progress.hpp"
#include "work_counter.hpp"

namespace trimf::rerouting {

// A linear segment of an edge's cost: the next `length` units cost `slope` each. A length of 0 means no limit.
struct Segment {
  Integer slope;
  Integer length;
};

// A convex piecewise-linear cost function for every arc.
struct ConvexCost {
  // Returns the cost segment for sending more flow along `edge`, which already carries `sent`. An arc's two edges must
  // be consistent: if a unit costs c along one edge, sending it back along the other must cost −c.
  std::function<Segment(Index edge, const Integer& sent)> next_segment;
  // An upper bound on the magnitude of every slope.
  Integer max_slope;
};

// Returns the cost weights[arc] · |change|. `weights` must outlive the result.
ConvexCost l1_cost(const std::vector<Integer>& weights);
// Returns a cost that is always 0, for finding any feasible flow.
ConvexCost zero_cost();

// A circulation, and the node potentials that prove it optimal. solve_circulation() starts from the values in this
// struct and overwrites them. Any starting values are valid, but values near the optimum save time.
struct Circulation {
  explicit Circulation(const Network& network) : change(network.arc_count()), potential(network.node_count()) {}

  std::vector<Integer> change;
  std::vector<Integer> potential;
  // Each node's inflow less its outflow before the change, which the change must cancel. An empty list means all 0.
  std::vector<Integer> excess;
  // Receives the share of the excess that has been sent on.
  Progress progress;
};

// Finds a minimum-cost circulation within `residuals`, stores it in `circulation`, and returns nullopt.
//
// If no circulation is feasible, returns a set of nodes as proof, and leaves `circulation` unchanged. More flow is
// forced into that set than can leave it (Hoffman's condition): `residuals` sums to less than 0 over its outgoing
// edges.
//
// For each arc, the two entries of `residuals` must sum to 0 or more.
[[nodiscard]] std::optional<NodeSet> solve_circulation(const Network& network, const Residuals& residuals,
                                                       const ConvexCost& cost, Circulation& circulation,
                                                       WorkCounter& work);

// Returns the most bits that any of the values has.
inline int max_bit_length(const std::vector<Integer>& values) {
  int bits = 0;
  for (const Integer& value : values) bits = std::max(bits, value.bit_length());
  return bits;
}

}  // namespace trimf::rerouting
