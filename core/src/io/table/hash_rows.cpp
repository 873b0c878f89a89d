#include "hash_rows.hpp"

#include <algorithm>

#include "../columns/cell_text.hpp"

namespace trimf {

HashRows::HashRows(const Top& top, const Meaning& meaning, std::uint32_t header_line) {
  for (const TopRow& row : top.rows) {
    if (row.line <= header_line) continue;
    has_plain_rows_ = has_plain_rows_ || !row.is_comment;
    rows_start_with_numbers_ = rows_start_with_numbers_ || is_like_amount(row.cells.front());
    const std::string_view name =
        cell_at(row.cells, std::max(meaning.column_of(Field::kFrom), meaning.column_of(Field::kTo)));
    if (name.starts_with('#')) names_.emplace_back(name);
  }
}

bool HashRows::is_arc(std::string_view first_cell, const Job& job) const {
  if (job.is_first_edition() || job.chose(Choice::kHashComments)) return false;
  if (job.chose(Choice::kHashArcs) || std::find(names_.begin(), names_.end(), first_cell) != names_.end()) return true;
  if (first_cell.size() < 2 || first_cell[1] == ' ') return false;
  return !has_plain_rows_ || (is_digit(first_cell[1]) && (!rows_start_with_numbers_ || !names_.empty()));
}

}  // namespace trimf
