// The residual network of the instance's flow, in integers. Every part of the reroute search works on this network.
//
// The reroute folder has four parts:
//   flow/    finds the cheapest flow for a given cut, and depends on no other part
//   bound/   computes lower bounds, and depends on flow/
//   search/  is the branch and bound over cuts, and depends on flow/ and bound/
//   output/  checks a new flow, splits it into paths and writes the LP file, and depends only on this header
//
// Arc a has the forward edge 2a and the backward edge 2a + 1. The amount "sent along" an edge is its arc's change of
// flow, negated for a backward edge. An edge's "shortfall" is its residual capacity minus its allowance (how far its
// bound may move). Once at least the shortfall is sent along an edge, moving its bound can saturate it, and the edge
// "can be closed". Until then it "stays open".
#pragma once

#include <algorithm>
#include <functional>
#include <vector>

#include "trimf/cut/search.hpp"
#include "trimf/model/edge.hpp"
#include "trimf/model/instance.hpp"

namespace trimf::rerouting {

using cut::Index;
using cut::NodeSet;

// For each edge, an upper limit on the amount sent along it. Unlike a textbook residual capacity, a limit can be
// negative, and then forces flow in the opposite direction: −3 means that at least 3 must be sent the other way.
using Residuals = std::vector<Integer>;

constexpr Index reverse(Index edge) { return edge ^ 1U; }
constexpr Index arc_of(Index edge) { return edge / 2; }
constexpr Index forward_of(Index arc) { return 2 * arc; }
constexpr Index backward_of(Index arc) { return 2 * arc + 1; }

// Returns the largest value, or 0 for an empty list. (A Network has no arcs if the instance has only loops.)
inline Integer largest_of(const std::vector<Integer>& values) {
  return values.empty() ? 0 : *std::max_element(values.begin(), values.end());
}

// A flow in the residual network, that is, a change to the instance's flow. It is conserved at every node except the
// source and the sink.
struct Flow {
  // Arc a's flow changes by change[a] / divisor, in multiples of Network::unit.
  std::vector<Integer> change;
  Integer divisor = 1;

  // Returns `divisor` times the amount that this flow sends along `edge`.
  [[nodiscard]] Integer along(Index edge) const { return edge % 2 == 0 ? change[arc_of(edge)] : -change[arc_of(edge)]; }
};

struct Network {
  // Throws an Error if the instance has more than limits::kReroutedArcs arcs.
  Network(const Instance& instance, bool fixed_lower);
  // Builds a network that has only its graph, which is all that solve_circulation() needs. The graph must be in the
  // form of the member `graph`.
  explicit Network(cut::Graph edges) : graph(std::move(edges)), out(graph, cut::Adjacency::Direction::kOut) {}

  // These map this network's node and arc indices to the instance's.
  std::vector<Node> instance_nodes;
  std::vector<Arc> instance_arcs;
  // The instance's graph without its loops and isolated nodes, renumbered so that the source is 0 and the sink is 1.
  cut::Graph graph;
  cut::Adjacency out;
  // For each arc, the weight of changing its flow, in multiples of `weight_unit`.
  std::vector<Integer> weights;
  // Each edge's residual capacity, in multiples of `unit`, or 0 if the arc's flow may not change. To keep the values
  // finite, they are capped at the sum of the positive `shortfalls`. No arc needs to change by more than that sum.
  Residuals residuals;
  // For each edge, the least flow that must be sent along it before it can be in the cut, in multiples of `unit`. For
  // an edge that can never be in the cut, the value is set above its residual capacity.
  std::vector<Integer> shortfalls;
  // The greatest common divisor of the shortfalls and residual capacities, in the instance's units.
  Amount unit;
  // The greatest common divisor of the weights, in the instance's units.
  Amount weight_unit;

  [[nodiscard]] Index node_count() const { return graph.node_count; }
  [[nodiscard]] Index edge_count() const { return graph.edge_count(); }
  [[nodiscard]] Index arc_count() const { return edge_count() / 2; }
  [[nodiscard]] Index tail(Index edge) const { return graph.edges[edge].tail; }
  [[nodiscard]] Index head(Index edge) const { return graph.edges[edge].head; }
  [[nodiscard]] bool is_terminal(Index node) const { return node == graph.source || node == graph.sink; }
  [[nodiscard]] bool leaves(Index edge, const NodeSet& side) const { return side[tail(edge)] > side[head(edge)]; }
  [[nodiscard]] Flow zero_flow() const { return {std::vector<Integer>(arc_count())}; }
  [[nodiscard]] Edge in_instance(Index edge) const { return {instance_arcs[arc_of(edge)], Edge::from_id(edge).side()}; }
  [[nodiscard]] std::vector<Edge> in_instance(const std::vector<Index>& edges) const;

  // Returns whether the edge can be in the cut. A cut edge must carry at least shortfalls[edge], so that amount has to
  // fit within its residual capacity.
  [[nodiscard]] bool can_close(Index edge) const { return shortfalls[edge] <= residuals[edge]; }
  // Returns whether the arc's bounds allow sending less than shortfalls[edge] along the edge. If they do not, the edge
  // can be in the cut under every flow.
  [[nodiscard]] bool may_stay_open(Index edge) const { return shortfalls[edge] > -residuals[reverse(edge)]; }
  [[nodiscard]] bool stays_open(Index edge, const Flow& flow) const {
    return flow.along(edge) < shortfalls[edge] * flow.divisor;
  }

  // Returns a copy of `residuals` that forces each cut edge to carry at least shortfalls[edge]. It does so by limiting
  // the reverse edge to −shortfalls[edge]. `is_cut_edge` tells which edges are in the cut.
  template <class Predicate>
  [[nodiscard]] Residuals residuals_closing(const Predicate& is_cut_edge) const {
    Residuals tightened = residuals;
    for (Index edge = 0; edge < edge_count(); ++edge) {
      if (is_cut_edge(edge)) tightened[reverse(edge)] = std::min(tightened[reverse(edge)], -shortfalls[edge]);
    }
    return tightened;
  }
  // Returns residuals_closing() for the cut whose source side is `side`.
  [[nodiscard]] Residuals residuals_for_cut(const NodeSet& side) const {
    return residuals_closing([&](Index edge) { return leaves(edge, side); });
  }

  // Runs a breadth-first search from the source over the edges for which `is_usable` is true.
  [[nodiscard]] cut::Search search(const std::function<bool(Index)>& is_usable) const;
  // Runs a breadth-first search from the source. It uses an edge only if `flow` sends less than shortfalls[edge] along
  // it. `flow` is a feasible solution of the reroute problem if and only if the search does not reach the sink.
  [[nodiscard]] cut::Search search_staying_open(const Flow& flow) const {
    return search([&](Index edge) { return stays_open(edge, flow); });
  }

 private:
  // Builds the graph, and fills `instance_nodes` and `instance_arcs`. It is called to initialise `graph`, so those two
  // members must be declared before `graph`.
  cut::Graph build_graph(const Instance& instance);
};

}  // namespace trimf::rerouting
