#include "scout.hpp"

namespace trimf::rerouting {
namespace {

constexpr std::size_t kRememberedSides = 1 << 13;
// Guessing gets one part in this many of the effort.
constexpr std::uint64_t kParts = 4;

}  // namespace

Scout::Scout(Costing& costing)
    : costing_(costing),
      network_(costing.network),
      tried_(kRememberedSides),
      neighbour_count_(network_.node_count() +
                       (costing.pricing.measure == Measure::kSumOfWeights ? network_.link_count() : 0)) {}

bool Scout::has_turn() const { return effort_ * kParts <= costing_.pace.spent(); }

std::vector<Index> Scout::offer(Costed found) {
  costing_.pace.spend(network_.link_count());
  cut::Search blocking = network_.search_blocking(found.flow);
  if (blocking.reaches_sink || (best_ && found.cost >= best_->cost)) return std::move(blocking.path);
  cutoff_ = costing_.pricing.cutoff_for(found.cost);
  best_ = {std::move(found.flow), std::move(blocking.reached), found.cost};
  is_tidy_ = false;
  untried_ = neighbour_count_;
  return {};
}

void Scout::try_in_haste(const NodeSet& side) {
  const Rooms rooms = network_.rooms_closing(side);
  Circulation found(network_);
  if (has_crossed_rooms(rooms) || circulate(network_, rooms, flat_curve(), found, costing_.pace)) return;
  const Flow flow{std::move(found.change)};
  offer({flow, costing_.pricing.cost(flow), 0});
}

bool Scout::is_new(const NodeSet& side) {
  // FNV-1a.
  std::uint64_t hash = 0xcbf29ce484222325;
  for (const std::uint8_t member : side) hash = (hash ^ member) * 0x100000001b3;
  return std::exchange(tried_[(hash >> 32) % tried_.size()], hash) != hash;
}

void Scout::try_side(const NodeSet& side) {
  if (!is_new(side)) return;
  if (auto found = costing_.cheapest(network_.rooms_closing(side), cutoff_)) offer(std::move(*found));
}

void Scout::round(const Relaxation& relaxation, const std::vector<bool>& closable) {
  const std::uint64_t before = costing_.pace.spent();
  for (const double level : {0.5, 0.25, 0.75, 0.05, 0.95}) {
    const cut::Search grown = network_.search([&](Index edge) {
      return !closable[edge] || (network_.may_block(edge) && relaxation.share(network_.head(edge)) > level);
    });
    costing_.pace.spend(network_.link_count());
    if (!grown.reaches_sink) try_side(grown.reached);
  }
  effort_ += costing_.pace.spent() - before;
}

bool Scout::is_at_cut(Index node) const {
  const auto edges = network_.out.at(node);
  return std::any_of(edges.begin(), edges.end(),
                     [&](const auto& entry) { return best_->side[entry.neighbour] != best_->side[node]; });
}

// The first neighbours each move a node to the other side. The rest each do without a link that the flow changes.
void Scout::try_neighbour(Index number) {
  if (number < network_.node_count()) {
    if (network_.is_terminal(number) || !is_at_cut(number)) return;
    NodeSet side = best_->side;
    side[number] ^= 1U;
    try_side(side);
    return;
  }
  const Index link = number - network_.node_count();
  if (best_->flow.change[link] == 0 || network_.weights[link] == 0) return;
  if (auto found = cheapest_without(costing_, network_.rooms_closing(best_->side), best_->flow, link))
    offer(std::move(*found));
}

void Scout::polish() {
  while (untried_ > 0 && cutoff_ > 0 && has_turn()) {
    const std::uint64_t before = costing_.pace.spent();
    if (untried_-- == neighbour_count_) {
      // Under a largest, the flow may move far more than it has to, and a search that is stopped shows it as it is.
      if (!costing_.pricing.is_sum) tidy();
      try_side(NodeSet(best_->side));
    }
    try_neighbour(std::exchange(next_neighbour_, (next_neighbour_ + 1) % neighbour_count_));
    effort_ += costing_.pace.spent() - before;
  }
}

void Scout::tidy() {
  if (!best_ || is_tidy_) return;
  best_->flow = costing_.least_moving(network_.rooms_closing(best_->side), best_->flow);
  best_->cost = costing_.pricing.cost(best_->flow);
  cutoff_ = costing_.pricing.cutoff_for(best_->cost);
  is_tidy_ = true;
}

}  // namespace trimf::rerouting
