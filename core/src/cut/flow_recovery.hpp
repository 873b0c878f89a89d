// Turns an optimal pseudoflow into a flow, with one more run of the same engine.
//
// On the source side, excess has to go back to the source. Emptying the source's edges there turns each into a
// deficit for that excess to fill, and what stays unfilled is the edge's flow. The sink side is the mirror image, so
// its links are turned round for the run. The cut's links are closed meanwhile, which keeps the two sides apart.
#pragma once

#include "pseudoflow.hpp"

namespace trimf::cut {

template <class Amount>
Integer widened(const Amount& amount) {
  if constexpr (std::is_same_v<Amount, Int128>) {
    return Integer::from_int128(amount);
  } else {
    return amount;
  }
}

template <class Residual, class Excess, class Capacity>
std::vector<Integer> recover_flow(const Graph& graph, const Capacity& capacity, const std::vector<Index>& link_of_edge,
                                  const NodeSet& side, ResidualNetwork<Residual, Excess>& network) {
  // The inner end of an edge from the source, or to the sink, that does not cross the cut.
  const auto inner_end = [&](Ends ends) {
    if (side[ends.tail] != side[ends.head]) return kNone;
    if (is_supply(graph, ends)) return ends.head;
    return is_demand(graph, ends) ? ends.tail : kNone;
  };

  for (Index node = 0; node < graph.node_count; ++node) {
    if (side[node] != 0) continue;
    network.excess[node] = -network.excess[node];
    for (Index at = network.first[node]; at < network.first[node + 1]; ++at) {
      auto& link = network.links[at];
      if (side[link.head] != 0) {
        link.residual = 0;
      } else if (at < link.twin) {
        std::swap(link.residual, network.links[link.twin].residual);
      }
    }
  }
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    if (const Index node = inner_end(graph.edges[edge]); node != kNone) network.excess[node] -= capacity(edge);
  }
  Pseudoflow<Residual, Excess>(network, Wanted::kFlow).run({});

  std::vector<Integer> flow(graph.edge_count());
  for (Index edge = 0; edge < graph.edge_count(); ++edge) {
    const Ends ends = graph.edges[edge];
    const Excess room = capacity(edge);
    Excess carried = 0;
    if (side[ends.tail] != side[ends.head]) {
      if (side[ends.tail] != 0) carried = room;
    } else if (const Index node = inner_end(ends); node != kNone) {
      carried = std::min<Excess>(room, -network.excess[node]);
      network.excess[node] += carried;
    } else if (const Index link = link_of_edge[edge]; link != kNone) {
      carried =
          std::max<Excess>(0, room - network.links[side[ends.tail] != 0 ? link : network.links[link].twin].residual);
    }
    flow[edge] = widened(carried);
  }
  return flow;
}

}  // namespace trimf::cut
