#include "hash_row_classifier.hpp"

#include <algorithm>

#include "../columns/cell_text.hpp"

namespace trimf {

HashRowClassifier::HashRowClassifier(const HeadSample& sample, const ColumnMapping& mapping,
                                     std::uint32_t last_header_line) {
  for (const SampledRow& row : sample.rows) {
    if (row.line <= last_header_line) continue;
    has_rows_without_hash_ = has_rows_without_hash_ || !row.is_comment;
    rows_start_with_numbers_ = rows_start_with_numbers_ || looks_like_amount(row.cells.front());
    const std::string_view name =
        cell_at(row.cells, std::max(mapping.column_of(Field::kFrom), mapping.column_of(Field::kTo)));
    if (name.starts_with('#')) hash_names_.emplace_back(name);
  }
}

bool HashRowClassifier::is_arc(std::string_view first_cell, const ReadContext& context) const {
  if (context.user_chose(Choice::kHashComments)) return false;
  if (context.user_chose(Choice::kHashArcs) || contains(hash_names_, first_cell)) return true;
  if (first_cell.size() < 2 || first_cell[1] == ' ') return false;
  return !has_rows_without_hash_ || (is_digit(first_cell[1]) && (!rows_start_with_numbers_ || !hash_names_.empty()));
}

}  // namespace trimf
