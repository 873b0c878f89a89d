#include "cell_reader.hpp"

#include "cell_text.hpp"

namespace trimf {
namespace {

// How R, pandas and databases write that there is no value. In accounts a dash is 0, which an empty weight is not.
bool marks_a_gap(std::string_view text, Field field) {
  if (field == Field::kCapacity) return false;
  return is_among(ascii_lower(text), " na <na> n/a nan null none ") || (!is_weight(field) && is_among(text, " - – — "));
}

}  // namespace

CellReader::CellReader(const Meaning& meaning, std::uint32_t line, Job& job)
    : meaning_(meaning), line_(line), job_(job), numbers_(job) {
  if (job.is_first_edition()) return;
  for (std::size_t column = 0; column < meaning.headings.size(); ++column) {
    const std::optional<Field> field = meaning.columns[column];
    if (field && is_amount(*field)) units_[index(*field)] = meaning.headings[column].unit;
  }
}

void CellReader::set(Arc arc, Field field, std::string_view text) {
  if (text.empty()) return;
  if (!job_.is_first_edition()) return set_one(arc, field, text);
  if (!numbers_.set(arc, field, text)) job_.draft.set_text(arc, field, text);
}

void CellReader::set_one(Arc arc, Field field, std::string_view text) {
  if (numbers_.set(arc, field, text)) return;
  if (marks_a_gap(text, field)) {
    if (!has_warned_of_gaps_) job_.warn(job_.draft.lines[arc], {in_quotes(text), " is read as an empty cell."});
    has_warned_of_gaps_ = true;
    return;
  }
  job_.draft.set_text(arc, field, text);
}

void CellReader::finish(char delimiter) {
  numbers_.settle(delimiter);
  settle_units(units_, line_, job_);
}

}  // namespace trimf
