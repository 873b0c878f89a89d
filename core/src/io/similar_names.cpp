// Finds different node names that probably mean the same node, such as "2" and "2.0", or "Depot" and "depot".
#include <utility>

#include "columns/cell_text.hpp"
#include "readers.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/number/print.hpp"

namespace trimf {
namespace {

// Returns the name in lower case (for ASCII, Latin-1, Greek and Cyrillic letters), with every run of spaces or no-break
// spaces replaced by one space.
std::string case_folded(std::string_view name) {
  std::string lower = ascii_lower(name);
  for (const std::string_view space : {"\u00a0", "  "}) {
    for (std::size_t at = 0; (at = lower.find(space, at)) != std::string::npos;) lower.replace(at, space.size(), " ");
  }
  for (std::size_t at = 0; at + 1 < lower.size(); ++at) {
    // Convert two-byte UTF-8 characters to lower case. In Latin-1, Greek and Cyrillic, a capital letter's code point is
    // 0x20 below that of its small letter.
    if ((lower[at] & 0xe0) != 0xc0) continue;
    int code = (lower[at] & 0x1f) << 6 | (lower[at + 1] & 0x3f);
    if ((code >= 0xc0 && code <= 0xde && code != 0xd7) || (code >= 0x391 && code <= 0x3a9) ||
        (code >= 0x410 && code <= 0x42f))
      code += 0x20;
    lower[at] = static_cast<char>(0xc0 | code >> 6);
    lower[at + 1] = static_cast<char>(0x80 | (code & 0x3f));
  }
  return lower;
}

// Returns the nodes whose names might be a variant spelling of another name, as "02" is of "2". This quick filter
// avoids normalising and looking up millions of ordinary names.
//
// Names with capitals, such as "Depot", are common, so capitals alone are usually not enough. Such names are returned
// only if the file shows one of these signs of mixed spellings:
// - Two names of equal length have the same letter at the same position, but in different case ("Depot" and "depot").
// - Some name has doubled or no-break spaces. Its variants differ in length, so the first test would miss them.
std::vector<Node> find_candidates(const NodeNames& names) {
  constexpr std::size_t kBuckets = 1024;
  // Records the letters seen at each position of a name, separately for each name length. It is indexed by a hash of
  // (name length, position). Each entry has two bit sets of letters: [0] for capitals and [1] for small letters.
  std::vector<std::array<std::uint32_t, 2>> letters_seen(kBuckets);
  std::vector<Node> candidates;
  std::vector<Node> with_capitals;
  bool has_unusual_spaces = false;
  for_each_index(names.size(), [&](Node node) {
    const std::string_view name = names.stored(node);
    bool is_candidate = is_digit(name.front()) && (name.front() == '0' || !is_digits(name));
    bool has_capital = false;
    for (std::size_t at = 0; at < name.size(); ++at) {
      const auto byte = static_cast<unsigned char>(name[at]);
      if ((byte == ' ' && name[at - 1] == ' ') || (byte == 0xa0 && name[at - 1] == '\xc2'))
        is_candidate = has_unusual_spaces = true;
      if (byte < 'A') continue;
      is_candidate = is_candidate || byte >= 0x80;
      has_capital = has_capital || byte <= 'Z';
      letters_seen[(name.size() * 32 + at) % kBuckets][byte >> 5 & 1] |= 1U << (byte & 31);
    }
    if (is_candidate || has_capital) (is_candidate ? candidates : with_capitals).push_back(node);
  });
  if (has_unusual_spaces || any_of(letters_seen, [](const auto& cases) { return (cases[0] & cases[1]) != 0; }))
    candidates.insert(candidates.end(), with_capitals.begin(), with_capitals.end());
  return candidates;
}

// Returns whether the "from" column writes all its node numbers like "2" and the "to" column like "2.0", or the
// reverse. pandas writes such files: if one cell of an integer column is missing, it converts the column to floats.
bool has_one_column_of_floats(const Draft& draft) {
  // Returns a bit mask of the number formats that these nodes' names use. The bit with value 1 stands for names like
  // "7", the bit with value 2 for names like "7.0", and the bit with value 4 for other decimals, like "7.5".
  const auto kinds_in = [&](const std::vector<Node>& ends) {
    unsigned kinds = 0;
    for (const Node node : ends) {
      if (node == kNoNode) continue;
      const std::string_view name = draft.nodes.stored(node);
      if (is_digits(name)) kinds |= 1U;
      const std::size_t point = name.find_first_of(".,");
      if (point != std::string_view::npos && is_digits(name.substr(0, point)) && is_digits(name.substr(point + 1)))
        kinds |= name.find_first_not_of('0', point + 1) == std::string_view::npos && name.size() - point != 4 ? 2U : 4U;
    }
    return kinds;
  };
  return kinds_in(draft.from) * kinds_in(draft.to) == 2;
}

// Merges nodes whose names spell the same integer, such as "2" and "2.0". The merged node is named "2".
// If the flag `are_floats` is set, nothing else is merged. Otherwise names that differ only in case or spacing, such as
// "Depot" and "depot", are merged too, under the spelling that came first.
void merge_similar_names(Draft& draft, bool are_floats) {
  NodeNames keys;
  NodeNames merged;
  std::vector<Node> merged_into;
  for (Node node = 0; node < draft.nodes.size(); ++node) {
    const std::string_view name = draft.nodes.stored(node);
    const std::string key = are_floats ? canonical_number(name) : case_folded(canonical_number(name));
    merged_into.push_back(keys.find_or_add(key));
    if (keys.size() > merged.size()) merged.find_or_add(is_digits(key) ? key : name);
  }
  merge_nodes(draft, std::move(merged), merged_into);
}

// Warns of nodes that are named like a spreadsheet error, since all cells with the same error become a single node.
void warn_of_error_names(ReadContext& context) {
  for (const std::string_view error :
       {"#REF!", "#N/A", "#NAME?", "#VALUE!", "#DIV/0!", "formula with no saved value"}) {
    if (context.draft.nodes.find(error) != kNoNode)
      context.warn(0, {"a node is named ", in_quotes(error), ", which is a spreadsheet's error."});
  }
}

// Warns if any node in `candidates` is named almost like another node, and returns whether it warned. The warning
// quotes the first such pair, such as "Depot" and "depot", followed by the text `conclusion`.
bool warn_of_similar_names(const std::vector<Node>& candidates, std::string_view conclusion, ReadContext& context) {
  const NodeNames& names = context.draft.nodes;
  NodeNames keys;
  std::vector<Node> first_with_key;
  std::string example;
  std::size_t count = 0;
  for (const Node node : candidates) {
    const std::string key = case_folded(canonical_number(names.stored(node)));
    if (key == names.stored(node)) continue;
    const Node known = keys.find_or_add(key);
    if (known == first_with_key.size()) first_with_key.push_back(node);
    const Node similar = first_with_key[known] != node ? first_with_key[known] : names.find(key);
    if (similar != kNoNode && count++ == 0)
      example = join({in_quotes(names.stored(node)), " and ", in_quotes(names.stored(similar))});
  }
  if (count > 0)
    context.warn(0, {example, conclusion, count > 1 ? " So are " + grouped(count - 1) + " more such names." : ""});
  return count > 0;
}

}  // namespace

void merge_nodes(Draft& draft, NodeNames merged, const std::vector<Node>& merged_into) {
  for (std::string* terminal : terminal_names(draft)) {
    const Node node = draft.nodes.find(*terminal);
    if (node != kNoNode) *terminal = merged.name(merged_into[node]);
  }
  for (auto* ends : {&draft.from, &draft.to}) {
    for (Node& node : *ends) node = node == kNoNode ? node : merged_into[node];
  }
  for (const auto& [node, position] : std::exchange(draft.positions, {})) draft.positions[merged_into[node]] = position;
  for (Column& column : draft.node_data.columns) {
    const Column before = std::exchange(column, {});
    for (Node node = 0; node < before.cells().size(); ++node) {
      if (before.cell(node).tag() != Cell::kEmpty) column.copy_cell(merged_into[node], before, node);
    }
  }
  draft.nodes = std::move(merged);
}

std::string canonical_number(std::string_view name) {
  if (name.empty() || !is_digit(name.front()) || name.find('/') != std::string_view::npos) return std::string(name);
  std::string text(name);
  if (text.ends_with(",0")) text[text.size() - 2] = '.';
  // A name like "1e5" may be an identifier, so it is not read as a number. But "1e+05", with a plus sign, is read as a
  // number, because that is how R prints 100000.
  if (text.find_first_of("eE") != std::string::npos && text.find('+') == std::string::npos) return std::string(name);
  const ParsedAmount number = parse_amount(text);
  return number.fault == NumberFault::kNone && number.value.is_whole() ? to_text(number.value) : std::string(name);
}

void resolve_similar_names(ReadContext& context) {
  Draft& draft = context.draft;
  if (draft.nodes.are_numbers()) return;
  warn_of_error_names(context);
  const bool has_merged_accents = resolve_accents(context);
  if (context.user_chose(Choice::kKeepNames)) return context.record_choice(Choice::kKeepNames);
  std::vector<Node> candidates = find_candidates(draft.nodes);
  if (candidates.empty() && !has_merged_accents) return;
  if (context.user_chose(Choice::kMergeNames)) {
    warn_of_similar_names(candidates, " are read as one node.", context);
    merge_similar_names(draft, false);
    return context.record_choice(Choice::kMergeNames);
  }
  const bool are_floats = !context.has_literal_names && has_one_column_of_floats(draft);
  if (are_floats) {
    context.warn(0, {"one column writes its nodes like 2 and the other like 2.0. They are read as the same nodes."});
    merge_similar_names(draft, true);
    candidates = find_candidates(draft.nodes);
  }
  if (warn_of_similar_names(candidates, " are different nodes, though they may be meant as one.", context))
    return context.record_choice(Choice::kKeepNames);
  if (are_floats || has_merged_accents) context.record_choice(Choice::kMergeNames);
}

}  // namespace trimf
