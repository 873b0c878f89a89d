#pragma once

#include "conversion.hpp"
#include "local_numbers.hpp"
#include "meaning.hpp"

namespace trimf {

// Turns the texts under amounts' headings into the draft's cells. What it cannot read stays as text, for validation.
class CellReader {
 public:
  // `line` is the header's.
  CellReader(const Meaning& meaning, std::uint32_t line, Job& job);

  void set(Arc arc, Field field, std::string_view text);
  // See LocalNumbers.
  [[gnu::always_inline]] bool set_short(Arc arc, Field field, std::string_view text) {
    return numbers_.set_short(arc, field, text);
  }
  // Settles what only whole columns show, or asks.
  void finish(char delimiter);

 private:
  void set_one(Arc arc, Field field, std::string_view text);

  const Meaning& meaning_;
  std::uint32_t line_;
  Job& job_;
  LocalNumbers numbers_;
  ColumnUnits units_;
  bool has_warned_of_gaps_ = false;
};

}  // namespace trimf
