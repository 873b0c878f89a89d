#pragma once

#include <string_view>
#include <vector>

#include "trimf/model/edge.hpp"

namespace trimf {

// Repair raises allowances until the inverse problem is feasible. Inverse moves bounds until the flow is maximum.
enum class Problem : std::uint8_t { kRepair, kInverse };

enum class Distance : std::uint8_t { kLk, kLinf, kHammingSum, kHammingMax };

std::string_view distance_name(Distance distance);

struct Objective {
  Distance distance = Distance::kLk;
  // From 1 to 100. Only lk has one.
  Amount k = 1;
  // Takes every β as 0 and locked.
  bool fixed_lower = false;

  // Refuses an unknown distance or a k out of range. Empty texts give the defaults.
  static Objective parse(std::string_view distance, std::string_view k, bool fixed_lower = false);

  // Whether prices add up; otherwise the largest counts.
  [[nodiscard]] bool is_sum() const { return distance == Distance::kLk || distance == Distance::kHammingSum; }
  // A price is weight · size^exponent().
  [[nodiscard]] Amount exponent() const {
    if (distance == Distance::kLk) return k;
    return distance == Distance::kLinf ? 1 : 0;
  }
  [[nodiscard]] bool is_exact() const { return exponent().is_whole(); }

  friend bool operator==(const Objective&, const Objective&) = default;
};

struct Question {
  Problem problem = Problem::kRepair;
  Objective objective{};
  // For the inverse problem: edges whose allowance a repair has raised to their slack, in rising order.
  std::vector<Edge> loosened{};
};

// Exact, or for a fractional k rounded to the digits that can be trusted.
std::string cost_text(const Amount& cost, const Objective& objective);

}  // namespace trimf
