#pragma once

#include "trimf/problems/pricing.hpp"

namespace trimf {

struct ChangeText {
  Field field;
  std::string old_value;
  std::string new_value;
  std::string price;
};

// Writes out what change_of gives. An answer may have a million changes, so decimals that fit 64 bits are printed
// without a fraction being made of each.
class ChangePrinter {
 public:
  // Both must outlive this.
  ChangePrinter(const Instance& instance, const Question& question);

  ChangeText operator()(Edge edge) const;

 private:
  [[nodiscard]] std::optional<ChangeText> in_decimals(Edge edge) const;

  const Instance& instance_;
  const Question& question_;
  // The decimal places of the two scales. Nothing where one is no power of ten.
  std::optional<int> amount_places_;
  std::optional<int> weight_places_;
  // Nothing where it is a fraction.
  std::optional<int> exponent_;
};

}  // namespace trimf
