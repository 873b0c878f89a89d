#include "node_heading.hpp"

#include "../columns/heading.hpp"
#include "../columns/unit.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns the field that a heading's words name. Only known words may stand beside an amount's name, so that "base
// demand" is a demand, and "demand pattern" and "supply cost" are unknown.
std::optional<TableField> field_of_words(const Strings& words) {
  std::string all;
  std::string stem;
  for (const std::string& word : words) {
    all += word;
    if (!is_among(word, " max maximum total net base node nodal available daily annual peak value amount limit ") &&
        !all_of(word, is_digit))
      stem += word;
  }
  if (is_among(all, " x lon lng long longitude easting xcoord xcoordinate coordx xpos posx ")) return TableField::kX;
  if (is_among(all, " y lat latitude northing ycoord ycoordinate coordy ypos posy ")) return TableField::kY;
  if (is_among(stem, " supplies supplycapacity ")) stem = "supply";
  if (stem == "demands") stem = "demand";
  if (is_among(stem, " cap capacities ")) stem = "capacity";
  for (const NodeField field : every<NodeField>()) {
    if (stem == ascii_lower(traits_of(field).name)) return as_table_field(field);
  }
  return std::nullopt;
}

std::optional<TableField> chosen_field(std::string_view heading, const ReadOptions& options) {
  for (const auto& [name, field] : options.table_columns) {
    if (ascii_lower(name) == ascii_lower(heading)) return field;
  }
  return std::nullopt;
}

}  // namespace

NodeHeading parse_node_heading(std::string_view text, const ReadOptions& options, std::string_view file) {
  constexpr std::size_t kLongestName = 200;
  NodeHeading heading;
  if (text.size() > kLongestName) return heading;
  const std::size_t bracket = text.ends_with(')') || text.ends_with(']') ? text.find_first_of("([") : text.size();
  const std::string_view name = trimmed(text.substr(0, bracket));
  if (bracket < text.size()) heading.unit = trimmed(text.substr(bracket + 1, text.size() - bracket - 2));
  if (!looks_like_unit(heading.unit)) heading.unit.clear();
  heading.field = field_of_words(words_of(name));
  // A unit may also follow without brackets, as in "demand_mw" and "Supply in m3/s".
  for (std::size_t at = 0; !heading.field && (at = name.find_first_of(" _,", at + 1)) != std::string_view::npos;) {
    const std::string_view unit = trimmed(name.substr(at + 1));
    if (unit.size() < 2 || !known_unit(unit)) continue;
    heading = {field_of_words(words_of(name.substr(0, at))), std::string(unit.substr(unit.starts_with("in ") ? 3 : 0))};
  }
  for (const std::string_view spelling : {name, text}) {
    for (const auto chosen : {chosen_field(spelling, options), chosen_field(join({file, ":", spelling}), options)}) {
      if (chosen) heading = {chosen, heading.unit, true};
    }
  }
  return heading;
}

}  // namespace trimf
