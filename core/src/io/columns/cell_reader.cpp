#include "cell_reader.hpp"

#include <algorithm>

#include "cell_text.hpp"
#include "unit.hpp"

namespace trimf {
namespace {

// How R, pandas and databases write that there is no value. In accounts a dash is 0, which an empty weight is not.
bool marks_a_gap(std::string_view text, Field field) {
  if (field == Field::kCapacity) return false;
  return is_among(ascii_lower(text), " na <na> n/a nan null none ") ||
         (!is_weight(field) && is_among(text, " - – — . "));
}

}  // namespace

CellReader::CellReader(const Meaning& meaning, std::uint32_t line, Job& job) : line_(line), job_(job), numbers_(job) {
  if (job.is_first_edition()) return;
  pairs_.reserve(kAmountFields.size());
  for (const Field field : kAmountFields) pairs_.emplace_back(field, meaning, job);
  for (std::size_t column = 0; column < meaning.headings.size(); ++column) {
    const std::optional<Field> field = meaning.columns[column];
    if (field && is_amount(*field)) units_[index(*field)] = meaning.headings[column].unit;
  }
}

void CellReader::set(Arc arc, Field field, std::string_view text) {
  if (text.empty()) return;
  if (job_.is_first_edition()) {
    if (!numbers_.set(arc, field, text)) job_.draft.set_text(arc, field, text);
  } else if (text.find('/') == std::string_view::npos) {
    set_one(arc, field, text);
  } else {
    for (const Pairs::Part& part : pairs_[index(field)].split(text, job_.draft.lines[arc]))
      set_one(arc, part.field, part.text);
  }
}

void CellReader::set_one(Arc arc, Field field, std::string_view text) {
  if (numbers_.set(arc, field, text)) return;
  if (marks_a_gap(text, field)) {
    if (!has_warned_of_gaps_) job_.warn(job_.draft.lines[arc], {in_quotes(text), " is read as an empty cell."});
    has_warned_of_gaps_ = true;
    return;
  }
  Carried& carried = carried_[index(field)];
  const auto [number, unit] = split_unit(text);
  // These can be no share of the capacity, so 50% is a half.
  if (unit == "%" && (is_weight(field) || field == Field::kCapacity) && numbers_.set(arc, field, number)) {
    has_capacity_in_percent_ = has_capacity_in_percent_ || field == Field::kCapacity;
    return take_hundredth(arc, field);
  }
  if (!unit.empty() && (carried.arcs.empty() || is_same_unit(unit, carried.unit)) && numbers_.set(arc, field, number)) {
    if (carried.arcs.empty()) carried.unit = unit;
    carried.arcs.push_back(arc);
    return;
  }
  if (carried.other.empty() && !carried.arcs.empty()) carried.other = unit;
  job_.draft.set_text(arc, field, text);
}

void CellReader::take_hundredth(Arc arc, Field field) {
  Column& column = job_.draft.column(field);
  const auto amount = column.amount(arc);
  if (!amount || !column.set_amount(arc, *amount / 100)) column.set_text(arc, column.text(arc) + "%");
  units_[index(field)].clear();
}

// A unit is taken off only where it holds throughout: "5k" among plain numbers is not 5.
void CellReader::settle_carried(Field field) {
  const Carried& carried = carried_[index(field)];
  if (carried.arcs.empty()) return;
  if (carried.unit == "%" && (has_capacity_in_percent_ || job_.chose(Choice::kPlainPercent))) {
    for (const Arc arc : carried.arcs) take_hundredth(arc, field);
    if (!has_capacity_in_percent_) job_.take(Choice::kPlainPercent);
    return;
  }
  Column& column = job_.draft.column(field);
  const auto needs_unit = [&](std::size_t arc) {
    const Cell cell = column.cell(arc);
    return cell.tag() == Cell::kOther || (cell.is_decimal() && cell.payload() != 0);
  };
  std::ptrdiff_t without = -std::count_if(carried.arcs.begin(), carried.arcs.end(), needs_unit);
  for (Arc arc = 0; arc < job_.draft.arc_count(); ++arc) without += needs_unit(arc) ? 1 : 0;
  const std::uint32_t line = job_.draft.lines[carried.arcs.front()];
  if (carried.other.empty() && (without == 0 || is_same_unit(carried.unit, units_[index(field)]))) {
    units_[index(field)] = carried.unit;
    if (!is_percent(carried.unit))
      job_.warn(line,
                {heading(field), " is in ", in_quotes(carried.unit), " throughout, so only its numbers are read."});
    return;
  }
  job_.warn(line, {heading(field), " is partly in ", in_quotes(carried.unit), " and partly ",
                   carried.other.empty() ? "in plain numbers" : "in " + in_quotes(carried.other),
                   ". Write all of it in one unit."});
  for (const Arc arc : carried.arcs) column.set_text(arc, join({column.text(arc), " ", carried.unit}));
}

void CellReader::finish(char delimiter) {
  for (Pairs& each : pairs_) each.finish(line_);
  numbers_.settle(delimiter);
  for (const Field field : kAmountFields) settle_carried(field);
  settle_units(units_, line_, job_);
}

}  // namespace trimf
