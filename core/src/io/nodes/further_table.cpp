// Finds the header of a node table or a flow table, and reads the rows below it.
#include "further_table.hpp"

#include <utility>

#include "../columns/cell_text.hpp"
#include "../readers.hpp"
#include "table_columns.hpp"
#include "trimf/batches.hpp"

namespace trimf {
namespace {

// Removes the semicolon with which a row of a TNTP file ends.
template <class Cells>
void drop_final_semicolon(Cells& cells) {
  if (cells.empty() || !cells.back().ends_with(';')) return;
  cells.back() = cells.back().substr(0, cells.back().size() - 1);
  if (cells.back().empty()) cells.pop_back();
}

// How well one delimiter splits a table. Candidates are compared by `score`, and then by `even_rows`.
struct HeaderCandidate {
  const HeadSample* sample = nullptr;
  const SampledRow* header = nullptr;
  std::ptrdiff_t score = 0;
  // The most common number of cells in a row, and how many rows have it.
  std::size_t width = 0;
  std::ptrdiff_t even_rows = 0;
};

Strings headings_of(const SampledRow& row) {
  Strings headings = row.cells;
  if (row.is_comment || headings.front().starts_with('~')) headings.front() = trimmed(headings.front().substr(1));
  if (headings.front() != row.cells.front() && headings.front().empty()) headings.erase(headings.begin());
  return headings;
}

// Returns the sample's row with the most known headings, or failing that its first full row if that has no number.
HeaderCandidate header_in(const HeadSample& sample, std::string_view name, const ReadContext& context) {
  constexpr std::size_t kRowsTried = 20;
  constexpr std::size_t kMostColumns = 500;
  HeaderCandidate best{&sample};
  // A delimiter that splits few of the rows is not the table's, even if it splits a heading into known words.
  const auto split_rows =
      count_if(sample.rows, [](const SampledRow& row) { return !row.is_comment && row.cells.size() > 1; });
  if (2 * split_rows <= count_if(sample.rows, [](const SampledRow& row) { return !row.is_comment; })) return best;
  for (const SampledRow& row : sample.rows) {
    const std::size_t width = row.cells.size();
    const auto count =
        count_if(sample.rows, [&](const SampledRow& each) { return !each.is_comment && each.cells.size() == width; });
    if (width > 1 && width <= kMostColumns && count > best.even_rows) best = {&sample, nullptr, 0, width, count};
  }
  bool is_first = true;
  for (std::size_t at = 0; best.width > 0 && at < std::min(sample.rows.size(), kRowsTried); ++at) {
    const SampledRow& row = sample.rows[at];
    const Strings headings = headings_of(row);
    const bool fits = is_aligned(sample.delimiter) ? headings.size() == best.width : headings.size() <= kMostColumns;
    if (!fits || count_if(headings, [](const std::string& each) { return !each.empty(); }) < 2) continue;
    const bool is_top = !row.is_comment && std::exchange(is_first, false);
    if (!is_top && has_amount(headings)) continue;
    const auto known =
        count_if(headings, [&](const std::string& each) { return is_known_heading(each, name, context); });
    const std::ptrdiff_t score =
        known > 0 ? 2 * known + (row.is_comment ? 0 : 1) : (is_top && !has_amount(headings) ? 1 : 0);
    if (score <= best.score) continue;
    best.header = &row;
    best.score = score;
  }
  return best;
}

}  // namespace

bool FurtherTable::has_amounts() const {
  return any_of(columns, [](TableField field) { return as_node_field(field).has_value(); });
}

FurtherTable survey_table(std::string_view text, std::string_view name, const ReadContext& context) {
  std::vector<HeadSample> samples = sample_head(text);
  HeaderCandidate best;
  for (HeadSample& sample : samples) {
    for (SampledRow& row : sample.rows) drop_final_semicolon(row.cells);
    std::erase_if(sample.rows, [](const SampledRow& row) { return row.cells.empty(); });
    const HeaderCandidate found = header_in(sample, name, context);
    if (std::pair(found.score, found.even_rows) > std::pair(best.score, best.even_rows)) best = found;
  }
  FurtherTable table;
  table.name = name;
  table.text = text;
  if (best.sample == nullptr) return table;
  table.delimiter = best.sample->delimiter;
  if (best.header != nullptr) {
    table.header_line = best.header->line;
    table.headings = headings_of(*best.header);
  }
  table.headings.resize(std::max(table.headings.size(), best.header == nullptr ? best.width : 0));
  std::vector<Strings> rows;
  for (const SampledRow& row : best.sample->rows) {
    if (row.line > table.header_line && !row.is_comment) rows.push_back(row.cells);
  }
  assign_table_columns(table, rows, context);
  for (std::size_t column = 0; column < table.headings.size(); ++column) {
    if (table.headings[column].empty()) table.headings[column] = "column " + grouped(column + 1);
  }
  rows.resize(std::min(rows.size(), kPreviewRows));
  for (Strings& row : rows) {
    for (std::string& cell : row) cell = shortened(cell);
  }
  table.preview = std::move(rows);
  return table;
}

void FurtherTable::for_each_row(const ReadContext& context, const std::function<void(const Row&)>& read) const {
  RowScanner scanner(text, delimiter);
  Row row;
  repeat_while([&] {
    if (!scanner.next(row)) return false;
    if (row.line <= header_line || row.is_blank() || is_decoration(row)) return true;
    if (row.has_open_quote) context.fail(row.line, {"a quote opens and never closes. The file may be cut off."});
    drop_final_semicolon(row.cells);
    while (row.cells.size() > columns.size() && row.cells.back().empty()) row.cells.pop_back();
    // A row that starts with # is data only if that cell names a node. Any other is a comment.
    if (row.is_comment() && node_named(row.cells.front(), context) == kNoNode) return true;
    if (row.cells.size() > columns.size() || (is_aligned(delimiter) && row.cells.size() != columns.size())) {
      if (!any_of(row.cells, looks_like_amount)) return true;
      context.fail(row.line,
                   {"this row has ", grouped(row.cells.size()), " cells for ", grouped(columns.size()), " columns."});
    }
    row.cells.resize(columns.size());
    read(row);
    return true;
  });
}

Node node_named(std::string_view cell, const ReadContext& context) {
  const NodeNames& nodes = context.draft.nodes;
  cell = strip_apostrophe(cell);
  Node node = nodes.find(cell);
  if (node != kNoNode || cell.empty()) return node;
  const std::string number = canonical_number(cell);
  if (is_digits(number)) node = nodes.find(number) != kNoNode ? nodes.find(number) : nodes.find(number + ".0");
  const bool may_have_accents = any_of(cell, [](char c) { return (c & 0x80) != 0; }) && context.options.to_nfc;
  return may_have_accents ? nodes.find(context.options.to_nfc(std::string(cell))) : node;
}

void refuse_further_table(std::string_view text, ReadContext& context) {
  const FurtherTable table = survey_table(text, "", context);
  if (table.kind != TableKind::kNodes && table.kind != TableKind::kFlows) return;
  Ambiguity ambiguity{context.outline, "columns", {}, {}, table.kind == TableKind::kNodes ? "nodes" : "flows"};
  ambiguity.arrangement = Arrangement::kHeaded;
  ambiguity.preview = table.preview;
  ambiguity.preview.insert(ambiguity.preview.begin(), table.headings);
  ambiguity.headings = table.headings;
  ambiguity.skip_rows = 1;
  ambiguity.columns.resize(table.headings.size());
  throw AmbiguityError(at_line(0, join({"this is a table of ", ambiguity.holds,
                                        table.kind == TableKind::kNodes ? ", with no arcs." : ", with no capacities.",
                                        " Open it together with the file that holds the arcs."})),
                       std::move(ambiguity));
}

}  // namespace trimf
