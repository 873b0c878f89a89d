#pragma once

#include <optional>
#include <string>

#include "trimf/number/amount.hpp"

namespace trimf {

// A decimal where that ends, else p/q, or `inf`.
std::string to_text(const Amount& amount);

// The same for digits · 10^-places, which is not negative, without the cost of an Amount.
std::string decimal_text(std::int64_t digits, int places);

// A text that parse_amount reads back as `amount`, if the limits allow one.
std::optional<std::string> to_readable_text(const Amount& amount);

// Rounded to `digits` significant digits, with an exponent where it is very large or small.
std::string to_rounded_text(const Amount& amount, int digits);

}  // namespace trimf
