#include "conversion.hpp"

#include "trimf/edit/edits.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"
#include "unit.hpp"

namespace trimf {
namespace {

class Converter {
 public:
  Converter(const ColumnUnits& units, std::uint32_t line, Job& job) : units_(units), line_(line), job_(job) {}

  // The first field of the group that has a unit gives the unit for all.
  void compare(std::initializer_list<Field> group) {
    std::optional<Field> first;
    for (const Field field : group) {
      if (job_.draft.column(field).cells().empty() || (unit_of(field).empty() && !has_scale(group))) continue;
      if (is_share(field)) continue;
      if (first) compare(field, *first);
      first = first.value_or(field);
    }
  }

  void settle_share(Field field) {
    if (!is_share(field) || job_.draft.column(field).cells().empty()) return;
    if (job_.chose(Choice::kPlainPercent)) return job_.take(Choice::kPlainPercent);
    if (!job_.chose(Choice::kShareOfCapacity)) {
      job_.offer({Choice::kShareOfCapacity, Choice::kPlainPercent}, line_,
                 {heading(field), " is in %, which could be a share of each capacity or a plain amount."});
    }
    job_.take(Choice::kShareOfCapacity);
    change(field, [&](Arc arc, const Amount& percent) {
      const Amount capacity = job_.draft.amount(arc, Field::kCapacity).value_or(100);
      if (capacity.is_infinite()) return percent > 0 ? capacity : percent;
      return capacity * percent / 100;
    });
  }

 private:
  [[nodiscard]] const std::string& unit_of(Field field) const { return units_[index(field)]; }

  [[nodiscard]] bool is_share(Field field) const {
    return !is_weight(field) && is_percent(unit_of(field)) && !is_percent(unit_of(Field::kCapacity));
  }

  // A column with no unit is in that of the others, unless theirs is only a scale, such as "thousands".
  [[nodiscard]] bool has_scale(std::initializer_list<Field> group) const {
    for (const Field field : group) {
      if (const auto unit = known_unit(unit_of(field)); unit && unit->kind.empty()) return true;
    }
    return false;
  }

  void compare(Field field, Field first) {
    const auto parsed = [&](Field each) { return unit_of(each).empty() ? Unit{} : known_unit(unit_of(each)); };
    const auto shown = [&](Field each) { return unit_of(each).empty() ? "ones" : shortened(unit_of(each)); };
    const std::optional<Unit> own = parsed(field);
    const std::optional<Unit> wanted = parsed(first);
    const std::string both =
        join({heading(first), " is in ", shown(first), " and ", heading(field), " in ", shown(field)});
    if (is_same_unit(unit_of(field), unit_of(first))) return;
    if (!is_like_unit(unit_of(field)) || !is_like_unit(unit_of(first)))
      return job_.warn(line_, {both, ". If those are different units, convert them first."});
    if (job_.chose(Choice::kIgnoreUnits)) return job_.take(Choice::kIgnoreUnits);
    if (!own || !wanted || own->kind != wanted->kind)
      job_.offer({Choice::kIgnoreUnits}, line_, {both, ", and Trimf cannot convert one into the other."});
    const Amount factor = own->size / wanted->size;
    const std::string rate = join({"1 ", shown(field), " is ", to_text(factor), " ", shown(first), "."});
    if (!job_.chose(Choice::kConvertUnits))
      job_.offer({Choice::kConvertUnits, Choice::kIgnoreUnits}, line_, {both, ", where ", rate});
    job_.take(Choice::kConvertUnits);
    job_.warn(line_, {heading(field), " is converted: ", rate});
    change(field, [&](Arc /*arc*/, const Amount& amount) { return amount * factor; });
  }

  // Empty, bad and unlimited cells stay.
  void change(Field field, const std::function<Amount(Arc, const Amount&)>& changed) {
    Patch patch(job_.draft);
    for (Arc arc = 0; arc < job_.draft.arc_count(); ++arc) {
      const auto amount = job_.draft.column(field).amount(arc);
      if (amount && !amount->is_infinite()) patch.set(arc, field, changed(arc, *amount));
    }
    patch.swap_into(job_.draft);
  }

  const ColumnUnits& units_;
  std::uint32_t line_;
  Job& job_;
};

}  // namespace

void settle_units(const ColumnUnits& units, std::uint32_t line, Job& job) {
  Converter converter(units, line, job);
  const std::initializer_list<Field> amounts = {Field::kCapacity, Field::kFlow, Field::kLower, Field::kDelta,
                                                Field::kBeta};
  converter.compare(amounts);
  converter.compare({Field::kDeltaWeight, Field::kBetaWeight});
  converter.compare({Field::kCapacityWeight, Field::kLowerWeight});
  for (const Field field : amounts) converter.settle_share(field);
}

}  // namespace trimf
