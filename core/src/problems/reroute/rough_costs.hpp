// The links' rooms and costs in floating point, for answers below a cutoff. Every figure is within 1e-10 of its exact
// value, or errs toward a lower cost and more room.
#pragma once

#include "choices.hpp"
#include "pricing.hpp"
#include "real_power.hpp"

namespace trimf::rerouting {

// The changes from `least` to `most`.
struct Span {
  double least;
  double most;

  [[nodiscard]] double nearest(double change) const { return std::max(least, std::min(change, most)); }
};

// Changes count in a typical need, and costs in the cutoff. Under a largest, and with no cutoff, every cost is 0: then
// the only question is whether a flow exists.
class RoughCosts {
 public:
  RoughCosts(const Network& network, const Pricing& pricing, const Amount& cutoff);

  const Amount cutoff;
  const std::vector<bool> closable;
  const bool has_costs;
  // Whether the cheapest change may be anywhere in a span, and not only at its ends or nearest 0.
  const bool is_curved;

  // The changes of a link whose tail and head are each on the source side or not. Nothing where `choices` leave none.
  [[nodiscard]] std::optional<Span> span(Index link, bool has_tail, bool has_head, const Choices& choices) const;

  [[nodiscard]] double cost(Index link, double change) const {
    if (exponent_ == 0) return change == 0 ? 0 : weights_[link];
    return real_power(weights_[link] * std::abs(change), exponent_);
  }

  // For a curved cost: about where cost + rate · change is least, and a value that it stays above throughout the span.
  [[nodiscard]] double cheapest_change(Index link, Span span, double rate) const;
  [[nodiscard]] double least_value(Index link, Span span, double rate) const;

 private:
  void take_costs(const Pricing& pricing, const Integer& typical_need);

  const Network& network_;
  double exponent_;
  // One whole unit of the network.
  double step_ = 1;
  std::vector<double> rooms_;
  std::vector<double> needs_;
  // By link. Where sizes count, it is inside the power.
  std::vector<double> weights_;
};

}  // namespace trimf::rerouting
