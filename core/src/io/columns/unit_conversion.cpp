#include "unit_conversion.hpp"

#include "trimf/edit/edits.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"
#include "unit.hpp"

namespace trimf {
namespace {

class UnitConverter {
 public:
  UnitConverter(const ColumnUnits& units, std::uint32_t header_line, ReadContext& context)
      : units_(units), header_line_(header_line), context_(context) {}

  // Checks that the fields in `group` have the same unit. The first field that has a unit is the reference. A field
  // with a different unit is converted to the reference's unit, if the user has agreed to that.
  void compare(std::initializer_list<Field> group) {
    std::optional<Field> reference;
    for (const Field field : group) {
      if (is_empty(field) || is_share(field) || (unit_of(field).empty() && !has_scale(group))) continue;
      if (reference) compare(field, *reference);
      reference = reference.value_or(field);
    }
  }

  // If the field is in percent, asks whether its values are percentages of each arc's capacity, and converts them if
  // so.
  void resolve_percentages(Field field) {
    if (!is_share(field) || is_empty(field)) return;
    if (context_.user_chose(Choice::kPlainPercent)) return context_.record_choice(Choice::kPlainPercent);
    if (!context_.user_chose(Choice::kShareOfCapacity)) {
      context_.ask_to_choose({Choice::kShareOfCapacity, Choice::kPlainPercent}, header_line_,
                             {heading(field), " is in %, which could be a share of each capacity or a plain amount."});
    }
    context_.record_choice(Choice::kShareOfCapacity);
    transform_column(field, [&](Arc arc, const Amount& percent) {
      const Amount capacity = context_.draft.amount(arc, Field::kCapacity).value_or(100);
      if (capacity.is_infinite()) return percent > 0 ? capacity : percent;
      return capacity * percent / 100;
    });
  }

 private:
  [[nodiscard]] const std::string& unit_of(Field field) const { return units_[index(field)]; }
  [[nodiscard]] bool is_empty(Field field) const { return context_.draft.column(field).cells().empty(); }

  [[nodiscard]] bool is_share(Field field) const {
    return !is_weight(field) && is_percent(unit_of(field)) && !is_percent(unit_of(Field::kCapacity));
  }

  // Returns whether the unit of some field in `group` is just a multiplier, such as "thousands". If so, a column with
  // no unit is taken to have the multiplier 1. If not, a column with no unit is taken to share the other columns' unit.
  [[nodiscard]] bool has_scale(std::initializer_list<Field> group) const {
    for (const Field field : group) {
      if (const auto unit = known_unit(unit_of(field)); unit && unit->kind.empty()) return true;
    }
    return false;
  }

  void compare(Field field, Field reference) {
    const std::optional<Amount> factor = conversion_factor(
        {heading(field), unit_of(field)}, {heading(reference), unit_of(reference)}, header_line_, context_);
    if (factor) transform_column(field, [&](Arc /*arc*/, const Amount& amount) { return amount * *factor; });
  }

  // Replaces each finite amount of the field by `transform(arc, amount)`. Empty and invalid cells are left unchanged.
  void transform_column(Field field, const std::function<Amount(Arc, const Amount&)>& transform) {
    Patch patch(context_.draft);
    for (Arc arc = 0; arc < context_.draft.arc_count(); ++arc) {
      const auto amount = context_.draft.column(field).amount(arc);
      if (amount && !amount->is_infinite()) patch.set(arc, field, transform(arc, *amount));
    }
    patch.swap_into(context_.draft);
  }

  const ColumnUnits& units_;
  std::uint32_t header_line_;
  ReadContext& context_;
};

}  // namespace

std::optional<Amount> conversion_factor(const NamedUnit& given, const NamedUnit& reference, std::uint32_t header_line,
                                        ReadContext& context) {
  if (is_same_unit(given.unit, reference.unit)) return std::nullopt;
  const auto parsed = [](const NamedUnit& each) { return each.unit.empty() ? Unit{} : known_unit(each.unit); };
  const auto shown = [](const NamedUnit& each) { return each.unit.empty() ? "ones" : shortened(each.unit); };
  const std::optional<Unit> own = parsed(given);
  const std::optional<Unit> wanted = parsed(reference);
  const std::string both =
      join({reference.owner, " is in ", shown(reference), " and ", given.owner, " in ", shown(given)});
  if (!looks_like_unit(given.unit) || !looks_like_unit(reference.unit)) {
    context.warn(header_line, {both, ". If those are different units, convert them first."});
    return std::nullopt;
  }
  if (context.user_chose(Choice::kIgnoreUnits)) {
    context.record_choice(Choice::kIgnoreUnits);
    return std::nullopt;
  }
  if (!own || !wanted || own->kind != wanted->kind)
    context.ask_to_choose({Choice::kIgnoreUnits}, header_line,
                          {both, ", and Trimf cannot convert one into the other."});
  const Amount factor = own->size / wanted->size;
  const std::string rate = join({"1 ", shown(given), " is ", to_text(factor), " ", shown(reference), "."});
  if (!context.user_chose(Choice::kConvertUnits))
    context.ask_to_choose({Choice::kConvertUnits, Choice::kIgnoreUnits}, header_line, {both, ", where ", rate});
  context.record_choice(Choice::kConvertUnits);
  context.warn(header_line, {given.owner, " is converted: ", rate});
  return factor;
}

void reconcile_units(const ColumnUnits& units, std::uint32_t header_line, ReadContext& context) {
  UnitConverter converter(units, header_line, context);
  const std::initializer_list<Field> amounts = {Field::kCapacity, Field::kFlow, Field::kLower, Field::kDelta,
                                                Field::kBeta};
  converter.compare(amounts);
  context.unit = {heading(Field::kCapacity), units[index(Field::kCapacity)]};
  converter.compare({Field::kDeltaWeight, Field::kBetaWeight});
  converter.compare({Field::kCapacityWeight, Field::kLowerWeight});
  for (const Field field : amounts) converter.resolve_percentages(field);
}

}  // namespace trimf
