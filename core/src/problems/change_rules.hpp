#pragma once

#include <algorithm>

#include "trimf/number/logarithm.hpp"
#include "trimf/problems/pricing.hpp"

namespace trimf {

// The table at the top of pricing.hpp, in scaled amounts.
template <class Int>
class ChangeRules : public EdgeRules<Int> {
 public:
  ChangeRules(const ScaledColumns<Int>& columns, const Question& question)
      : EdgeRules<Int>(columns, question.objective.fixed_lower), columns_(columns), question_(question) {}

  [[nodiscard]] bool is_open(Edge edge) const { return is_repair() ? this->blocks(edge) : this->has_slack(edge); }

  [[nodiscard]] bool is_loosened(Edge edge) const {
    return std::binary_search(question_.loosened.begin(), question_.loosened.end(), edge);
  }

  // For an open edge: the size of the change that removes it, or cut::kUnremovable.
  [[nodiscard]] Int size(Edge edge) const {
    if (is_repair()) return this->is_locked(edge) ? Int(cut::kUnremovable) : this->shortfall(edge);
    return this->blocks(edge) && !is_loosened(edge) ? Int(cut::kUnremovable) : this->slack(edge);
  }

  [[nodiscard]] Field weight_field(Side side) const {
    return is_repair() ? allowance_weight_field(side) : bound_weight_field(side);
  }
  [[nodiscard]] Int weight(Edge edge) const { return columns_[weight_field(edge.side())][edge.arc()]; }

 private:
  [[nodiscard]] bool is_repair() const { return question_.problem == Problem::kRepair; }

  const ScaledColumns<Int>& columns_;
  const Question& question_;
};

// weight · size^k for a fractional k, from scaled amounts.
class FractionalPrice {
 public:
  FractionalPrice(const Integer& size_scale, const Integer& weight_scale, const Amount& k)
      : amounts_(size_scale), weights_(weight_scale), k_(k) {}

  [[nodiscard]] Rounded operator()(const Integer& weight, const Integer& size) const {
    if (weight == 0) return {};
    Logarithm log(size);
    log -= amounts_;
    log *= k_;
    log += Logarithm(weight);
    log -= weights_;
    return log.exponential();
  }

 private:
  Logarithm amounts_;
  Logarithm weights_;
  Logarithm::Factor k_;
};

inline int whole_exponent(const Objective& objective) {
  return static_cast<int>(objective.exponent().numerator().to_int64());
}

}  // namespace trimf
