#include "network.hpp"

#include <algorithm>

namespace trimf::rerouting {
namespace {

// Divides the lists by the largest number that divides all of them, and returns that.
Integer divide_out(std::initializer_list<std::vector<Integer>*> lists) {
  Integer common;
  for (const std::vector<Integer>* list : lists) {
    for (std::size_t at = 0; at < list->size() && common != 1; ++at) common = gcd(common, magnitude((*list)[at]));
  }
  if (common <= 1) return 1;
  for (std::vector<Integer>* list : lists) {
    for (Integer& each : *list) each = each / common;
  }
  return common;
}

}  // namespace

Network::Network(const Instance& instance, bool fixed_lower)
    : graph(take_links(instance)), out(graph, cut::Adjacency::Direction::kOut) {
  take_amounts(instance, fixed_lower);
}

cut::Graph Network::take_links(const Instance& instance) {
  if (instance.arc_count() > limits::kReroutedArcs)
    refuse_past_limit("For moving the flow, the network", limits::kReroutedArcs, "arcs");
  std::vector<Index> numbers(instance.node_count(), cut::kNone);
  const auto number = [&](Node node) {
    if (numbers[node] == cut::kNone) {
      numbers[node] = nodes.size();
      nodes.push_back(node);
    }
    return numbers[node];
  };
  cut::Graph made{0, number(instance.source()), number(instance.sink()), {}};
  const Draft& data = instance.data();
  for (Arc arc = 0; arc < instance.arc_count(); ++arc) {
    if (data.from[arc] == data.to[arc]) continue;
    const cut::Ends ends{number(data.from[arc]), number(data.to[arc])};
    arcs.push_back(arc);
    made.edges.push_back(ends);
    made.edges.push_back({ends.head, ends.tail});
  }
  made.node_count = nodes.size();
  return made;
}

void Network::take_amounts(const Instance& instance, bool fixed_lower) {
  const EdgeRules<Integer> rules(instance.wide(), fixed_lower);
  const ScaledColumn<Integer>& weight = instance.wide()[Field::kFlowWeight];
  const auto is_frozen = [&](Index edge) { return weight.is_infinite(arcs[link_of(edge)]); };
  const auto is_unlimited = [&](Index edge) { return rules.has_infinite_slack(in_instance(edge)); };
  const auto is_stuck = [&](Index edge) {
    return is_unlimited(edge) || (is_frozen(edge) && rules.blocks(in_instance(edge)));
  };
  const auto has_need = [&](Index edge) {
    return !is_stuck(edge) && !rules.has_unlimited_allowance(in_instance(edge));
  };

  // A best flow is made of paths and cycles that each help to meet some need, so none of its changes is above their
  // sum.
  Integer total;
  needs.resize(edge_count());
  for (Index edge = 0; edge < edge_count(); ++edge) {
    if (has_need(edge)) needs[edge] = rules.shortfall(in_instance(edge));
    if (needs[edge] > 0) total += needs[edge];
  }
  for (Index edge = 0; edge < edge_count(); ++edge) {
    rooms.push_back(is_frozen(edge) ? 0
                                    : (is_unlimited(edge) ? total : std::min(total, rules.slack(in_instance(edge)))));
  }
  for (Index edge = 0; edge < edge_count(); ++edge) {
    const Integer least = -rooms[reverse(edge)];
    needs[edge] = has_need(edge) ? std::max(needs[edge], least) : least;
  }
  unit = Amount(divide_out({&needs, &rooms}), instance.scale().amounts());
  for (Index edge = 0; edge < edge_count(); ++edge) {
    if (is_stuck(edge)) needs[edge] = rooms[edge] + 1;
  }
  for (const Arc arc : arcs) weights.push_back(weight[arc]);
  weight_unit = Amount(divide_out({&weights}), instance.scale().weights());
}

std::vector<Edge> Network::named(const std::vector<Index>& edges) const {
  std::vector<Edge> list;
  list.reserve(edges.size());
  for (const Index edge : edges) list.push_back(in_instance(edge));
  return list;
}

Rooms Network::rooms_closing(const NodeSet& side) const {
  Rooms within = rooms;
  for (Index edge = 0; edge < edge_count(); ++edge) {
    if (leaves(edge, side)) close(edge, within);
  }
  return within;
}

cut::Search Network::search(const std::function<bool(Index)>& test) const {
  cut::Graph kept{node_count(), graph.source, graph.sink, {}};
  std::vector<Index> original;
  for (Index edge = 0; edge < edge_count(); ++edge) {
    if (!test(edge)) continue;
    kept.edges.push_back(graph.edges[edge]);
    original.push_back(edge);
  }
  cut::Search found = cut::search(kept);
  for (Index& edge : found.path) edge = original[edge];
  return found;
}

cut::Search Network::search_blocking(const Flow& flow) const {
  return search([&](Index edge) { return flow.along(edge) < needs[edge] * flow.divisor; });
}

}  // namespace trimf::rerouting
