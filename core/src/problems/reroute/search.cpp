#include "search.hpp"

#include "trimf/cut/bottleneck_cut.hpp"
#include "trimf/cut/minimum_cut.hpp"

namespace trimf::rerouting {
namespace {

// The edges that block under the old flow, at these prices.
struct Blocking {
  Blocking(const Network& network, const std::function<Integer(Index)>& price)
      : graph{network.node_count(), network.graph.source, network.graph.sink, {}} {
    cut::Buffer<Integer>& list = prices.emplace<1>();
    for (Index edge = 0; edge < network.edge_count(); ++edge) {
      if (network.needs[edge] <= 0) continue;
      graph.edges.push_back(network.graph.edges[edge]);
      list.push_back(network.can_close(edge) ? price(edge) : cut::kUnremovable);
    }
  }

  [[nodiscard]] cut::Cut cheapest(bool is_sum) const {
    if (!is_sum) return cut::bottleneck_cut(graph, prices).cut;
    return cut::minimum_cut(graph, prices, cut::search_unremovable(graph, prices).reached, false).cut;
  }

  cut::Graph graph;
  cut::Prices prices;
};

}  // namespace

Search::Search(Costing& costing, std::size_t waiting_bytes)
    : costing_(costing),
      network_(costing.network),
      scout_(costing),
      examiner_(costing, scout_),
      most_bytes_(waiting_bytes) {}

Amount Search::bound() const {
  Amount least = bound_;
  if (!waiting_.empty()) least = std::min(least, waiting_.front().bound);
  if (!deferred_.empty()) least = std::min(least, deferred_.front().bound);
  return std::min(least.is_infinite() ? least : costing_.pricing.rounded_up(least), scout_.cutoff());
}

void Search::try_first_cuts() {
  // A maximum flow within the needs closes their minimum cut. So this side has a flow, unless arcs are frozen.
  const NodeSet narrowest =
      Blocking(network_, [&](Index edge) { return network_.needs[edge]; }).cheapest(true).source_side;
  scout_.try_in_haste(narrowest);

  // Every answer closes a cut of blocking edges, and pays at least for those.
  const Pricing& pricing = costing_.pricing;
  const Blocking priced(network_, [&](Index edge) { return pricing.price(link_of(edge), network_.needs[edge]); });
  const cut::Cut cheapest = priced.cheapest(pricing.is_sum);
  Integer paid;
  for (const Index edge : cheapest.edges) {
    const Integer price = cut::price_at(priced.prices, edge);
    paid = pricing.is_sum ? paid + price : std::max(paid, price);
  }
  bound_ = pricing.cost_of_price(paid);
  costing_.pace.ask();
  scout_.try_side(narrowest);
  scout_.try_side(cheapest.source_side);
}

// Under a largest, the relaxation only says yes or no to a threshold. So the bound is raised by bisection.
void Search::narrow_threshold() {
  constexpr int kMostProbes = 6;
  Amount doubtful = scout_.cutoff();
  for (int probe = 0; probe < kMostProbes && best(); ++probe) {
    doubtful = std::min(doubtful, scout_.cutoff());
    const Amount halfway = (bound_ + doubtful) / 2;
    const Amount threshold = costing_.pricing.rounded_up(halfway.numerator() / halfway.denominator() + 1);
    if (threshold <= bound_ || threshold >= doubtful) return;
    (examiner_.refutes(threshold) ? bound_ : doubtful) = threshold;
    bound_ = std::min(bound_, scout_.cutoff());
  }
}

void Search::run() {
  try_first_cuts();
  if (!costing_.pricing.is_sum) narrow_threshold();
  push({bound_, 0, Choices(network_, costing_.pricing.measure == Measure::kSumOfWeights),
        std::make_shared<Relaxation::Start>()});
  while (!waiting_.empty() && !scout_.is_hopeless(waiting_.front().bound)) {
    Branch branch = pop();
    bound_ = branch.bound;
    bytes_ + 2 * branch.bytes() > most_bytes_ ? dive(branch) : split(branch);
  }
  waiting_.clear();
  bound_ = Amount::infinity();
  scout_.tidy();
}

std::optional<Decision> Search::examine(Choices& choices, const Relaxation::Start& start) {
  if (scout_.is_hopeless(bound_)) return std::nullopt;
  return examiner_.examine(choices, start, bound_, branches_++ == 0);
}

void Search::split(Branch& branch) {
  const std::optional<Decision> decision = examine(branch.choices, *branch.start);
  if (!decision) return;
  const auto start = std::make_shared<Relaxation::Start>(examiner_.start());
  for (const bool is_yes : {!decision->is_yes, decision->is_yes}) {
    Choices half = branch.choices;
    half.decide({decision->variable, is_yes});
    half.forget_order();
    push({bound_, ++numbered_, std::move(half), start});
  }
}

void Search::dive(Branch& branch) {
  Choices& choices = branch.choices;
  Relaxation::Start start = *branch.start;
  while (true) {
    if (const std::optional<Decision> decision = examine(choices, start)) {
      start = examiner_.start();
      deferred_.push_back({bound_, choices.depth(), {decision->variable, !decision->is_yes}});
      choices.decide(*decision);
      continue;
    }
    if (deferred_.empty()) return;
    bound_ = deferred_.back().bound;
    choices.back_to(deferred_.back().depth);
    choices.decide(deferred_.back().decision);
    deferred_.pop_back();
  }
}

void Search::push(Branch branch) {
  bytes_ += branch.bytes();
  waiting_.push_back(std::move(branch));
  std::push_heap(waiting_.begin(), waiting_.end());
}

Search::Branch Search::pop() {
  std::pop_heap(waiting_.begin(), waiting_.end());
  Branch branch = std::move(waiting_.back());
  waiting_.pop_back();
  bytes_ -= branch.bytes();
  return branch;
}

}  // namespace trimf::rerouting
