// Interprets one-letter headings, which mean different things in different fields of work.
#include <algorithm>

#include "heading.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns the first heading whose normalised text is in the space-separated list `stems`, or null if there is none.
Heading* find_by_stem(std::vector<Heading>& headings, std::string_view stems) {
  const auto found =
      std::find_if(headings.begin(), headings.end(), [&](const Heading& each) { return is_among(each.stem, stems); });
  return found == headings.end() ? nullptr : &*found;
}

void reinterpret(Heading& letter, std::string_view meaning) {
  letter.certainty = Certainty::kNone;
  letter.other_meaning = meaning;
}

}  // namespace

void interpret_textbook_letters(std::vector<Heading>& headings) {
  Heading* const u = find_by_stem(headings, " u ");
  if (u != nullptr && find_by_stem(headings, " v ") != nullptr) u->field = Field::kFrom;
  Heading* const c = find_by_stem(headings, " c cij ");
  if (c == nullptr || find_by_stem(headings, " cost ") != nullptr) return;
  for (const Heading& other : headings) {
    if (&other == c || !other.matches(Field::kCapacity) || other.certainty != Certainty::kSynonym) continue;
    if (is_among(other.stem, " u ub uij ")) reinterpret(*c, "a cost");
    c->certainty = std::min(c->certainty, other.certainty);
  }
}

void Heuristics::interpret_letters(std::vector<Heading>& headings) const {
  interpret_textbook_letters(headings);
  const bool has_resistance = find_by_stem(headings, " r rij rpu rohm resistance ") != nullptr;
  if (!has_resistance && find_by_stem(headings, " y ") == nullptr) return;
  for (Heading& each : headings) {
    if (each.matches(Field::kFlow) && is_among(each.stem, " x xij "))
      reinterpret(each, has_resistance ? "a reactance" : "a coordinate");
  }
}

}  // namespace trimf
