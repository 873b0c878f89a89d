// Gives columns their meaning: those of a table, and the attributes of a graph's edges.
#pragma once

#include "heading.hpp"

namespace trimf {

inline constexpr std::array kRequired = {Field::kFrom, Field::kTo, Field::kCapacity};

struct Meaning {
  ColumnFields columns;
  // By column, or empty where there are none.
  std::vector<Heading> headings{};
  // A field that no arc can do without and no column holds, and one that two columns claim equally.
  std::optional<Field> missing{};
  std::optional<Field> doubled{};

  // Why the user is asked, where there is more to say than that a column is missing.
  std::optional<Diagnostic> doubt{};
  // The user has given each column its field, so the headings say no more than their units.
  bool is_chosen = false;

  // The number of columns where there is none.
  [[nodiscard]] std::size_t column_of(Field field) const;
  [[nodiscard]] bool has(Field field) const { return column_of(field) < columns.size(); }
  [[nodiscard]] int field_count() const;
};

// `edges` are some of a graph's, a text for each attribute. Null for a table.
Meaning meaning_of(const Texts& headings, const Job& job, const std::vector<Texts>* edges = nullptr);

// Completes the columns of an outline from its preview, as far as that shows them.
void guess_columns(Outline& outline);

// Puts the meaning in the outline, whose preview must be there. Asks where it is unclear, and otherwise warns of what
// is ignored or taken on trust. `line` is the header's.
void settle_meaning(const Meaning& meaning, std::uint32_t line, Job& job);

}  // namespace trimf
