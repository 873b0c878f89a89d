#include "pricing.hpp"

namespace trimf::rerouting {
namespace {

Measure measure_of(const Objective& objective) {
  switch (objective.distance) {
    case Distance::kLk: return objective.k == 1 ? Measure::kSumOfSizes : Measure::kSumOfPowers;
    case Distance::kLinf: return Measure::kLargestSize;
    case Distance::kHammingSum: return Measure::kSumOfWeights;
    case Distance::kHammingMax: return Measure::kLargestWeight;
  }
  return {};
}

Integer ceiling_of(const Amount& value) { return (value.numerator() + value.denominator() - 1) / value.denominator(); }

}  // namespace

WholePower::WholePower(const Amount& exponent) : whole_(static_cast<int>(exponent.numerator().to_int64())) {
  if (!exponent.is_whole()) fractional_.emplace(exponent);
}

Integer WholePower::operator()(const Integer& weight, const Integer& size) const {
  constexpr int kPlaces = 11;
  if (weight == 0 || size == 0) return 0;
  if (!fractional_) return whole_ == 0 ? weight : weight * (whole_ == 1 ? size : power(size, whole_));
  if (size == 1) return weight * power_of_ten(kPlaces);
  Logarithm log(size);
  log *= *fractional_;
  const auto [digits, exponent] = log.exponential();
  const int shift = exponent + kPlaces;
  return weight * (shift < 0 ? digits / power_of_ten(-shift) : digits * power_of_ten(shift));
}

Pricing::Pricing(const Network& network, const Objective& objective)
    : measure(measure_of(objective)),
      exponent(objective.exponent()),
      is_sum(objective.is_sum()),
      network_(network),
      power_(exponent) {
  if (measure != Measure::kLargestWeight) return;
  weight_steps_ = network.weights;
  weight_steps_.emplace_back(0);
  std::sort(weight_steps_.begin(), weight_steps_.end());
  weight_steps_.erase(std::unique(weight_steps_.begin(), weight_steps_.end()), weight_steps_.end());
}

Amount Pricing::cost(const Flow& flow) const {
  Integer total;
  for (Index link = 0; link < network_.link_count(); ++link) {
    if (flow.change[link] == 0) continue;
    const Integer own = price(link, magnitude(flow.change[link]));
    total = is_sum ? total + own : std::max(total, own);
  }
  return {total, power_(1, flow.divisor)};
}

Amount Pricing::forced_cost(const Rooms& rooms) const {
  Flow forced = network_.no_change();
  for (Index edge = 0; edge < rooms.size(); ++edge) {
    if (rooms[edge] < 0) forced.change[link_of(edge)] = rooms[edge];
  }
  return cost(forced);
}

std::vector<bool> Pricing::closable_under(const Amount& cutoff) const {
  const Integer too_dear = cutoff.is_infinite() ? 0 : ceiling_of(cutoff * power_.resolution());
  std::vector<bool> closable(network_.edge_count());
  for (Index edge = 0; edge < closable.size(); ++edge) {
    const Integer& need = network_.needs[edge];
    closable[edge] =
        network_.can_close(edge) && (need <= 0 || cutoff.is_infinite() || price(link_of(edge), need) < too_dear);
  }
  return closable;
}

Amount Pricing::cutoff_for(const Amount& cost) const {
  // Half of the millionth that is promised. The other half covers every rounding.
  return measure == Measure::kSumOfPowers ? cost * Amount(1'999'999, 2'000'000) : cost;
}

Amount Pricing::last_cost_under(const Amount& cutoff) const {
  const bool is_whole = measure != Measure::kSumOfPowers && measure != Measure::kLargestSize;
  return is_whole ? Amount(ceiling_of(cutoff) - 1) : cutoff;
}

Amount Pricing::rounded_up(const Amount& bound) const {
  switch (measure) {
    // Whole needs and rooms have a whole cheapest flow.
    case Measure::kSumOfSizes:
    case Measure::kSumOfWeights: return ceiling_of(bound);
    case Measure::kSumOfPowers:
    case Measure::kLargestSize: return bound;
    case Measure::kLargestWeight:
      return *std::lower_bound(weight_steps_.begin(), weight_steps_.end() - 1, ceiling_of(bound));
  }
  return bound;
}

}  // namespace trimf::rerouting
