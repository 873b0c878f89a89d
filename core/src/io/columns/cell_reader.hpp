#pragma once

#include "conversion.hpp"
#include "local_numbers.hpp"
#include "pairs.hpp"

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
  void note_decimal_point() { numbers_.note_decimal_point(); }
  // Settles what only whole columns show, or asks.
  void finish(char delimiter);

 private:
  // The unit that a column's cells carry, which is that of the first to have one.
  struct Carried {
    std::string unit;
    std::vector<Arc> arcs;
    // The first cell's other unit, if any has one.
    std::string other;
  };

  void set_one(Arc arc, Field field, std::string_view text);
  void settle_carried(Field field);
  void take_hundredth(Arc arc, Field field);

  std::uint32_t line_;
  Job& job_;
  LocalNumbers numbers_;
  ColumnUnits units_;
  // By field.
  std::vector<Pairs> pairs_;
  std::array<Carried, kAmountFields.size()> carried_;
  bool has_warned_of_gaps_ = false;
  bool has_capacity_in_percent_ = false;
};

}  // namespace trimf
