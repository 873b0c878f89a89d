#include "non_data_rows.hpp"

#include <algorithm>
#include <cmath>

#include "../columns/cell_text.hpp"
#include "trimf/number/parse.hpp"

namespace trimf {

bool is_total_label(std::string_view cell) {
  constexpr std::string_view kWords =
      " total totals subtotal sum summe gesamt totale somme suma all average mean count σ Σ ∑ ";
  while (cell.ends_with(':') || cell.ends_with('.')) cell.remove_suffix(1);
  return is_among(ascii_lower(cell.substr(0, cell.find_first_of(" :"))), kWords) ||
         is_among(ascii_lower(cell.substr(cell.rfind(' ') + 1)), kWords);
}

bool NonDataRows::no_arc_follows(const Row& row, std::string_view rest) {
  if (next_arc_line_ > row.line) return next_arc_line_ == UINT32_MAX;
  RowScanner scanner(rest, layout_.delimiter, row.line + 1);
  for (Row next; scanner.next(next);) {
    if (next.is_comment() || !reads_as_arc({next.cells.begin(), next.cells.end()}, layout_)) continue;
    next_arc_line_ = next.line;
    return false;
  }
  next_arc_line_ = UINT32_MAX;
  return true;
}

// Returns whether the cell's number equals the sum of all capacities read so far, apart from rounding.
bool NonDataRows::equals_capacity_sum(std::string_view capacity) {
  if (sum_checks_left_ == 0) return false;
  --sum_checks_left_;
  constexpr double kRounding = 1e-9;
  std::string plain(split_unit(capacity).number);
  std::replace(plain.begin(), plain.end(), ',', '.');
  const ParsedAmount given = parse_amount(plain);
  if (given.fault != NumberFault::kNone || given.value.is_infinite() || context_.draft.arc_count() < 2) return false;
  double sum = 0;
  for (Arc arc = 0; arc < context_.draft.arc_count(); ++arc) {
    const Amount amount = context_.draft.amount(arc, Field::kCapacity).value_or(0);
    if (amount.is_infinite()) return false;
    sum += amount.to_double();
  }
  return std::abs(sum - given.value.to_double()) <= kRounding * sum;
}

bool NonDataRows::should_skip(const Row& row, std::string_view rest) {
  const auto cell = [&](Field field) {
    const std::size_t column = layout_.column_of(field);
    return layout_.has(field) && column < row.cells.size() ? row.cells[column] : std::string_view();
  };
  const auto is_known = [&](Field end) { return context_.draft.nodes.find(strip_apostrophe(cell(end))) != kNoNode; };
  if (is_known(Field::kFrom) || is_known(Field::kTo)) return false;
  const bool has_ends = !cell(Field::kFrom).empty() && !cell(Field::kTo).empty();
  const std::string_view label =
      *std::find_if(row.cells.begin(), row.cells.end(), [](std::string_view each) { return !each.empty(); });
  const bool is_named_total =
      is_total_label(label) || (!has_ends && (any_of(row.cells, is_total_label) ||
                                              is_among(ascii_lower(label), " max min maximum minimum median ")));

  // A row is a total if it shows two signs: a label such as "Total", and a missing node name or capacity. One sign is
  // enough if no arc follows the row and its capacity is the sum of all the others. That case is needed for pandas,
  // whose row of totals has no empty cell, because it "sums" the node names by concatenating them.
  if ((is_named_total && (!has_ends || cell(Field::kCapacity).empty())) ||
      ((is_named_total || !has_ends) && no_arc_follows(row, rest) && equals_capacity_sum(cell(Field::kCapacity)))) {
    context_.warn(row.line, {"this row is a total, and is left out."});
    return true;
  }
  if (any_of(kAmountFields, [&](Field field) { return looks_like_amount(cell(field)); })) return false;
  const bool is_prose = row.cells.size() != layout_.columns.size() ||
                        row.cells.front().find(':') != std::string_view::npos || cell(Field::kCapacity).empty();
  if (has_ends && !(is_prose && context_.draft.arc_count() > 0 && no_arc_follows(row, rest))) return false;
  context_.warn(row.line, {in_quotes(label), " is a note and no arc, so it is left out."});
  return true;
}

}  // namespace trimf
