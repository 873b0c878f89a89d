#include "counts_header.hpp"

#include "../columns/cell_text.hpp"
#include "../encoding.hpp"

namespace trimf {
namespace {

// Returns the integers on a line, ignoring a trailing # comment. The result is empty if the line holds anything other
// than integers and delimiters.
Strings numbers_in(std::string_view line) {
  line = line.substr(0, line.find('#'));
  if (line.find_first_not_of("0123456789 \t,;|") != std::string_view::npos) return {};
  Strings numbers;
  for (std::size_t at = 0; at < line.size(); ++at) {
    if (is_digit(line[at]) && (at == 0 || !is_digit(line[at - 1]))) numbers.emplace_back();
    if (is_digit(line[at])) numbers.back() += line[at];
  }
  return numbers;
}

// Statistics of the arc lines in a file that starts with node and arc counts, such as "4 5". They are used to check
// those counts.
struct BodySummary {
  std::size_t arcs = 0;
  NodeNames tails;
  NodeNames heads;
  NodeNames nodes;
  // The cells of the last line, if it is too short to be an arc. It may name the source and the sink.
  Strings closing;
  std::uint32_t closing_line = 0;
};

// Counts the arc lines in the text, ignoring all lines with a line number ≤ `below`. If `with_nodes` is true, it also
// collects the arcs' node names.
BodySummary summarize_body(std::string_view text, char delimiter, std::uint32_t below, bool with_nodes) {
  BodySummary found;
  RowScanner scanner(text, delimiter);
  for (Row row; scanner.next(row);) {
    if (row.line <= below || !holds_data(row)) continue;
    if (found.arcs > limits::kArcs) refuse_past_limit("The network", limits::kArcs, "arcs");
    ++found.arcs;
    found.closing = row.cells.size() == 2 ? Strings(row.cells.begin(), row.cells.end())
                                          : (row.cells.size() == 1 ? numbers_in(row.text) : Strings());
    found.closing_line = found.closing.empty() || found.closing.size() > 2 ? 0 : row.line;
    if (!with_nodes || row.cells.size() < 3) continue;
    found.tails.find_or_add(row.cells[0]);
    found.heads.find_or_add(row.cells[1]);
    for (const std::string_view name : {row.cells[0], row.cells[1]}) found.nodes.find_or_add(name);
  }
  if (found.closing_line != 0) --found.arcs;
  return found;
}

// Decides whether a first line such as "4 4 5", which has as many cells as an arc, holds counts. Returns nullopt if the
// line is an arc instead.
//
// Let the lines below it have n nodes and m arcs. The line could contain m by chance, so it must have one of these
// forms:
// - "n m ..."
// - "n n m"
// - "m s t", where s is the tail of some arc and t is the head of some arc. Then s and t are stored in `counts` as the
//   source and the sink.
std::optional<CountsMatch> match_wide_counts(const Strings& numbers, const BodySummary& below, CountsHeader& counts) {
  const auto is_in = [](const NodeNames& names, const std::string& name) { return names.find(name) != kNoNode; };
  const auto sure_if = [](bool is_sure) { return is_sure ? CountsMatch::kSure : CountsMatch::kDoubtful; };
  const std::string arcs = std::to_string(below.arcs);
  const std::string nodes = std::to_string(below.nodes.size());
  if (below.arcs < 3) return std::nullopt;
  if (numbers[0] == nodes && numbers[1] == arcs) return sure_if(!is_in(below.nodes, arcs));
  // "n n m" is the header of a sparse matrix with n rows, n columns and m entries.
  if (numbers[0] == nodes && numbers[1] == nodes && numbers[2] == arcs) return CountsMatch::kSure;
  if (numbers[0] != arcs || numbers[1] == numbers[2] || !is_in(below.tails, numbers[1]) ||
      !is_in(below.heads, numbers[2]))
    return std::nullopt;
  counts.source = numbers[1];
  counts.sink = numbers[2];
  return sure_if(!is_in(below.nodes, arcs) && !is_in(below.heads, numbers[1]) && !is_in(below.tails, numbers[2]));
}

// Returns whether the header's number `numbers[at]`, which equals the number of arc lines, is meant as the arc count.
// The two can be equal by chance: "4 5" above four lines more likely means 4 nodes and 5 arcs, with one line lost. So
// the number is accepted only in these positions:
// - It is the header's only number.
// - It is the header's second number.
// - It stands next to the node count.
bool is_count_of_arcs(const Strings& numbers, std::size_t at, const std::function<Node()>& node_count) {
  if (numbers.size() == 1 || numbers[1] == numbers[at]) return true;
  return numbers[at == 0 ? 1 : at - 1] == std::to_string(node_count());
}

// Returns whether any of `numbers` could be the number of arcs, judging roughly by how many lines the file has. If none
// could, the caller need not count the arcs exactly, which takes an extra parse of the whole file.
bool may_hold_line_count(const Strings& numbers, std::string_view text) {
  const std::size_t lines = line_at(text, text.size());
  return any_of(numbers, [&](const std::string& number) {
    const auto cell = Cell::from_plain(number);
    return cell && cell->payload() < lines && 2 * (cell->payload() + kRowsSearched) > lines;
  });
}

}  // namespace

// The count may include nodes without arcs, so it is also accepted if it is the highest node's number, counted from 0
// or from 1.
bool Heuristics::is_count_of_nodes(const std::string& count, const NodeNames& nodes) const {
  const auto stated = Cell::from_plain(count);
  if (!stated || stated->payload() <= nodes.size()) return stated && stated->payload() == nodes.size();
  std::uint64_t highest = 0;
  for (Node node = 0; node < nodes.size(); ++node) {
    const auto number = is_digits(nodes.stored(node)) ? Cell::from_plain(nodes.stored(node)) : std::nullopt;
    if (!number) return false;
    highest = std::max(highest, number->payload());
  }
  return stated->payload() == highest + (nodes.find("0") == kNoNode ? 0 : 1);
}

std::optional<CountsHeader> find_counts(std::string_view text, const HeadSample& sample, std::size_t width,
                                        const Heuristics& heuristics) {
  CountsHeader counts;
  Strings numbers;
  for (const SampledRow& row : sample.rows) {
    if (row.is_comment) continue;
    // Below the node and arc counts, a line of two names such as "s t" is accepted as the source and the sink.
    const Strings on_line =
        !numbers.empty() && row.cells.size() == 2 && numbers_in(row.text).empty() && !has_amount(row.cells)
            ? row.cells
            : numbers_in(row.text);
    // Decide whether this line could be the first arc. An arc has at most `width` cells, so a longer line of integers
    // is taken to hold counts.
    const std::size_t size = width_before_comment(row.cells);
    const bool may_be_arc = size >= 3 && has_amount(row.cells) && (on_line.empty() ? size >= width : size <= width);
    if (may_be_arc && (!numbers.empty() || on_line.size() != size || !may_hold_line_count(on_line, text))) break;
    if (on_line.empty()) continue;
    if (numbers.empty()) counts.first_line = row.line;
    counts.last_line = row.line;
    numbers.insert(numbers.end(), on_line.begin(), on_line.end());
    counts.is_as_wide_as_arcs = may_be_arc;
    if (may_be_arc) break;
  }
  if (numbers.empty()) return std::nullopt;
  const BodySummary below = summarize_body(text, sample.delimiter, counts.last_line, counts.is_as_wide_as_arcs);
  counts.arc_lines = below.arcs;
  const std::size_t count_at = index_of(numbers, std::to_string(below.arcs));
  if (counts.is_as_wide_as_arcs) {
    const auto match = match_wide_counts(numbers, below, counts);
    if (!match) return std::nullopt;
    counts.match = *match;
  } else if (count_at < numbers.size() && is_count_of_arcs(numbers, count_at, [&] {
               return summarize_body(text, sample.delimiter, counts.last_line, true).nodes.size();
             })) {
    counts.match = CountsMatch::kSure;
  } else if (numbers.size() == 1 &&
             heuristics.is_count_of_nodes(numbers[0],
                                          summarize_body(text, sample.delimiter, counts.last_line, true).nodes)) {
    counts.match = CountsMatch::kNodesOnly;
  }
  counts.closing_line = below.closing_line;
  // If the header has the form "n m s t" or "m s t" (n nodes, m arcs), then s is the source and t is the sink.
  // Otherwise the file's last line may name the source and the sink.
  const bool terminals_follow =
      numbers.size() == 4 || (numbers.size() == 3 && count_at == 0 && !counts.is_as_wide_as_arcs);
  const Strings ends = terminals_follow && count_at < 2 ? Strings(numbers.end() - 2, numbers.end()) : below.closing;
  if (ends.size() == 2 && ends[0] != ends[1]) {
    counts.source = ends[0];
    counts.sink = ends[1];
  }
  return counts;
}

void take_terminals_from_counts(const CountsHeader& counts, ReadContext& context) {
  Draft& draft = context.draft;
  if (draft.nodes.find(counts.source) == kNoNode || draft.nodes.find(counts.sink) == kNoNode) return;
  draft.source = counts.source;
  draft.sink = counts.sink;
  if (context.options.source.empty() || context.options.sink.empty())
    context.warn(0, {"the numbers beside the counts are taken as the source ", counts.source, " and the sink ",
                     counts.sink, "."});
}

}  // namespace trimf
