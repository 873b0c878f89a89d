// Recognises column headings and attribute names by synonyms and keywords. The fields' standard names are matched in
// model/field.cpp.
#include "heading.hpp"

#include <algorithm>

#include "trimf/text.hpp"
#include "unit.hpp"

namespace trimf {
namespace {

struct Synonyms {
  Field field;
  std::string_view stems;
};

constexpr std::array<Synonyms, 5> kSynonyms = {{
    {Field::kFrom, " src origin orig start begin init upstream node1 nodea vertex1 v1 von origen origine origem "},
    {Field::kTo, " v dst dest destination end term terminal sink downstream node2 nodeb vertex2 v2 nach destino "},
    {Field::kCapacity,
     " u ub cij uij maximum capacities maxcap maxcapacity maximumcapacity capacitymax uppercapacity kapazität capacité "
     "capacità capacidad capacidade "},
    {Field::kLower,
     " lb lij low minimum mincap mincapacity minimumcapacity capacitymin lowercapacity minflow minimumflow flowmin "},
    {Field::kFlow, " xij fij flows currentflow initialflow actualflow flowrate fluss flot flux flusso flujo fluxo "},
}};

// Filler words are dropped from a heading before it is matched, so that "From Node ID" matches "from". Each list
// applies to different fields:
// - kEndFillers to "from" and "to". So "capacity id" is not a synonym of "capacity".
// - kAmountFillers to the numeric fields. So "from value" is not a synonym of "from".
// - kFillers to all fields.
constexpr std::string_view kEndFillers = " node vertex id name no nr num number code label index ";
constexpr std::string_view kAmountFillers = " value amount bound limit allowance ";
constexpr std::string_view kFillers = " arc edge link pipe line of the ";

bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

std::optional<Field> field_of(std::string_view stem) {
  if (const auto match = match_field(stem)) return match->field;
  for (const auto& [field, stems] : kSynonyms) {
    if (is_among(stem, stems)) return field;
  }
  return std::nullopt;
}

// Recognises a heading that writes "weight" for the "w" in a field's name. For example, the stems "weightdelta" and
// "deltaweight" both give the field w_delta. Returns nullopt for any other kind of heading.
std::optional<Field> weight_field(std::string stem) {
  const std::size_t at = stem.find("weight");
  if (at == std::string::npos) return std::nullopt;
  const auto field = field_of("w" + stem.erase(at, std::string_view("weight").size()));
  return field && is_weight(*field) ? field : std::nullopt;
}

// Guesses the field of a heading of two to four words from one keyword in it, as in "Rated capacity".
std::optional<Field> field_by_keyword(const Strings& words) {
  const auto has = [&](std::string_view list) {
    return any_of(words, [&](const std::string& word) { return is_among(word, list); });
  };
  if (words.size() < 2 || words.size() > 4) return std::nullopt;
  if (is_among(words.front(), " from source origin start ")) return Field::kFrom;
  if (is_among(words.front(), " to target destination end ")) return Field::kTo;
  const bool is_other_quantity =
      has(" residual remaining spare free used unused cost min minimum lower ratio factor unit ");
  if (!is_other_quantity && (has(" capacity ") || (has(" max maximum ") && has(" flow ")))) return Field::kCapacity;
  return std::nullopt;
}

// Sets `heading.stem` to the normalised form of `name`, such as "from" for "From Node". If `name` is a known synonym of
// an arc field or contains a keyword for one, also sets `heading.field` and `heading.certainty`.
void match_words(std::string_view name, Heading& heading) {
  const Strings words = words_of(name);
  std::string all;
  heading.stem.clear();
  bool may_be_end = true;
  bool may_be_amount = true;
  bool is_subscripted = true;
  for (const std::string& word : words) {
    all += word;
    may_be_amount = may_be_amount && !is_among(word, kEndFillers);
    may_be_end = may_be_end && !is_among(word, kAmountFillers);
    const bool is_filler = is_among(word, kFillers) || is_among(word, kEndFillers) || is_among(word, kAmountFillers);
    is_subscripted = is_subscripted && !is_filler;
    if (!is_filler && !is_among(word, " ij uv ")) heading.stem += word;
  }
  // A one-letter name, such as x for the flow, is recognised only on its own or with the subscript "ij" or "uv". This
  // rules out "x_value" (probably a coordinate) and "pipe_l" (probably a length).
  may_be_amount = may_be_amount && (heading.stem.size() > 1 || is_subscripted);
  const bool limits_flow = heading.stem == "flow" && (all.ends_with("limit") || all.ends_with("bound"));
  for (const auto field :
       {limits_flow ? Field::kCapacity : field_of(heading.stem), field_of(all), weight_field(heading.stem)}) {
    if (!field || !(is_amount(*field) ? may_be_amount : may_be_end)) continue;
    heading.field = *field;
    heading.certainty = limits_flow ? Certainty::kKeyword : Certainty::kSynonym;
    return;
  }
  if (const auto field = field_by_keyword(words)) {
    heading.field = *field;
    heading.certainty = Certainty::kKeyword;
  }
}

// Tries to match `name` as a field followed by a unit without brackets, as in "capacity_mw", "Flow in m³/s" or
// "delta%".
void match_with_unit(std::string_view name, Heading& heading) {
  for (std::size_t split = 1; split < name.size(); ++split) {
    const bool is_separator = std::string_view(" _,/\n").find(name[split]) != std::string_view::npos;
    const std::string_view unit = trimmed(name.substr(is_separator ? split + 1 : split));
    if (!(is_separator || name[split] == '%' || (is_upper(name[split]) && name[split - 1] >= 'a')) || !known_unit(unit))
      continue;
    // A one-letter unit is accepted only after a comma or a slash. Without this rule, "delta_t" would be read as the
    // field "delta" with the unit "t" (tonnes), although it usually means a temperature difference.
    if (unit.size() == 1 && unit != "%" && name[split] != ',' && name[split] != '/') continue;
    Heading shorter{heading.text};
    match_words(name.substr(0, split), shorter);
    shorter.unit = unit.substr(unit.starts_with("in ") ? 3 : 0);
    if (is_amount(shorter.field) && shorter.certainty >= std::max(heading.certainty, Certainty::kKeyword)) {
      heading = shorter;
      return;
    }
  }
}

// Returns the fields of a heading such as "flow/capacity". The result is empty unless the text names two or more
// different numeric fields, separated by slashes.
std::vector<Field> pair_fields_of(std::string_view text) {
  std::vector<Field> pair_fields;
  for (std::size_t start = 0; start < text.size();) {
    const std::size_t end = std::min(text.find('/', start), text.size());
    Heading part{};
    match_words(text.substr(start, end - start), part);
    if (is_among(part.stem, " used load current actual ")) part.field = Field::kFlow;
    if (is_among(part.stem, " total available ")) part.field = Field::kCapacity;
    if (!is_amount(part.field) || contains(pair_fields, part.field)) return {};
    pair_fields.push_back(part.field);
    start = end + 1;
  }
  return pair_fields.size() > 1 ? pair_fields : std::vector<Field>();
}

// Returns whether the bracketed `note` of a heading is a description and not a unit, as in "flow (x)", "capacity (max)"
// and "flow (2024)".
bool describes_column(std::string_view note, const Heading& heading) {
  Heading inner{};
  match_words(note, inner);
  if (inner.matches(heading.field)) return true;
  if (known_unit(note) || is_among(note, " m lb ")) return false;
  return note.size() < 2 || inner.certainty != Certainty::kNone ||
         note.find_first_not_of("0123456789ijuv,;- ") == std::string_view::npos ||
         is_among(inner.stem, "  current actual initial given optional total now new old est avg mean peak ");
}

}  // namespace

Strings words_of(std::string_view name) {
  Strings words;
  bool is_in_word = false;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_separator = std::string_view(" \t\r\n_-.:#*").find(name[at]) != std::string_view::npos;
    if (!is_separator && (!is_in_word || (is_upper(name[at]) && name[at - 1] >= 'a'))) words.emplace_back();
    if (!is_separator) words.back() += ascii_lower(name.substr(at, 1));
    is_in_word = !is_separator;
  }
  return words;
}

bool is_heading_word(std::string_view word) {
  // Other words that often stand beside a field's name, as in "from bus" and "rated capacity".
  constexpr std::string_view kCompanions =
      " bus city station junction point zone site place location port airport rated nominal total design current "
      "actual initial weight ";
  return field_of(word) || is_among(word, kFillers) || is_among(word, kEndFillers) || is_among(word, kAmountFillers) ||
         is_among(word, kCompanions);
}

Heading parse_heading(std::string_view text) {
  constexpr std::size_t kLongestName = 80;
  Heading heading{std::string(text)};
  if (text.empty() || text.size() > kLongestName || is_digit(text.front())) return heading;
  const std::size_t bracket =
      text.ends_with(')') || text.ends_with(']') ? text.find_first_of("([") : std::string_view::npos;
  const std::string_view name = trimmed(text.substr(0, bracket));
  match_words(name.substr(name.starts_with('%') ? 1 : 0), heading);
  if (name.starts_with('%')) heading.unit = "%";
  if (const auto match = match_field(text)) {
    heading.field = match->field;
    heading.certainty = match->is_own_name ? Certainty::kOwnName : Certainty::kShortName;
  } else if (heading.certainty < Certainty::kSynonym) {
    match_with_unit(name, heading);
  }
  if (name.find('/') != std::string_view::npos) heading.pair_fields = pair_fields_of(name);
  if (!heading.pair_fields.empty()) heading.certainty = Certainty::kNone;
  // A column headed "label" or "flow-capacity" may later be chosen as the capacity column. If it is, a cell like "2/6"
  // in it means a flow of 2 and a capacity of 6.
  if (ascii_lower(name) == "label" || heading.stem == "flowcapacity")
    heading.pair_fields = {Field::kFlow, Field::kCapacity};
  if (bracket == std::string_view::npos) return heading;
  const std::size_t last = text.find_last_of("([") + 1;
  const std::string_view note = trimmed(text.substr(last, text.size() - 1 - last));
  if (std::vector<Field> pair_fields = pair_fields_of(note); !pair_fields.empty()) {
    heading.pair_fields = std::move(pair_fields);
  } else if (!describes_column(note, heading)) {
    heading.unit = note.substr(note.starts_with("in ") ? 3 : 0);
  }
  return heading;
}

}  // namespace trimf
