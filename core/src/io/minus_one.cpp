#include "readers.hpp"
#include "trimf/text.hpp"

namespace trimf {

void resolve_minus_ones(ReadContext& context) {
  Column& capacities = context.draft.column(Field::kCapacity);
  const std::vector<Amount>& others = capacities.others();
  // Trimf's own JSON may hold an unfinished network, and must open as it was saved.
  if (context.reading.format == Format::kJson || !contains(others, Amount(-1))) return;
  const auto is_minus_one = [&](Cell cell) { return cell.tag() == Cell::kOther && others[cell.payload()] == -1; };
  const Arc first = index_if(capacities.cells(), is_minus_one);
  if (context.user_chose(Choice::kMinusOneInvalid)) return context.record_choice(Choice::kMinusOneInvalid);
  if (!context.user_chose(Choice::kMinusOneUnlimited)) {
    // Beside other negative capacities, -1 is unlikely to be a marker.
    if (any_of(others, [](const Amount& each) { return each < 0 && each != -1; })) return;
    context.ask_to_choose({Choice::kMinusOneUnlimited, Choice::kMinusOneInvalid}, context.draft.lines[first],
                          {"a capacity cannot be -1, but some programs write that for an unlimited capacity (inf)."});
  }
  context.record_choice(Choice::kMinusOneUnlimited);
  for (Arc arc = first; arc < capacities.cells().size(); ++arc) {
    if (is_minus_one(capacities.cell(arc))) capacities.set_cell(arc, Cell::of(0, Cell::kInfinite));
  }
}

}  // namespace trimf
