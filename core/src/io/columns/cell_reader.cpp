#include "cell_reader.hpp"

#include "cell_text.hpp"
#include "unit.hpp"

namespace trimf {
CellReader::CellReader(const ColumnMapping& mapping, std::uint32_t line, ReadContext& context)
    : header_line_(line), context_(context), numbers_(context) {
  splitters_.reserve(kAmountFields.size());
  for (const Field field : kAmountFields) splitters_.emplace_back(field, mapping, context);
  for (std::size_t column = 0; column < mapping.headings.size(); ++column) {
    const std::optional<Field> field = mapping.columns[column];
    if (field && is_amount(*field)) units_[index(*field)] = mapping.headings[column].unit;
  }
}

void CellReader::set(Arc arc, Field field, std::string_view text) {
  if (text.empty()) return;
  if (text.find('/') == std::string_view::npos) {
    set_amount(arc, field, text);
  } else {
    for (const PairSplitter::FieldText& part : splitters_[index(field)].split(text, context_.draft.lines[arc]))
      set_amount(arc, part.field, part.text);
  }
}

void CellReader::set_amount(Arc arc, Field field, std::string_view text) {
  if (numbers_.set(arc, field, text)) return;
  if (is_missing_value_marker(text, field)) {
    if (!has_warned_of_markers_)
      context_.warn(context_.draft.lines[arc], {in_quotes(text), " is read as an empty cell."});
    has_warned_of_markers_ = true;
    return;
  }
  CellUnit& cell_unit = cell_units_[index(field)];
  const auto [number, unit] = split_unit(text);
  // A weight or a capacity of "50%" is read as 0.5. In any other column, "50%" might instead mean half of the arc's
  // capacity, so its meaning is decided after all cells are read.
  if (unit == "%" && (is_weight(field) || field == Field::kCapacity) && numbers_.set(arc, field, number)) {
    has_capacity_in_percent_ = has_capacity_in_percent_ || field == Field::kCapacity;
    return divide_by_100(arc, field);
  }
  if (!unit.empty() && (cell_unit.arcs.empty() || is_same_unit(unit, cell_unit.unit)) &&
      numbers_.set(arc, field, number)) {
    if (cell_unit.arcs.empty()) cell_unit.unit = unit;
    cell_unit.arcs.push_back(arc);
    return;
  }
  if (cell_unit.other_unit.empty() && !cell_unit.arcs.empty()) cell_unit.other_unit = unit;
  context_.draft.set_text(arc, field, text);
}

// Divides the cell's value by 100, so that "50%", stored as 50, becomes 0.5. If the result cannot be stored, the "%" is
// put back, so that validation reports the cell as invalid.
void CellReader::divide_by_100(Arc arc, Field field) {
  Column& column = context_.draft.column(field);
  const auto amount = column.amount(arc);
  if (!amount || !column.set_amount(arc, *amount / 100)) column.set_text(arc, column.text(arc) + "%");
  units_[index(field)].clear();
}

// Finishes a column in which some cells had a unit, as in "6 MW". Those cells were stored without the unit ("6").
// If the whole column is in that unit, the unit is recorded for the column. Otherwise those cells get their unit back,
// so that validation rejects them: a lone "5k" among plain numbers must not be read as 5.
void CellReader::resolve_cell_unit(Field field) {
  const CellUnit& cell_unit = cell_units_[index(field)];
  if (cell_unit.arcs.empty()) return;
  if (cell_unit.unit == "%" && (has_capacity_in_percent_ || context_.user_chose(Choice::kPlainPercent))) {
    for (const Arc arc : cell_unit.arcs) divide_by_100(arc, field);
    if (!has_capacity_in_percent_) context_.record_choice(Choice::kPlainPercent);
    return;
  }
  Column& column = context_.draft.column(field);
  // Zero and infinity are the same in every unit, so only other numbers need one.
  const auto needs_unit = [&](std::size_t arc) {
    const Cell cell = column.cell(arc);
    return cell.tag() == Cell::kOther || (cell.is_decimal() && cell.payload() != 0);
  };
  std::ptrdiff_t without_unit = -count_if(cell_unit.arcs, needs_unit);
  for (Arc arc = 0; arc < context_.draft.arc_count(); ++arc) without_unit += needs_unit(arc) ? 1 : 0;
  const std::uint32_t line = context_.draft.lines[cell_unit.arcs.front()];
  if (cell_unit.other_unit.empty() && (without_unit == 0 || is_same_unit(cell_unit.unit, units_[index(field)]))) {
    units_[index(field)] = cell_unit.unit;
    if (!is_percent(cell_unit.unit))
      context_.warn(
          line, {heading(field), " is in ", in_quotes(cell_unit.unit), " throughout, so only its numbers are read."});
    return;
  }
  context_.warn(line, {heading(field), " is partly in ", in_quotes(cell_unit.unit), " and partly ",
                       cell_unit.other_unit.empty() ? "in plain numbers" : "in " + in_quotes(cell_unit.other_unit),
                       ". Write all of it in one unit."});
  for (const Arc arc : cell_unit.arcs) column.set_text(arc, join({column.text(arc), " ", cell_unit.unit}));
}

void CellReader::finish(char delimiter) {
  for (PairSplitter& each : splitters_) each.finish(header_line_);
  numbers_.resolve_ambiguous(delimiter);
  for (const Field field : kAmountFields) resolve_cell_unit(field);
  reconcile_units(units_, header_line_, context_);
}

}  // namespace trimf
