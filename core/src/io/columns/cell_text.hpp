// Functions that classify or split the text of a cell, without knowing which column it is in.
#pragma once

#include "../read_context.hpp"
#include "trimf/text.hpp"

namespace trimf {

// Removes a leading apostrophe. Spreadsheets use one to mark a cell as text, and it is not part of the value.
inline std::string_view strip_apostrophe(std::string_view cell) {
  return !cell.empty() && cell.front() == '\'' ? trimmed(cell.substr(1)) : cell;
}

// Returns whether the text means "no value", as "NA", "null" and "-" do. There are two exceptions:
// - The result is always false in the capacity column, because a capacity is required.
// - The result is false for a dash in a weight column. The dash may mean 0, but an empty weight is read as 1.
bool is_missing_value_marker(std::string_view text, Field field);
// Returns whether the cell consists of one or more digits and nothing else.
bool is_digits(std::string_view cell);
// Returns whether the cell starts with a digit, or is a word for infinity, after any sign, bracket or currency symbol.
bool looks_like_amount(std::string_view cell);
bool has_amount(const Strings& cells);
// Returns whether the cell is a sign such as "<=", which a spreadsheet model puts between the sides of a constraint.
bool is_relation(std::string_view cell);

struct NumberWithUnit {
  std::string_view number;
  std::string_view unit;
};

// Splits a cell such as "6,00 €", "$6" or "12 m³/s" into its number and its unit. If the cell has no unit, the whole
// cell is returned as the number.
NumberWithUnit split_unit(std::string_view cell);

// Returns the row's cell in the given column, or an empty string if the row is too short.
inline std::string_view cell_at(const Strings& cells, std::size_t column) {
  return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
}

// Returns whether more than a third of the column's non-empty cells look like numbers.
bool column_holds_amounts(const std::vector<Strings>& rows, std::size_t column);

// Returns whether the column only numbers the rows: it counts up from 0 or from 1.
bool column_numbers_rows(const std::vector<Strings>& rows, std::size_t column);

}  // namespace trimf
