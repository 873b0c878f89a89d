// What a cell's text looks like, before its column is known.
#pragma once

#include "../job.hpp"
#include "trimf/text.hpp"

namespace trimf {

// A leading apostrophe keeps a spreadsheet from running or retyping a cell, and is no part of it.
inline std::string_view unguarded(std::string_view cell) {
  return !cell.empty() && cell.front() == '\'' ? trimmed(cell.substr(1)) : cell;
}

// Digits alone.
bool is_whole(std::string_view cell);
// It starts as a number does, after any sign, bracket or currency, or it is unlimited.
bool is_like_amount(std::string_view cell);
bool has_amount(const Texts& cells);

struct Measure {
  std::string_view number;
  std::string_view unit;
};

// Parts "6,00 €", "$6" or "12 m³/s". The unit is empty where the text has no such form.
Measure split_unit(std::string_view cell);

// Empty past the end of a short row.
inline std::string_view cell_at(const Texts& cells, std::size_t column) {
  return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
}

// Whether the column holds something, and most of it is like amounts.
bool holds_amounts(const std::vector<Texts>& rows, std::size_t column);

}  // namespace trimf
