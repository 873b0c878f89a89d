// The textbook's "2/6" for a flow and a capacity, which is otherwise a third.
#pragma once

#include "meaning.hpp"

namespace trimf {

// Watches one column for cells with strokes.
class Pairs {
 public:
  struct Part {
    Field field;
    std::string_view text;
  };

  Pairs(Field field, const Meaning& meaning, Job& job);

  // The amounts in a cell, for those fields that no other column holds.
  std::vector<Part> split(std::string_view text, std::uint32_t line);
  // Says how the strokes were read, or asks. `line` is the header's.
  void finish(std::uint32_t line);

 private:
  [[nodiscard]] bool is_free(Field field) const { return field == field_ || !meaning_.has(field); }

  Field field_;
  const Meaning& meaning_;
  Job& job_;
  // Empty where a stroke makes a fraction.
  std::vector<Field> parts_;
  const Heading* heading_ = nullptr;
  Arc stroked_ = 0;
  // Nobody writes the fraction 0/4.
  bool has_zero_on_top_ = false;
  std::string example_;
  std::uint32_t example_line_ = 0;
};

}  // namespace trimf
