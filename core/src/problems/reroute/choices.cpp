#include "choices.hpp"

namespace trimf::rerouting {

Choices::Choices(const Network& network, bool with_edges)
    : network_(&network), answers_(network.node_count() + (with_edges ? network.edge_count() : 0), kOpen) {
  answers_[network.graph.source] = kYes;
  answers_[network.graph.sink] = kNo;
}

void Choices::decide(Decision decision) {
  answers_[decision.variable] = decision.is_yes ? kYes : kNo;
  trail_.push_back(decision.variable);
}

void Choices::back_to(std::size_t depth) {
  for (; trail_.size() > depth; trail_.pop_back()) answers_[trail_.back()] = kOpen;
}

bool Choices::follow(const std::vector<bool>& closable) {
  std::vector<Index> settled;
  for (Index node = 0; node < network_->node_count(); ++node) {
    if (!is_open(node)) settled.push_back(node);
  }
  for (std::size_t next = 0; next < settled.size(); ++next) {
    const bool is_inside = answers_[settled[next]] == kYes;
    for (const auto [neighbour, edge] : network_->out.at(settled[next])) {
      if (closable[is_inside ? edge : reverse(edge)]) continue;
      if (!allows(neighbour, is_inside)) return false;
      if (!is_open(neighbour)) continue;
      decide({neighbour, is_inside});
      settled.push_back(neighbour);
    }
  }
  return true;
}

Rooms Choices::rooms() const {
  Rooms within = network_->rooms;
  for (Index edge = 0; edge < within.size(); ++edge) {
    if (cuts(edge)) network_->close(edge, within);
    if (!has_edges() || is_open(of_edge(edge))) continue;
    // Whichever links change, they can do so by whole units.
    const bool is_used = is_settled_as(of_edge(edge), true);
    Integer& room = within[is_used ? reverse(edge) : edge];
    room = std::min<Integer>(room, is_used ? -1 : 0);
  }
  return within;
}

}  // namespace trimf::rerouting
