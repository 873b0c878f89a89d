#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "trimf/number/amount.hpp"

namespace trimf {

enum class NumberFault { kNone, kNotANumber, kZeroDenominator, kTooManyDigits, kExponentTooLarge };

struct ParsedAmount {
  Amount value;
  NumberFault fault = NumberFault::kNone;
};

// Reads `12`, `-0.1`, `2.5e3`, `1/3`, `inf`, `Infinity` or `∞` exactly. The limits hold for each side of a fraction.
ParsedAmount parse_amount(std::string_view text);

// Why `text` cannot be read, as a clause that begins with the text in quotes.
std::string explain_fault(std::string_view text);

}  // namespace trimf
