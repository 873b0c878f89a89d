#pragma once

#include "trimf/number/amount.hpp"

namespace trimf {

// digits · 10^exponent, with exactly kDigits digits, or zero.
struct Rounded {
  static constexpr int kDigits = 13;

  std::int64_t digits = 0;
  int exponent = 0;

  [[nodiscard]] Amount amount() const { return Amount::decimal(digits, exponent); }
};

// A natural logarithm in fixed point. Fractional powers go through it, because std::pow differs between platforms
// and overflows long before 2000^99.5. Powers up to 100 of numbers within the limits come out right to about 1e-12.
class Logarithm {
 public:
  // An exponent, converted once so that many logarithms can be multiplied by it quickly.
  class Factor {
   public:
    explicit Factor(const Amount& value);

   private:
    friend Logarithm;
    std::int64_t fixed_;
  };

  // The value must be positive.
  explicit Logarithm(const Integer& value);

  Logarithm& operator+=(const Logarithm& other);
  Logarithm& operator-=(const Logarithm& other);
  Logarithm& operator*=(const Factor& factor);

  [[nodiscard]] Rounded exponential() const;

 private:
  Int128 fixed_;
};

// value^(1/degree), for a value of 0 or more and a degree from 1 to 100.
double root(const Amount& value, const Amount& degree);

}  // namespace trimf
