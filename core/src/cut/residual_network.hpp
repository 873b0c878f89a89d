#pragma once

#include <algorithm>

#include "trimf/cut/graph.hpp"

namespace trimf::cut {

// The inner nodes of a graph, with every edge at the source or the sink saturated and folded into the nodes' excess.
// An inner edge is a pair of twin links. Two opposite edges that follow each other share one pair.
template <class Residual, class Excess>
struct ResidualNetwork {
  struct Link {
    Index head;
    Index twin;
    Residual residual;
  };

  // A node's links run from first[node] to first[node + 1].
  std::vector<Index> first;
  Buffer<Link> links;
  // A negative excess is a deficit.
  std::vector<Excess> excess;

  [[nodiscard]] Index node_count() const { return static_cast<Index>(excess.size()); }

  // `link_of_edge`, if given, receives each inner edge's link, and kNone for the rest.
  template <class Capacity>
  ResidualNetwork(const Graph& graph, const Capacity& capacity, std::vector<Index>* link_of_edge)
      : first(graph.node_count + 2), excess(graph.node_count) {
    const Index source = graph.source;
    const Index sink = graph.sink;
    const Index edge_count = graph.edge_count();
    const Ends* const edges = graph.edges.data();
    const auto is_inner = [=](Ends ends) {
      return ends.tail != source && ends.tail != sink && ends.head != source && ends.head != sink &&
             ends.tail != ends.head;
    };
    const auto next_is_opposite = [=](Index edge) {
      return edge + 1 < edge_count && edges[edge + 1].tail == edges[edge].head &&
             edges[edge + 1].head == edges[edge].tail;
    };

    // A counting sort with no second array: a node's count goes at node + 2, so after the prefix sums node + 1 holds
    // its start. Filling advances that to its end, which is the next node's start.
    for (Index edge = 0; edge < edge_count; ++edge) {
      const Ends ends = edges[edge];
      if (is_inner(ends)) {
        ++first[ends.tail + 2];
        ++first[ends.head + 2];
        if (next_is_opposite(edge)) ++edge;
      } else if (is_supply(graph, ends)) {
        excess[ends.head] += capacity(edge);
      } else if (is_demand(graph, ends)) {
        excess[ends.tail] -= capacity(edge);
      }
    }
    for (std::size_t node = 2; node < first.size(); ++node) first[node] += first[node - 1];
    links.resize(first.back());

    if (link_of_edge != nullptr) link_of_edge->assign(edge_count, kNone);
    for (Index edge = 0; edge < edge_count; ++edge) {
      const Ends ends = edges[edge];
      if (!is_inner(ends)) continue;
      const Index there = first[ends.tail + 1]++;
      const Index back = first[ends.head + 1]++;
      links[there] = {ends.head, back, capacity(edge)};
      if (link_of_edge != nullptr) (*link_of_edge)[edge] = there;
      if (next_is_opposite(edge)) {
        links[back] = {ends.tail, there, capacity(++edge)};
        if (link_of_edge != nullptr) (*link_of_edge)[edge] = back;
      } else {
        links[back] = {ends.tail, there, 0};
      }
    }
  }

  static bool is_supply(const Graph& graph, Ends ends) {
    return ends.tail == graph.source && ends.head != graph.source && ends.head != graph.sink;
  }
  static bool is_demand(const Graph& graph, Ends ends) {
    return ends.head == graph.sink && ends.tail != graph.source && ends.tail != graph.sink;
  }

  // The nodes that some excess can reach.
  [[nodiscard]] NodeSet reach_of_excess() const {
    NodeSet seen(node_count());
    Buffer<Index> queue(node_count() + 1);
    std::size_t count = 0;
    for (Index node = 0; node < node_count(); ++node) {
      if (excess[node] <= 0) continue;
      seen[node] = 1;
      queue[count++] = node;
    }
    for (std::size_t next = 0; next < count; ++next) {
      for (Index at = first[queue[next]], end = first[queue[next] + 1]; at < end; ++at) {
        const Link& link = links[at];
        const std::uint8_t is_new = static_cast<std::uint8_t>(link.residual > 0) & (seen[link.head] ^ 1U);
        queue[count] = link.head;
        count += is_new;
        seen[link.head] |= is_new;
      }
    }
    return seen;
  }
};

}  // namespace trimf::cut
