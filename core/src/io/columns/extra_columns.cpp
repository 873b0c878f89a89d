#include "extra_columns.hpp"

#include "cell_text.hpp"
#include "trimf/number/print.hpp"
#include "unit.hpp"
#include "unit_conversion.hpp"

namespace trimf {

ExtraColumns::ExtraColumns(ReadContext& context)
    : context_(context), rows_context_{context.options, context.heuristics, context.progress, context.reading, rows_} {
  rows_context_.file = context.file;
}

std::size_t ExtraColumns::add_column(NamedUnit unit) {
  states_.push_back({std::move(unit)});
  return states_.size() - 1;
}

void ExtraColumns::set(std::size_t column, std::string_view text, bool is_padded) {
  if (text.empty()) return;
  const Arc row = rows_.arc_count() - 1;
  const auto field = static_cast<Field>(column);
  ColumnState& state = states_[column];
  const bool is_negative = text.front() == '-';
  const std::string_view size = text.substr(is_negative ? 1 : 0);
  if ((is_padded && !is_negative && numbers_.set_short(row, field, size)) ||
      (!size.starts_with('-') && numbers_.set(row, field, strip_apostrophe(size)))) {
    state.has_plain_numbers = state.has_plain_numbers || sizes(column).cell(row).payload() != 0;
  } else if (!set_with_unit(column, size)) {
    // The cell is not a number. It is kept as it is, for validation to report.
    if (!is_missing_value_marker(text, Field::kFlow)) rows_.columns[column].set_text(row, strip_apostrophe(text));
    return;
  }
  if (state.is_unit_in_cells && state.has_plain_numbers) {
    context_.fail(rows_.lines[row], {state.unit.owner, " is partly in ", in_quotes(state.unit.unit),
                                     " and partly in plain numbers. Write all of it in one unit."});
  }
  if (!is_negative || sizes(column).cell(row).bits == 0) return;
  state.is_negative.resize(row + 1);
  state.is_negative[row] = true;
}

// Stores a cell such as "6 MW" and returns true, provided that the column has no other unit.
bool ExtraColumns::set_with_unit(std::size_t column, std::string_view text) {
  ColumnState& state = states_[column];
  const auto [number, unit] = split_unit(text);
  if (unit.empty() || is_percent(unit) || (!state.unit.unit.empty() && !is_same_unit(unit, state.unit.unit)) ||
      !numbers_.set(rows_.arc_count() - 1, static_cast<Field>(column), number))
    return false;
  if (state.unit.unit.empty()) {
    state.unit.unit = unit;
    state.is_unit_in_cells = true;
  }
  return true;
}

void ExtraColumns::finish(char delimiter, std::uint32_t header_line) {
  numbers_.resolve_ambiguous(delimiter);
  for (std::size_t column = 0; column < states_.size(); ++column) {
    const NamedUnit& unit = states_[column].unit;
    if (unit.unit.empty()) continue;
    if (context_.unit.unit.empty()) context_.unit = unit;
    const std::optional<Amount> factor = conversion_factor(unit, context_.unit, header_line, context_);
    for (Arc row = 0; factor && row < rows_.arc_count(); ++row) {
      const std::optional<Amount> size = sizes(column).amount(row);
      if (size && !size->is_infinite()) rows_.columns[column].set_text(row, to_text(*size * *factor));
    }
  }
}

std::string ExtraColumns::text(std::size_t column, Arc row) const {
  return (is_negative(column, row) ? "-" : "") + sizes(column).text(row);
}

Column ExtraColumns::signed_values(std::size_t column) const {
  Column values = sizes(column);
  for (Arc row = 0; row < states_[column].is_negative.size(); ++row) {
    if (is_negative(column, row)) values.set_text(row, text(column, row));
  }
  return values;
}

}  // namespace trimf
