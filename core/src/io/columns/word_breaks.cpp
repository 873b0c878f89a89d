// Recognises headings whose words run together, such as STARTNODE. Databases and GIS programs write them.
#include "direction.hpp"
#include "trimf/text.hpp"
#include "unit.hpp"

namespace trimf {
namespace {

// Returns the letters as at most `most_words` known words with spaces between them, such as "FROM NODE ID". The last
// word may be a unit. Returns nullopt if there is no such split.
std::optional<std::string> split_into_words(std::string_view letters, int most_words) {
  for (std::size_t length = letters.size(); most_words > 0 && length > 0; --length) {
    const std::string_view word = letters.substr(0, length);
    const std::string_view rest = letters.substr(length);
    // Single letters would be found everywhere. They count only as in INODE and JNODE.
    if (length == 1 && ascii_lower(rest) != "node") break;
    if (!is_heading_word(ascii_lower(word)) && !(rest.empty() && known_unit(word))) continue;
    if (rest.empty()) return std::string(word);
    if (const auto more = split_into_words(rest, most_words - 1)) return join({word, " ", *more});
  }
  return std::nullopt;
}

}  // namespace

Heading Heuristics::parse_heading(std::string_view text) const {
  constexpr std::size_t kShortest = 4;
  constexpr std::size_t kLongest = 24;
  constexpr int kMostWords = 4;
  Heading whole = trimf::parse_heading(text);
  if (names_reverse_capacity(text)) return {.text = whole.text, .unit = whole.unit};
  if (names_forward_capacity(text)) return {whole.text, whole.stem, Certainty::kSynonym, Field::kCapacity, whole.unit};
  const std::string_view letters =
      text.substr(0, index_if(text, [](char c) { return (c | ' ') < 'a' || (c | ' ') > 'z'; }));
  if (whole.certainty != Certainty::kNone || !whole.pair_fields.empty() || letters.size() < kShortest ||
      letters.size() > kLongest)
    return whole;
  const std::optional<std::string> words = split_into_words(letters, kMostWords);
  Heading split = words ? trimf::parse_heading(join({*words, text.substr(letters.size())})) : whole;
  if (split.certainty == Certainty::kNone) return whole;
  split.text = text;
  // A compound such as FLOWLINE may mean something else, so an amount is taken only with a warning.
  if (is_amount(split.field)) split.certainty = Certainty::kKeyword;
  return split;
}

}  // namespace trimf
