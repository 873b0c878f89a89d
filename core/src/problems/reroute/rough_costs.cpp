#include "rough_costs.hpp"

namespace trimf::rerouting {
namespace {

// Weights are kept below this, and rooms above its inverse, so that no product is of 0 and infinity.
constexpr double kVast = 1e100;

double ratio(const Integer& top, const Integer& bottom) {
  if (top.bit_length() > 62 || bottom.bit_length() > 62) return Amount(top, bottom).to_double();
  return static_cast<double>(top.to_int64()) / static_cast<double>(bottom.to_int64());
}

Integer median_or_one(std::vector<Integer> values) {
  if (values.empty()) return 1;
  const auto middle = values.begin() + static_cast<std::ptrdiff_t>(values.size() / 2);
  std::nth_element(values.begin(), middle, values.end());
  return *middle;
}

}  // namespace

RoughCosts::RoughCosts(const Network& network, const Pricing& pricing, const Amount& cutoff)
    : cutoff(cutoff),
      closable(pricing.closable_under(cutoff)),
      has_costs(pricing.is_sum && !cutoff.is_infinite()),
      is_curved(has_costs && pricing.measure == Measure::kSumOfPowers),
      network_(network),
      exponent_(pricing.exponent.to_double()),
      weights_(network.link_count()) {
  std::vector<Integer> positive;
  Integer total;
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    if (network.needs[edge] <= 0 || !network.can_close(edge)) continue;
    positive.push_back(network.needs[edge]);
    if (closable[edge]) total += network.needs[edge];
  }
  // Whatever the cutoff, so that multipliers found under one serve under the next.
  const Integer typical_need = median_or_one(std::move(positive));
  step_ = ratio(1, typical_need);
  for (Index edge = 0; edge < network.edge_count(); ++edge) {
    rooms_.push_back(ratio(std::min(network.rooms[edge], total), typical_need));
    needs_.push_back(ratio(network.needs[edge], typical_need));
  }
  if (!cutoff.is_infinite()) take_costs(pricing, typical_need);
}

void RoughCosts::take_costs(const Pricing& pricing, const Integer& typical_need) {
  const double typical_size = ratio(typical_need, 1);
  const Integer dearest = pricing.last_cost_under(cutoff).numerator();
  for (Index link = 0; link < weights_.size(); ++link) {
    const Integer& weight = network_.weights[link];
    if (weight == 0) continue;
    // How far the link may change before it alone costs the cutoff.
    double reach = weight <= dearest ? HUGE_VAL : 0;
    weights_[link] = ratio(weight * cutoff.denominator(), cutoff.numerator());
    if (exponent_ > 0) {
      weights_[link] = exponent_ == 1 ? ratio(weight * cutoff.denominator() * typical_need, cutoff.numerator())
                                      : root(Amount(weight) / cutoff, pricing.exponent) * typical_size;
      reach = std::max(1 / weights_[link], 1 / kVast);
    }
    weights_[link] = has_costs ? std::min(weights_[link], kVast) : 0;
    for (const Index edge : {forward_of(link), backward_of(link)}) rooms_[edge] = std::min(rooms_[edge], reach);
  }
}

std::optional<Span> RoughCosts::span(Index link, bool has_tail, bool has_head, const Choices& choices) const {
  const Index forward = forward_of(link);
  if (!choices.allows(network_.tail(forward), has_tail) || !choices.allows(network_.head(forward), has_head))
    return std::nullopt;
  // As Choices::rooms() does it. Rounding keeps every sign, so only signs tell that a span is empty.
  std::array<double, 2> rooms = {rooms_[forward], rooms_[reverse(forward)]};
  if (has_tail != has_head) {
    const Index closed = has_tail ? forward : reverse(forward);
    if (!closable[closed]) return std::nullopt;
    rooms[reverse(closed) % 2] = std::min(rooms[reverse(closed) % 2], -needs_[closed]);
  }
  for (const Index edge : {forward, reverse(forward)}) {
    if (!choices.has_edges() || choices.is_open(choices.of_edge(edge))) continue;
    const bool is_used = choices.is_settled_as(choices.of_edge(edge), true);
    double& room = rooms[(is_used ? reverse(edge) : edge) % 2];
    room = std::min(room, is_used ? -step_ : 0);
  }
  if (std::max(rooms[0], rooms[1]) <= 0 && std::min(rooms[0], rooms[1]) < 0) return std::nullopt;
  return Span{std::min(-rooms[1], rooms[0]), std::max(-rooms[1], rooms[0])};
}

double RoughCosts::cheapest_change(Index link, Span span, double rate) const {
  const double weight = weights_[link];
  const double size =
      weight == 0 ? HUGE_VAL
                  : real_power(std::abs(rate) / (exponent_ * weight), std::min(1 / (exponent_ - 1), kVast)) / weight;
  return span.nearest(rate == 0 ? 0 : std::copysign(size, -rate));
}

double RoughCosts::least_value(Index link, Span span, double rate) const {
  // A convex cost lies above its tangent at any point.
  const double change = cheapest_change(link, span, rate);
  const double own = cost(link, change);
  const double slope = rate + (change == 0 ? 0 : exponent_ * own / change);
  return own + rate * change + std::min(slope * (span.least - change), slope * (span.most - change));
}

}  // namespace trimf::rerouting
