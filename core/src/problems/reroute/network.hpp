// The instance as the search sees it: changes of flow, in whole units, on the arcs that are no loops.
//
// Here an Edge names a link and one of its two ways. What is sent along an edge is the link's change of flow, or for a
// backward edge the opposite of that. An edge is closed, which is to say that it does not block, once its need is sent.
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

// By edge: the most that may be sent along it. Below 0, that much has to be sent the other way.
using Rooms = std::vector<Integer>;

constexpr Index reverse(Index edge) { return edge ^ 1U; }
constexpr Index link_of(Index edge) { return edge / 2; }
constexpr Index forward_of(Index link) { return 2 * link; }
constexpr Index backward_of(Index link) { return 2 * link + 1; }

// 0 where there are none, as in a network of loops.
inline Integer largest_of(const std::vector<Integer>& values) {
  return values.empty() ? 0 : *std::max_element(values.begin(), values.end());
}

// A conserved change of flow.
struct Flow {
  // By link, in units over `divisor`.
  std::vector<Integer> change;
  Integer divisor = 1;

  [[nodiscard]] Integer along(Index edge) const {
    return edge % 2 == 0 ? change[link_of(edge)] : -change[link_of(edge)];
  }
};

struct Network {
  // Refuses an instance past limits::kReroutedArcs.
  Network(const Instance& instance, bool fixed_lower);

  // The instance's own numbers, by node and by link.
  std::vector<Node> nodes;
  std::vector<Arc> arcs;
  // Only the terminals and the ends of links, numbered anew. Each link has its forward edge, then its backward one.
  cut::Graph graph;
  cut::Adjacency out;
  // By link. A frozen link has no room.
  std::vector<Integer> weights;
  // All are finite: none is above the sum of the needs, which no best flow exceeds.
  Rooms rooms;
  // By edge. It is above the edge's room where nothing closes the edge.
  std::vector<Integer> needs;
  // The largest amounts that divide every need and room, and every weight.
  Amount unit;
  Amount weight_unit;

  [[nodiscard]] Index node_count() const { return graph.node_count; }
  [[nodiscard]] Index edge_count() const { return graph.edge_count(); }
  [[nodiscard]] Index link_count() const { return edge_count() / 2; }
  [[nodiscard]] Index tail(Index edge) const { return graph.edges[edge].tail; }
  [[nodiscard]] Index head(Index edge) const { return graph.edges[edge].head; }
  [[nodiscard]] bool is_terminal(Index node) const { return node == graph.source || node == graph.sink; }
  [[nodiscard]] bool leaves(Index edge, const NodeSet& side) const { return side[tail(edge)] > side[head(edge)]; }
  [[nodiscard]] bool can_close(Index edge) const { return needs[edge] <= rooms[edge]; }
  [[nodiscard]] bool may_block(Index edge) const { return needs[edge] > -rooms[reverse(edge)]; }
  [[nodiscard]] Edge in_instance(Index edge) const { return {arcs[link_of(edge)], Edge::from_id(edge).side()}; }
  [[nodiscard]] std::vector<Edge> named(const std::vector<Index>& edges) const;
  [[nodiscard]] Flow no_change() const { return {std::vector<Integer>(link_count())}; }

  // Takes from `within` whatever would leave the edge blocking.
  void close(Index edge, Rooms& within) const { within[reverse(edge)] = std::min(within[reverse(edge)], -needs[edge]); }
  // The rooms within which no blocking edge leaves `side`.
  [[nodiscard]] Rooms rooms_closing(const NodeSet& side) const;

  // Breadth first from the source, over the edges that pass `test`.
  [[nodiscard]] cut::Search search(const std::function<bool(Index)>& test) const;
  [[nodiscard]] cut::Search search_blocking(const Flow& flow) const;

 private:
  cut::Graph take_links(const Instance& instance);
  void take_amounts(const Instance& instance, bool fixed_lower);
};

}  // namespace trimf::rerouting
