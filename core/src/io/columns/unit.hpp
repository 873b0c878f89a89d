#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "trimf/number/amount.hpp"

namespace trimf {

struct Unit {
  // Units of one kind convert into each other. Empty for a plain number, such as "thousands".
  std::string kind;
  Amount size = 1;

  friend bool operator==(const Unit&, const Unit&) = default;
};

// Reads "MW", "m³/s", "tonnes per day" or "k€". Nothing for a text that is not surely a unit.
std::optional<Unit> known_unit(std::string_view text);

bool is_percent(std::string_view unit);

}  // namespace trimf
