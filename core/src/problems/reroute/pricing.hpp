// What a change costs, counted in the network's units.
#pragma once

#include "network.hpp"
#include "trimf/number/logarithm.hpp"
#include "trimf/problems/question.hpp"

namespace trimf::rerouting {

// The four distances, with ℓ1 apart from the other powers.
enum class Measure : std::uint8_t { kSumOfSizes, kSumOfPowers, kLargestSize, kSumOfWeights, kLargestWeight };

// weight · size^exponent as a whole number. For a fractional exponent that is rounded, in parts of resolution().
class WholePower {
 public:
  explicit WholePower(const Amount& exponent);

  // 0 where the size is.
  [[nodiscard]] Integer operator()(const Integer& weight, const Integer& size) const;
  [[nodiscard]] Integer resolution() const { return (*this)(1, 1); }

 private:
  int whole_;
  std::optional<Logarithm::Factor> fractional_;
};

class Pricing {
 public:
  Pricing(const Network& network, const Objective& objective);

  const Measure measure;
  const Amount exponent;
  const bool is_sum;

  // Of a change of whole units. cost_of_price() makes a cost of it, or of a sum of them.
  [[nodiscard]] Integer price(Index link, const Integer& size) const { return power_(network_.weights[link], size); }
  [[nodiscard]] Amount cost_of_price(const Integer& price) const { return {price, power_.resolution()}; }
  [[nodiscard]] Amount cost(const Flow& flow) const;
  // The least cost that it takes to keep within `rooms`, if no node had to balance.
  [[nodiscard]] Amount forced_cost(const Rooms& rooms) const;
  // By edge: whether closing it costs less than `cutoff`, taken alone.
  [[nodiscard]] std::vector<bool> closable_under(const Amount& cutoff) const;

  // Only answers below this are worth finding, once one of that cost is known.
  [[nodiscard]] Amount cutoff_for(const Amount& cost) const;
  // A bound above this, or from it on where it is `cutoff` itself, leaves no answer below `cutoff`.
  [[nodiscard]] Amount last_cost_under(const Amount& cutoff) const;
  // Raises a bound to the next cost that an answer can have.
  [[nodiscard]] Amount rounded_up(const Amount& bound) const;
  // The different weights, in rising order.
  [[nodiscard]] const std::vector<Integer>& weight_steps() const { return weight_steps_; }

 private:
  const Network& network_;
  WholePower power_;
  std::vector<Integer> weight_steps_;
};

}  // namespace trimf::rerouting
