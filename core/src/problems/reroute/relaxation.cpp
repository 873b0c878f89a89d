#include "relaxation.hpp"

#include "trimf/batches.hpp"

namespace trimf::rerouting {
namespace {

// The penalties, in typical costs.
constexpr double kAgreeing = 1;
constexpr double kBalancing = 0.25;
// The share of a penalty's gradient by which a multiplier moves. Above 1, the method diverges on deep networks.
constexpr double kStep = 0.7;
// The share of the sweeps so far that a running mean spans.
constexpr double kMemory = 0.15;

// A bound is a sum of under a million terms, each rounded to 1e-16 from figures that are right to 1e-10. So this share
// of their magnitudes is more than all its error.
constexpr double kMostError = 1e-9;

constexpr int tail_side(int placing) { return placing / 2; }
constexpr int head_side(int placing) { return placing % 2; }
constexpr bool has(unsigned allowed, int placing) { return (allowed >> placing & 1U) != 0; }

// For one node's two balances: the square of what a share changes them by, where it moves from one pick to another.
double squared_shift(bool is_same_side, double from, double to) {
  return is_same_side ? (to - from) * (to - from) : to * to + from * from;
}

}  // namespace

bool Relaxation::load(const RoughCosts& costs, double typical_cost, const Choices& choices, const Start& start) {
  costs_ = &costs;
  sweeps_ = 0;
  nodes_.assign(network_.node_count(), {});
  links_.resize(network_.link_count());
  spans_.resize(costs.is_curved ? links_.size() : 0);
  for (Index at = 0; at < nodes_.size(); ++at) {
    NodeState& node = nodes_[at];
    const std::array<float, 3> own = start.nodes.empty() ? std::array{0.0F, 0.0F, 0.5F} : start.nodes[at];
    node.potentials = {own[0], own[1]};
    node.inside = choices.is_open(at) ? own[2] : static_cast<float>(choices.allows(at, true));
    node.balancing = network_.is_terminal(at) ? 0 : kBalancing * typical_cost;
    node.agreeing = choices.is_open(at) ? kAgreeing * typical_cost : 0;
    node.degree = network_.out.at(at).last - network_.out.at(at).first;
  }
  bool has_changes = true;
  for_each_index(network_.link_count(), [&](Index link) {
    has_changes =
        has_changes && load_link(link, choices, start.links.empty() ? std::array<float, 10>{} : start.links[link]);
  });
  pace_.spend(network_.edge_count());
  return has_changes;
}

bool Relaxation::load_link(Index at, const Choices& choices, const std::array<float, 10>& start) {
  LinkState& link = links_[at] = {};
  link.ends = {network_.tail(forward_of(at)), network_.head(forward_of(at))};
  link.pulls = {start[8], start[9]};
  std::array<double, kPlacings> shares{};
  double total = 0;
  for (int placing = 0; placing < kPlacings; ++placing) {
    const std::optional<Span> span = costs_->span(at, tail_side(placing) == 1, head_side(placing) == 1, choices);
    if (!span) continue;
    link.allowed |= 1U << placing;
    if (costs_->is_curved) spans_[at][placing] = *span;
    const auto pick = [&](double change) { return Pick{change, costs_->cost(at, change), 0}; };
    link.placings[placing].picks = {pick(span->least), pick(span->nearest(0)), pick(span->most)};
    // Every placing gets a trace, in case the choices have ruled out all that had a share.
    total += shares[placing] = start[2 * placing] + (tail_side(placing) == head_side(placing) ? 1e-9 : 1e-12);
  }
  for (int placing = 0; placing < kPlacings; ++placing) {
    if (shares[placing] <= total * 1e-6) continue;
    auto& [least, middle, most] = link.placings[placing].picks;
    const double change = Span{least.change, most.change}.nearest(start[2 * placing + 1]);
    Pick& end = change < middle.change ? least : most;
    const double outward = change == middle.change ? 0 : (change - middle.change) / (end.change - middle.change);
    add_share(link, placing, end, shares[placing] / total * outward);
    add_share(link, placing, middle, shares[placing] / total * (1 - outward));
  }
  return link.allowed != 0;
}

Relaxation::Start Relaxation::start() const {
  Start start;
  start.links.resize(links_.size());
  for (Index at = 0; at < links_.size(); ++at) {
    for (int placing = 0; placing < kPlacings; ++placing) {
      double share = 0;
      double sent = 0;
      for (const Pick& pick : links_[at].placings[placing].picks) {
        share += pick.share;
        sent += pick.share * pick.change;
      }
      start.links[at][2 * placing] = static_cast<float>(share);
      start.links[at][2 * placing + 1] = static_cast<float>(share > 0 ? sent / share : 0);
    }
    for (const int end : {0, 1}) start.links[at][8 + end] = static_cast<float>(links_[at].pulls[end]);
  }
  start.nodes.reserve(nodes_.size());
  for (const NodeState& node : nodes_) {
    start.nodes.push_back({static_cast<float>(node.potentials[0]), static_cast<float>(node.potentials[1]),
                           static_cast<float>(node.inside)});
  }
  return start;
}

void Relaxation::add_share(LinkState& link, int placing, Pick& pick, double share) {
  pick.share += share;
  link.inside[0] += share * tail_side(placing);
  link.inside[1] += share * head_side(placing);
  nodes_[link.ends[0]].surpluses[tail_side(placing)] += share * pick.change;
  nodes_[link.ends[1]].surpluses[head_side(placing)] -= share * pick.change;
}

// Moves share from the link's worst pick that has any to its best, as far as that lowers cost and penalties together.
void Relaxation::shift_share(LinkState& link) {
  const NodeState& tail = nodes_[link.ends[0]];
  const NodeState& head = nodes_[link.ends[1]];
  const double tail_pull = link.pulls[0] + tail.agreeing * (link.inside[0] - tail.inside);
  const double head_pull = link.pulls[1] + head.agreeing * (link.inside[1] - head.inside);
  struct Found {
    double value;
    Pick* pick = nullptr;
    int placing = 0;
  };
  Found best{HUGE_VAL};
  Found worst{-HUGE_VAL};
  for (int placing = 0; placing < kPlacings; ++placing) {
    if (!has(link.allowed, placing)) continue;
    const int from = tail_side(placing);
    const int to = head_side(placing);
    const double rate = tail.potentials[from] + tail.balancing * tail.surpluses[from] - head.potentials[to] -
                        head.balancing * head.surpluses[to];
    const double pull = from * tail_pull + to * head_pull;
    for (Pick& pick : link.placings[placing].picks) {
      const double value = pull + pick.cost + rate * pick.change;
      if (value < best.value) best = {value, &pick, placing};
      if (pick.share > 0 && value > worst.value) worst = {value, &pick, placing};
    }
  }
  if (!(worst.value > best.value)) return;
  const bool keeps_tail = tail_side(best.placing) == tail_side(worst.placing);
  const bool keeps_head = head_side(best.placing) == head_side(worst.placing);
  const double curvature = (keeps_tail ? 0 : tail.agreeing) + (keeps_head ? 0 : head.agreeing) +
                           tail.balancing * squared_shift(keeps_tail, worst.pick->change, best.pick->change) +
                           head.balancing * squared_shift(keeps_head, worst.pick->change, best.pick->change);
  const double gain = worst.value - best.value;
  const double share = gain < curvature * worst.pick->share ? gain / curvature : worst.pick->share;
  add_share(link, worst.placing, *worst.pick, -share);
  add_share(link, best.placing, *best.pick, share);
}

// A curved cost has no few picks that always serve. Each placing keeps the mean of its own, and gains the cheapest.
void Relaxation::renew_picks(Index at) {
  LinkState& link = links_[at];
  const NodeState& tail = nodes_[link.ends[0]];
  const NodeState& head = nodes_[link.ends[1]];
  for (int placing = 0; placing < kPlacings; ++placing) {
    if (!has(link.allowed, placing)) continue;
    std::array<Pick, 3>& picks = link.placings[placing].picks;
    Pick mean;
    for (const Pick& pick : picks) {
      mean.share += pick.share;
      mean.change += pick.share * pick.change;
    }
    const int from = tail_side(placing);
    const int to = head_side(placing);
    const double rate = tail.potentials[from] + tail.balancing * tail.surpluses[from] - head.potentials[to] -
                        head.balancing * head.surpluses[to];
    const double change = costs_->cheapest_change(at, spans_[at][placing], rate);
    picks.fill({change, costs_->cost(at, change), 0});
    if (mean.share > 0) picks[0] = {mean.change / mean.share, costs_->cost(at, mean.change / mean.share), mean.share};
  }
}

void Relaxation::visit(Index at) {
  LinkState& link = links_[at];
  for (const int end : {0, 1}) {
    const NodeState& node = nodes_[link.ends[end]];
    link.pulls[end] += kStep * node.agreeing * (link.inside[end] - node.inside);
    link.mean_pulls[end] += novelty_ * (link.pulls[end] - link.mean_pulls[end]);
  }
  if (costs_->is_curved) renew_picks(at);
  shift_share(link);
  for (const int end : {0, 1}) {
    NodeState& node = nodes_[link.ends[end]];
    node.votes += link.pulls[end] + node.agreeing * link.inside[end];
  }
}

void Relaxation::sweep() {
  novelty_ = 1 / (1 + kMemory * sweeps_++);
  in_batches(network_.link_count(), [&](Index begin, Index end) {
    for (Index link = begin; link < end; ++link) visit(link);
    pace_.spend((end - begin) * (costs_->is_curved ? 4 : 1));
  });
  for (NodeState& node : nodes_) {
    if (node.agreeing > 0) node.inside = Span{0, 1}.nearest(node.votes / (node.agreeing * node.degree));
    node.votes = 0;
    for (const int side : {0, 1}) {
      node.potentials[side] += kStep * node.balancing * node.surpluses[side];
      node.mean_potentials[side] += novelty_ * (node.potentials[side] - node.mean_potentials[side]);
    }
  }
}

std::array<double, Relaxation::kPlacings> Relaxation::least_values(Index at, double& magnitude) const {
  const LinkState& link = links_[at];
  std::array<double, kPlacings> values{HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL};
  magnitude += 2 * (std::abs(link.mean_pulls[0]) + std::abs(link.mean_pulls[1]));
  for (int placing = 0; placing < kPlacings; ++placing) {
    if (!has(link.allowed, placing)) continue;
    const double from = nodes_[link.ends[0]].mean_potentials[tail_side(placing)];
    const double to = nodes_[link.ends[1]].mean_potentials[head_side(placing)];
    const auto& picks = link.placings[placing].picks;
    const Span span = costs_->is_curved ? spans_[at][placing] : Span{picks[0].change, picks[2].change};
    double least = HUGE_VAL;
    if (costs_->is_curved) {
      least = costs_->least_value(at, span, from - to);
    } else {
      for (const Pick& pick : picks) least = std::min(least, pick.cost + (from - to) * pick.change);
    }
    const double trade = (std::abs(from) + std::abs(to)) * (std::abs(span.least) + std::abs(span.most));
    // The cost of the pick that counts is at most the value and the trade together.
    magnitude += std::abs(least) + 2 * trade;
    values[placing] = least + tail_side(placing) * link.mean_pulls[0] + head_side(placing) * link.mean_pulls[1];
  }
  return values;
}

Relaxation::Bound Relaxation::bound() const {
  Bound bound{0, std::vector<std::array<double, 2>>(nodes_.size())};
  std::vector<double> pulled(nodes_.size());
  double magnitude = 0;
  for_each_index(network_.link_count(), [&](Index at) {
    const auto [outside, entering, leaving, inside] = least_values(at, magnitude);
    const double least = std::min({outside, entering, leaving, inside});
    const auto [tail, head] = links_[at].ends;
    bound.value += least;
    bound.rises[tail][0] += std::min(outside, entering) - least;
    bound.rises[tail][1] += std::min(leaving, inside) - least;
    bound.rises[head][0] += std::min(outside, leaving) - least;
    bound.rises[head][1] += std::min(entering, inside) - least;
    pulled[tail] += links_[at].mean_pulls[0];
    pulled[head] += links_[at].mean_pulls[1];
  });
  for (Index node = 0; node < nodes_.size(); ++node) {
    const double least = nodes_[node].agreeing > 0 ? std::min(0.0, -pulled[node]) : -pulled[node] * nodes_[node].inside;
    bound.value += least;
    bound.rises[node][0] -= least;
    bound.rises[node][1] -= pulled[node] + least;
  }
  // The second term is for products that underflow. After an overflow, nothing is known.
  bound.value -= magnitude * kMostError + 1e-200;
  if (!std::isfinite(bound.value)) bound = {-HUGE_VAL, std::vector<std::array<double, 2>>(nodes_.size())};
  pace_.spend(network_.link_count() * (costs_->is_curved ? 4 : 1));
  return bound;
}

double Relaxation::stake(Index node) const {
  double sum = 0;
  for (const auto [neighbour, edge] : network_.out.at(node)) sum += std::abs(links_[link_of(edge)].pulls[edge % 2]);
  return sum;
}

double Relaxation::share(Variable variable) const {
  if (variable < nodes_.size()) return nodes_[variable].inside;
  const Index edge = variable - network_.node_count();
  double share = 0;
  for (const Placing& placing : links_[link_of(edge)].placings) {
    for (const Pick& pick : placing.picks)
      share += (edge % 2 == 0 ? pick.change > 0 : pick.change < 0) ? pick.share : 0;
  }
  return share;
}

}  // namespace trimf::rerouting
