// Combines a header of several rows into one heading per column. The extra rows may hold group titles above the names,
// the second halves of names, or units.
#include <algorithm>

#include "../columns/cell_text.hpp"
#include "../columns/unit.hpp"
#include "table_layout.hpp"

namespace trimf {
namespace {

// Combines a column's cells from two header rows into one heading: "capacity" above "MW" gives "capacity (MW)". This
// function is for a lower row that is not a complete header by itself.
//
// `group` is normally the same as `upper`. If `upper` is empty, `group` is the nearest text to its left. That text may
// be a title that spans several columns, since a spreadsheet saves a merged cell's text only in the first one.
std::string join_heading(const std::string& upper, const std::string& group, std::string_view lower,
                         const ReadContext& context) {
  if (lower.empty() || lower == upper || lower == "-") return upper;
  for (const std::string& both : {join({group, " ", lower}), join({lower, " ", group})}) {
    if (!group.empty() && context.heuristics.parse_heading(both).certainty >= Certainty::kSynonym) return both;
  }
  if (upper.empty() || context.heuristics.parse_heading(lower).certainty != Certainty::kNone) return std::string(lower);
  return lower.starts_with('(') || lower.starts_with('[') ? join({upper, " ", lower}) : join({upper, " (", lower, ")"});
}

// Combines a column's cells from two header rows, when the lower row is a complete header by itself. The upper row may
// then be just a title, so it is ignored except in these cases:
// - The lower cell is empty.
// - The upper cell is a unit: "MW" above "capacity" gives "capacity (MW)".
// - The two cells together name a column of weights: "weight" above "delta" gives "weight delta", the field w_delta.
std::string amend_heading(const std::string& upper, const std::string& group, const std::string& lower,
                          const ReadContext& context) {
  if (lower.empty()) return upper;
  if (known_unit(upper) && is_amount(context.heuristics.parse_heading(lower).field))
    return join({lower, " (", upper, ")"});
  const std::string both = join({group, " ", lower});
  return is_weight(context.heuristics.parse_heading(both).field) ? both : lower;
}

std::ptrdiff_t unit_count(const ColumnMapping& mapping) {
  return count_if(mapping.headings,
                  [](const Heading& each) { return each.certainty != Certainty::kNone && known_unit(each.unit); });
}

// Returns whether the row below a header holds units. A row of units has no node names in its "from" and "to" columns.
// That is how it differs from an arc whose capacity is mistyped as text.
bool is_row_of_units(const Strings& cells, const ColumnMapping& mapping) {
  const auto is_no_name = [&](Field end) {
    const std::string_view cell = cell_at(cells, mapping.column_of(end));
    return cell == mapping.headings[mapping.column_of(end)].text || cell.starts_with('(') || cell.starts_with('[') ||
           is_among(ascii_lower(cell), "  - – — id name node text string unit units unit: units: ");
  };
  if (mapping.missing) return false;
  // Also accept a row that describes the columns, such as "station, station, trains/h" under "from, to, capacity".
  const auto cell = [&](Field field) { return cell_at(cells, mapping.column_of(field)); };
  const bool describes_columns = cell(Field::kFrom) == cell(Field::kTo) && !looks_like_amount(cell(Field::kCapacity)) &&
                                 known_unit(cell(Field::kCapacity));
  return describes_columns || (is_no_name(Field::kFrom) && is_no_name(Field::kTo));
}

Strings cells_under(const TableLayout& layout, const SampledRow& lower) {
  if (!is_aligned(layout.delimiter) || lower.cells.size() == layout.columns.size()) return lower.cells;
  Row row;
  row.text = lower.text;
  align_to_header(layout, row);
  return {row.cells.begin(), row.cells.end()};
}

}  // namespace

bool Heuristics::is_title(const Heading& corner, const std::vector<Strings>& rows) const {
  if (corner.certainty == Certainty::kNone && corner.pair_fields.empty()) return true;
  return column_numbers_rows(rows, 0) || all_of(rows, [](const Strings& row) { return row.front().empty(); });
}

bool join_header_row(TableLayout& layout, const HeadSample& sample, std::size_t at, const ReadContext& context) {
  const SampledRow& lower = sample.rows[at];
  const auto is_amount_cell = [](const std::string& cell) {
    return looks_like_amount(cell) && (is_digits(cell) || !known_unit(cell));
  };
  if (lower.is_comment || any_of(lower.cells, is_amount_cell) || (is_aligned(layout.delimiter) && layout.missing))
    return false;
  Strings cells = cells_under(layout, lower);
  if (cells.empty()) return false;
  const bool has_units_below = is_row_of_units(cells, layout);
  if (has_units_below) {
    for (const Field end : {Field::kFrom, Field::kTo}) {
      if (layout.column_of(end) < cells.size()) cells[layout.column_of(end)].clear();
    }
  }
  const ColumnMapping lower_only = map_columns(cells, context);
  Strings headings;
  std::string group;
  for (std::size_t column = 0; column < std::max(layout.headings.size(), cells.size()); ++column) {
    const std::string upper = column < layout.headings.size() ? layout.headings[column].text : "";
    if (!upper.empty()) group = upper;
    const bool is_title = column == 0 && cells.front().empty() && layout.missing &&
                          layout.columns.front() != Field::kFrom &&
                          context.heuristics.is_title(layout.headings.front(), rows_below(sample, lower.line));
    const std::string cell(cell_at(cells, column));
    headings.push_back(is_title ? ""
                                : (lower_only.missing ? join_heading(upper, group, cell, context)
                                                      : amend_heading(upper, group, cell, context)));
  }
  ColumnMapping both = map_columns(headings, context);
  const int gain = both.field_count() - std::max(layout.field_count(), lower_only.field_count());
  const bool has_units_above = !lower_only.missing && unit_count(both) > unit_count(lower_only);
  if (gain < 0 || !(gain > 0 || has_units_above || has_units_below)) return false;
  if (layout.header_start_line == 0) layout.header_start_line = layout.last_header_line;
  if (!has_units_below) layout.header_text = lower.text;
  layout.last_header_line = lower.line;
  static_cast<ColumnMapping&>(layout) = std::move(both);
  return true;
}

}  // namespace trimf
