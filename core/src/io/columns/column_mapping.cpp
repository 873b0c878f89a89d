#include "column_mapping.hpp"

#include <algorithm>

#include "cell_text.hpp"

namespace trimf {
namespace {

// Makes the heading with the text `name` match `field`, and stops all other headings from matching that field. Returns
// false if no heading has that text. An empty `name` leaves the field without a heading, and returns true.
//
// Long texts are truncated before they are compared, because the user may have copied `name` from the file's preview,
// which truncates them.
bool assign_by_name(Field field, std::string_view name, std::vector<Heading>& headings) {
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

// Assigns the field to the column whose heading matches it best. If several columns tie, sets `mapping.duplicated` so
// that the user is asked to choose. The exception is a tie between weak matches (kKeyword or kSynonym) for an optional
// field: that field simply gets no column.
void assign_most_certain(Field field, ColumnMapping& mapping) {
  Certainty highest = Certainty::kKeyword;
  for (const Heading& each : mapping.headings) {
    if (each.matches(field)) highest = std::max(highest, each.certainty);
  }
  const auto claims = [&](const Heading& each) { return each.matches(field) && each.certainty == highest; };
  const auto count = count_if(mapping.headings, claims);
  const bool is_required = contains(kRequiredFields, field);
  if (count == 0 || (count > 1 && !is_required && highest < Certainty::kShortName)) return;
  if (count > 1) mapping.duplicated = field;
  mapping.columns[index_if(mapping.headings, claims)] = field;
}

// Assigns one field to each column whose heading names several, such as "flow/capacity". It picks the capacity if that
// is among them, and otherwise the first field named. If another column already holds the picked field, this column
// stays unassigned.
void assign_pair_columns(ColumnMapping& mapping) {
  for (std::size_t column = 0; column < mapping.headings.size(); ++column) {
    const std::vector<Field>& pair_fields = mapping.headings[column].pair_fields;
    if (pair_fields.empty() || mapping.headings[column].text.find('/') == std::string::npos) continue;
    const Field field = contains(pair_fields, Field::kCapacity) ? Field::kCapacity : pair_fields.front();
    if (!mapping.has(field)) mapping.columns[column] = field;
  }
}

// Chooses an attribute to read as the capacity, for a graph that has no attribute named like a capacity. It takes the
// first of these that the graph has:
// 1. "label", with values like "2/6" (flow/capacity)
// 2. "weight" or "w"
// 3. "label", with plain numbers
// 4. "value"
void assign_fallback_capacity(ColumnMapping& mapping, const std::vector<Strings>* sample_arcs) {
  const auto column_named = [&](std::string_view name) {
    for (std::size_t column = 0; column < mapping.headings.size(); ++column) {
      const Heading& each = mapping.headings[column];
      const bool has_amounts =
          sample_arcs == nullptr ? name.starts_with('w') : column_holds_amounts(*sample_arcs, column);
      if ((each.stem == name || ascii_lower(each.text) == name) && has_amounts) return std::optional(column);
    }
    return std::optional<std::size_t>();
  };
  const auto label = column_named("label");
  const bool has_pairs = label && std::any_of(sample_arcs->begin(), sample_arcs->end(), [&](const Strings& arc) {
                           return cell_at(arc, *label).find('/') != std::string_view::npos;
                         });
  for (const auto column :
       {has_pairs ? label : std::nullopt, column_named("weight"), column_named("w"), label, column_named("value")}) {
    if (!column) continue;
    mapping.headings[*column].certainty = Certainty::kKeyword;
    mapping.columns[*column] = Field::kCapacity;
    return;
  }
}

}  // namespace

ColumnMapping map_columns(const Strings& headings, const ReadContext& context,
                          const std::vector<Strings>* sample_arcs) {
  ColumnMapping mapping{ColumnFields(headings.size())};
  for (const std::string& text : headings) mapping.headings.push_back(context.heuristics.parse_heading(text));
  context.heuristics.interpret_letters(mapping.headings);
  // Graph tools such as NetworkX call an arc's ends "source" and "target". If their files have both attributes, use
  // those as the ends, even if there is also an attribute such as "from".
  const auto has_heading = [&](std::string_view name) {
    return any_of(headings, [&](const std::string& text) { return ascii_lower(text) == name; });
  };
  const bool is_from_graph_tool = has_heading("source") && has_heading("target");
  if (sample_arcs != nullptr && is_from_graph_tool) {
    assign_by_name(Field::kFrom, "source", mapping.headings);
    assign_by_name(Field::kTo, "target", mapping.headings);
  }
  for (const auto& [field, name] : context.options.headings) {
    if (assign_by_name(field, name, mapping.headings)) continue;
    mapping.missing = field;
    mapping.question = {join({"Nothing is named ", in_quotes(name), "."})};
  }
  for (std::size_t field = 0; field < kFieldCount; ++field) assign_most_certain(static_cast<Field>(field), mapping);
  assign_pair_columns(mapping);
  const bool names_capacity =
      any_of(context.options.headings, [](const auto& each) { return each.first == Field::kCapacity; });
  const bool is_edge_list = is_from_graph_tool || (has_heading("u") && has_heading("v"));
  if ((sample_arcs != nullptr || is_edge_list) && !mapping.has(Field::kCapacity) && !names_capacity)
    assign_fallback_capacity(mapping, sample_arcs);
  for (const Field field : kRequiredFields) {
    if (!mapping.has(field) && !mapping.missing) mapping.missing = field;
  }
  return mapping;
}

}  // namespace trimf
