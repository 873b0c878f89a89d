// The vocabulary of headings and of attributes' names, beyond the fields' own in model/field.cpp.
#include "heading.hpp"

#include <algorithm>

#include "trimf/text.hpp"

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

// These say nothing about which field it is.
constexpr std::string_view kFillers =
    " node vertex id name no nr num number code label index arc edge link pipe line value amount bound limit allowance "
    "of the ij uv ";

bool is_upper(char c) { return c >= 'A' && c <= 'Z'; }

// In lower case. "fromNodeId" is three.
Texts words_of(std::string_view name) {
  Texts words;
  bool is_open = false;
  for (std::size_t at = 0; at < name.size(); ++at) {
    const bool is_gap = std::string_view(" \t\r\n_-.:#").find(name[at]) != std::string_view::npos;
    if (!is_gap && (!is_open || (is_upper(name[at]) && name[at - 1] >= 'a'))) words.emplace_back();
    if (!is_gap) words.back() += ascii_lower(name.substr(at, 1));
    is_open = !is_gap;
  }
  return words;
}

std::optional<Field> field_of(std::string_view stem) {
  if (const auto match = match_field(stem)) return match->field;
  for (const auto& [field, stems] : kSynonyms) {
    if (is_among(stem, stems)) return field;
  }
  return std::nullopt;
}

// "weight of delta" is w_delta.
std::optional<Field> weight_field(std::string stem) {
  const std::size_t at = stem.find("weight");
  if (at == std::string::npos) return std::nullopt;
  const auto field = field_of("w" + stem.erase(at, std::string_view("weight").size()));
  return field && is_weight(*field) ? field : std::nullopt;
}

std::optional<Field> vague_field(const Texts& words) {
  const auto has = [&](std::string_view list) {
    return std::any_of(words.begin(), words.end(), [&](const std::string& word) { return is_among(word, list); });
  };
  if (words.size() < 2 || words.size() > 4) return std::nullopt;
  if (is_among(words.front(), " from source origin start ")) return Field::kFrom;
  if (is_among(words.front(), " to target destination end ")) return Field::kTo;
  const bool is_another = has(" residual remaining spare free used unused cost min minimum lower ratio factor unit ");
  if (!is_another && (has(" capacity ") || (has(" max maximum ") && has(" flow ")))) return Field::kCapacity;
  return std::nullopt;
}

void match_words(std::string_view name, Heading& heading) {
  const Texts words = words_of(name);
  std::string all;
  heading.stem.clear();
  for (const std::string& word : words) {
    all += word;
    if (!is_among(word, kFillers)) heading.stem += word;
  }
  for (const auto field : {field_of(heading.stem), field_of(all), weight_field(heading.stem)}) {
    if (!field) continue;
    heading.field = *field;
    heading.certainty = Certainty::kSynonym;
    return;
  }
  if (const auto field = vague_field(words)) {
    heading.field = *field;
    heading.certainty = Certainty::kVague;
  }
}

}  // namespace

Heading parse_heading(std::string_view text) {
  constexpr std::size_t kLongestName = 80;
  Heading heading{std::string(text)};
  if (text.empty() || text.size() > kLongestName || is_digit(text.front())) return heading;
  const bool has_note = text.ends_with(')') || text.ends_with(']');
  const std::string_view name = has_note ? text.substr(0, text.find_first_of("([")) : text;
  match_words(name, heading);
  if (const auto match = match_field(text)) {
    heading.field = match->field;
    heading.certainty = match->is_own_name ? Certainty::kOwnName : Certainty::kShortName;
  }
  return heading;
}

}  // namespace trimf
