#include "examiner.hpp"

namespace trimf::rerouting {
namespace {

// These were tuned on networks of the benchmark's three families. They bear on speed and on which of several optima is
// found, and on nothing else.
constexpr int kSweepsARound = 14;
constexpr int kRoundsAGuess = 4;
// Shares nearer than this to 0 or 1 are no reason to split.
constexpr double kLeastDoubt = 0.02;
// Settling one node in so many is worth starting the sweeps again.
constexpr std::size_t kNodesASettled = 20;

// At most `share` of `whole`.
Amount part_of(const Amount& whole, double share) {
  constexpr std::int64_t kParts = 1 << 24;
  return whole * Amount(static_cast<std::int64_t>(std::clamp(share, 0.0, 1.0) * kParts), kParts);
}

}  // namespace

Examiner::Examiner(Costing& costing, Scout& scout)
    : costing_(costing), network_(costing.network), scout_(scout), relaxation_(network_, costing.pace) {}

bool Examiner::load(const Amount& cutoff, Choices& choices, const Relaxation::Start& start) {
  if (!costs_ || costs_->cutoff != cutoff) {
    costs_.emplace(network_, costing_.pricing, cutoff);
    costing_.pace.spend(network_.edge_count());
    // The quotient may be off in its last bits.
    ceiling_ = costs_->has_costs ? (costing_.pricing.last_cost_under(cutoff) / cutoff).to_double() * (1 + 1e-12) : 0;
    Index closed = 0;
    for (Index edge = 0; costs_->has_costs && edge < network_.edge_count(); ++edge)
      closed += network_.needs[edge] > 0 && network_.leaves(edge, scout_.best()->side) ? 1 : 0;
    typical_cost_ = 2.5 / std::max<Index>(closed, 1);
  }
  return choices.follow(costs_->closable) && relaxation_.load(*costs_, typical_cost_, choices, start);
}

// Settles each node whose other side would take the bound past the ceiling. False where both would.
bool Examiner::settle_nodes(Choices& choices, const Relaxation::Bound& found) const {
  for (Index node = 0; node < network_.node_count(); ++node) {
    if (!choices.is_open(node)) continue;
    const bool may_be_outside = found.value + found.rises[node][0] <= ceiling_;
    const bool may_be_inside = found.value + found.rises[node][1] <= ceiling_;
    if (!may_be_outside && !may_be_inside) return false;
    if (may_be_outside != may_be_inside) choices.decide({node, may_be_inside});
  }
  return true;
}

bool Examiner::is_outdated() const {
  const Amount& cutoff = scout_.cutoff();
  return cutoff < costs_->cutoff && (costs_->cutoff.is_infinite() || cutoff * 10 < costs_->cutoff * 9);
}

// News from one end of a network takes many sweeps to reach the other.
Examiner::Patience Examiner::first_patience() const {
  return {static_cast<int>(std::sqrt(network_.link_count()) * 0.3) + 2, 0.003};
}

Examiner::Outcome Examiner::tighten(Choices& choices, Amount& bound, Patience patience) {
  Relaxation::Bound highest{-HUGE_VAL, {}};
  double left_at_last_gain = HUGE_VAL;
  for (int idle = 0, round = 1; idle < patience.rounds; ++idle, ++round) {
    for (int sweep = 0; sweep < kSweepsARound; ++sweep) relaxation_.sweep();
    Relaxation::Bound found = relaxation_.bound();
    if (found.value > ceiling_) return Outcome::kDropped;
    // Without costs the bound creeps up to 0 for ever, where there is a flow.
    if (ceiling_ - found.value < (1 - patience.gain) * left_at_last_gain &&
        (costs_->has_costs || round < 2 * patience.rounds)) {
      left_at_last_gain = ceiling_ - found.value;
      idle = -1;
    }
    if (found.value >= highest.value) highest = std::move(found);
    if (costs_->has_costs) bound = std::max(bound, part_of(costs_->cutoff, highest.value));
    if (round % kRoundsAGuess != 0) continue;
    guess();
    if (scout_.is_hopeless(bound)) return Outcome::kDropped;
    if (is_outdated()) return Outcome::kChanged;
  }
  const std::size_t depth = choices.depth();
  if (!settle_nodes(choices, highest)) return Outcome::kDropped;
  return (choices.depth() - depth) * kNodesASettled >= network_.node_count() ? Outcome::kChanged : Outcome::kStalled;
}

void Examiner::guess() {
  if (scout_.has_turn()) scout_.round(relaxation_, costs_->closable);
  scout_.polish();
}

bool Examiner::refutes(const Amount& threshold) {
  Choices choices(network_, false);
  Amount unused;
  Outcome outcome = load(threshold, choices, {}) ? Outcome::kChanged : Outcome::kDropped;
  while (outcome == Outcome::kChanged && scout_.cutoff() >= threshold) {
    outcome = tighten(choices, unused, first_patience());
    if (outcome == Outcome::kChanged && !load(threshold, choices, start())) outcome = Outcome::kDropped;
  }
  if (outcome == Outcome::kStalled) scout_.round(relaxation_, costs_->closable);
  return outcome == Outcome::kDropped;
}

std::optional<Decision> Examiner::examine(Choices& choices, const Relaxation::Start& start, Amount& bound,
                                          bool is_first) {
  if (!load(scout_.cutoff(), choices, start)) return std::nullopt;
  for (Outcome outcome = Outcome::kChanged; outcome != Outcome::kStalled;) {
    outcome = tighten(choices, bound, is_first ? first_patience() : Patience());
    if (outcome == Outcome::kDropped || scout_.cutoff() == 0) return std::nullopt;
    if (outcome == Outcome::kChanged && !load(scout_.cutoff(), choices, relaxation_.start())) return std::nullopt;
  }
  if (!choices.follow(costs_->closable)) return std::nullopt;
  guess();

  // The edges that are settled to be cut are closed exactly. That alone would make the search end, and be right.
  const std::optional<Costed> found = costing_.cheapest(choices.rooms(), scout_.cutoff());
  if (!found) return std::nullopt;
  bound = std::max(bound, found->bound);
  const std::vector<Index> path = scout_.offer(*found);
  if (scout_.is_hopeless(bound)) return std::nullopt;
  const std::optional<Decision> doubtful = most_doubtful(choices);
  return doubtful ? *doubtful : against(choices, found->flow, path);
}

std::optional<Decision> Examiner::most_doubtful(const Choices& choices) const {
  std::optional<Decision> chosen;
  double most = 0;
  const auto weigh = [&](Variable variable, const auto& stake) {
    if (!choices.is_open(variable)) return;
    const double share = relaxation_.share(variable);
    const double doubt = std::min(share, 1 - share);
    if (doubt < kLeastDoubt || doubt * stake() <= most) return;
    most = doubt * stake();
    chosen = toward(variable);
  };
  for (Index node = 0; node < network_.node_count(); ++node)
    weigh(node, [&] { return relaxation_.stake(node) + typical_cost_ * 1e-3; });
  for (Index edge = 0; choices.has_edges() && edge < network_.edge_count(); ++edge)
    weigh(choices.of_edge(edge), [&] { return costs_->cost(link_of(edge), 1); });
  return chosen;
}

// A split that keeps the branch's exact flow from coming up again: at a node of the path that still blocks. Where none
// blocks, the flow is a guess under a sum of weights, and the split is at the dearest link that it need not change.
Decision Examiner::against(const Choices& choices, const Flow& flow, const std::vector<Index>& path) const {
  for (const Index edge : path) {
    if (choices.is_open(network_.head(edge))) return toward(network_.head(edge));
  }
  const Rooms rooms = choices.rooms();
  Index dearest = cut::kNone;
  for (Index edge = 0; edge < network_.edge_count(); ++edge) {
    if (flow.along(edge) <= 0 || rooms[reverse(edge)] < 0) continue;
    if (dearest == cut::kNone || network_.weights[link_of(edge)] > network_.weights[link_of(dearest)]) dearest = edge;
  }
  return toward(choices.of_edge(dearest));
}

}  // namespace trimf::rerouting
