#include "meaning.hpp"

#include <algorithm>

#include "cell_text.hpp"

namespace trimf {
namespace {

Heading* with_stem(std::vector<Heading>& headings, std::string_view stems) {
  const auto found =
      std::find_if(headings.begin(), headings.end(), [&](const Heading& each) { return is_among(each.stem, stems); });
  return found == headings.end() ? nullptr : &*found;
}

// A single letter means what the textbook with its neighbours does: u is a node beside v, and otherwise an upper bound.
// Where u is the capacity, c is a cost.
void read_letters(std::vector<Heading>& headings) {
  Heading* const u = with_stem(headings, " u ");
  if (u != nullptr && with_stem(headings, " v ") != nullptr) u->field = Field::kFrom;
  Heading* const c = with_stem(headings, " c cij ");
  if (c == nullptr || with_stem(headings, " cost ") != nullptr) return;
  for (const Heading& other : headings) {
    if (&other == c || !other.names(Field::kCapacity) || other.certainty != Certainty::kSynonym) continue;
    c->certainty = is_among(other.stem, " u ub uij ") ? Certainty::kNone : std::min(c->certainty, other.certainty);
  }
}

// Tells whether there is such a heading. The user may have taken its name from a preview, which cuts long ones.
bool give_by_name(Field field, std::string_view name, std::vector<Heading>& headings) {
  auto named = std::find_if(headings.begin(), headings.end(),
                            [&](const Heading& each) { return shortened(each.text) == shortened(name); });
  for (auto each = headings.begin(); each != headings.end(); ++each) {
    if (each->field == field) each->certainty = Certainty::kNone;
    if (named == headings.end() && ascii_lower(each->text) == ascii_lower(name)) named = each;
  }
  if (name.empty() || named == headings.end()) return name.empty();
  named->field = field;
  named->certainty = Certainty::kOwnName;
  return true;
}

void give_to_surest(Field field, Meaning& meaning) {
  Certainty surest = Certainty::kVague;
  for (const Heading& each : meaning.headings) {
    if (each.names(field)) surest = std::max(surest, each.certainty);
  }
  const auto claims = [&](const Heading& each) { return each.names(field) && each.certainty == surest; };
  const auto count = std::count_if(meaning.headings.begin(), meaning.headings.end(), claims);
  const bool is_required = std::find(kRequired.begin(), kRequired.end(), field) != kRequired.end();
  if (count == 0 || (count > 1 && !is_required && surest < Certainty::kShortName)) return;
  if (count > 1) meaning.doubled = field;
  meaning.columns[std::find_if(meaning.headings.begin(), meaning.headings.end(), claims) - meaning.headings.begin()] =
      field;
}

// A column of pairs stands for its capacity, or else its first part, unless another column holds that.
void give_to_pairs(Meaning& meaning) {
  for (std::size_t column = 0; column < meaning.headings.size(); ++column) {
    const std::vector<Field>& parts = meaning.headings[column].parts;
    if (parts.empty() || meaning.headings[column].text.find('/') == std::string::npos) continue;
    const Field field =
        std::find(parts.begin(), parts.end(), Field::kCapacity) != parts.end() ? Field::kCapacity : parts.front();
    if (!meaning.has(field)) meaning.columns[column] = field;
  }
}

// A graph with no capacities has them as its weights or, being a drawing, in its labels.
void find_stand_in(Meaning& meaning, const std::vector<Texts>* edges) {
  const auto column_named = [&](std::string_view name) {
    for (std::size_t column = 0; column < meaning.headings.size(); ++column) {
      const Heading& each = meaning.headings[column];
      const bool has_amounts = edges == nullptr ? name.starts_with('w') : holds_amounts(*edges, column);
      if ((each.stem == name || ascii_lower(each.text) == name) && has_amounts) return std::optional(column);
    }
    return std::optional<std::size_t>();
  };
  const auto label = column_named("label");
  const bool has_pairs = label && std::any_of(edges->begin(), edges->end(), [&](const Texts& edge) {
                           return cell_at(edge, *label).find('/') != std::string_view::npos;
                         });
  for (const auto column :
       {has_pairs ? label : std::nullopt, column_named("weight"), column_named("w"), label, column_named("value")}) {
    if (!column) continue;
    meaning.headings[*column].certainty = Certainty::kVague;
    meaning.columns[*column] = Field::kCapacity;
    return;
  }
}

}  // namespace

std::size_t Meaning::column_of(Field field) const {
  return std::find(columns.begin(), columns.end(), field) - columns.begin();
}

int Meaning::field_count() const {
  return static_cast<int>(std::ssize(columns) - std::count(columns.begin(), columns.end(), std::nullopt));
}

Meaning meaning_of(const Texts& headings, const Job& job, const std::vector<Texts>* edges) {
  Meaning meaning{ColumnFields(headings.size())};
  for (const std::string& text : headings) {
    Heading& each = meaning.headings.emplace_back(parse_heading(text, job));
    if (job.is_first_edition() && each.certainty < Certainty::kShortName) each = {text};
  }
  read_letters(meaning.headings);
  // Graph tools call an edge's ends so, whatever attributes it has besides.
  const auto has_heading = [&](std::string_view name) {
    return std::any_of(headings.begin(), headings.end(),
                       [&](const std::string& text) { return ascii_lower(text) == name; });
  };
  const bool is_from_graph_tool = has_heading("source") && has_heading("target");
  if (edges != nullptr && is_from_graph_tool) {
    give_by_name(Field::kFrom, "source", meaning.headings);
    give_by_name(Field::kTo, "target", meaning.headings);
  }
  for (const auto& [field, name] : job.options.headings) {
    if (give_by_name(field, name, meaning.headings)) continue;
    meaning.missing = field;
    meaning.doubt = {join({"Nothing is named ", in_quotes(name), "."})};
  }
  for (std::size_t field = 0; field < kFieldCount; ++field) give_to_surest(static_cast<Field>(field), meaning);
  if (!job.is_first_edition()) give_to_pairs(meaning);
  const bool names_capacity = std::any_of(job.options.headings.begin(), job.options.headings.end(),
                                          [](const auto& each) { return each.first == Field::kCapacity; });
  const bool is_edge_list = is_from_graph_tool || (has_heading("u") && has_heading("v"));
  if ((edges != nullptr || is_edge_list) && !meaning.has(Field::kCapacity) && !names_capacity &&
      !job.is_first_edition())
    find_stand_in(meaning, edges);
  for (const Field field : kRequired) {
    if (!meaning.has(field) && !meaning.missing) meaning.missing = field;
  }
  return meaning;
}

}  // namespace trimf
