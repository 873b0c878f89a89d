#pragma once

#include "../read_context.hpp"

namespace trimf {

// How strongly a column heading indicates an arc field. If two headings indicate the same field, the higher value wins.
enum class Certainty : std::uint8_t {
  kNone,
  // The heading merely contains a keyword, as "Rated capacity" does.
  kKeyword,
  // The heading is a known synonym of the field, such as "Origin" or "From Node".
  kSynonym,
  // The heading is one of the field's documented short names, such as "c" for the capacity.
  kShortName,
  // The heading is the field's standard name, such as "capacity", or the user assigned it to the field.
  kOwnName,
};

// A parsed column heading or attribute name. `field` is meaningful only if `certainty` is not kNone.
struct Heading {
  std::string text;
  // The heading in lower case, without separators, subscripts or filler words.
  // For example, "U_ij" gives "u", and "From Node" gives "from".
  std::string stem{};
  Certainty certainty = Certainty::kNone;
  Field field = Field::kFrom;
  // The unit as the heading writes it, such as "MW" in "capacity (MW)". It is empty if there is none.
  std::string unit{};
  // The fields that a heading such as "flow/capacity" names, in order. Each cell then holds one number per field, as in
  // "2/6". The list is empty for an ordinary heading.
  std::vector<Field> pair_fields{};
  // What a letter that often names a field means in this table instead, such as "a cost". It is empty otherwise.
  std::string_view other_meaning{};

  [[nodiscard]] bool matches(Field wanted) const { return certainty != Certainty::kNone && field == wanted; }
};

// Splits a heading into lower-case words, at separators and at capitals: "fromNodeId" gives "from", "node" and "id".
Strings words_of(std::string_view name);

// Returns whether the lower-case word names a field, or is known to occur in a field's heading, as "node" does.
bool is_heading_word(std::string_view word);

// Parses a heading by the words that it is written in. Heuristics::parse_heading() builds on this.
Heading parse_heading(std::string_view text);

// Interprets the headings "u" and "c", whose meaning differs between textbooks. If there is a "v", then "u" is the
// arc's tail, and otherwise it is the capacity. If "u" is the capacity, then "c" is a cost and is ignored.
void interpret_textbook_letters(std::vector<Heading>& headings);

}  // namespace trimf
