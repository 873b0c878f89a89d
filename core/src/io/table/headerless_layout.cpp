#include <algorithm>

#include "../columns/cell_text.hpp"
#include "table_layout.hpp"

namespace trimf {
namespace {

// Returns the row that is probably the first arc: the first one that contains a number and has the most common width.
const SampledRow& first_arc_row(const HeadSample& sample) {
  const auto may_be_arc = [](const SampledRow& row) {
    return !row.is_comment && width_before_comment(row.cells) >= kRequiredFields.size() && has_amount(row.cells);
  };
  const SampledRow* first = &sample.rows.front();
  std::ptrdiff_t most = 0;
  for (const SampledRow& row : sample.rows) {
    const auto is_alike = [&](const SampledRow& each) {
      return width_before_comment(each.cells) == width_before_comment(row.cells) && may_be_arc(each);
    };
    const std::ptrdiff_t alike = may_be_arc(row) ? count_if(sample.rows, is_alike) : 0;
    // If all the rows differ in width, take a row of three cells as the first arc. For example, a file may have just
    // two lines: "2 1 1 2" (node count, arc count, source, sink) and the arc "1 2 5".
    if (alike > most || (alike == 1 && most == 1 && row.cells.size() == kRequiredFields.size())) {
      most = alike;
      first = &row;
    }
  }
  return *first;
}

// Returns whether every row has the form "from to capacity", separated by spaces or tabs. Commas and semicolons do not
// qualify, because such files come from spreadsheets, whose columns could be anything.
bool is_plain_arc_list(const HeadSample& sample) {
  return (is_aligned(sample.delimiter) || sample.delimiter == '\t') && all_of(sample.rows, [](const SampledRow& row) {
           return row.is_comment ||
                  (width_before_comment(row.cells) == kRequiredFields.size() && looks_like_amount(row.cells[2]));
         });
}

}  // namespace

TableLayout headerless_layout(std::string_view text, const HeadSample& sample, ReadContext& context) {
  if (all_of(sample.rows, [](const SampledRow& row) { return row.is_comment || row.cells.size() == 2; })) {
    if (context.missing_capacity()) context.warn(0, {"there is no header, so each line is read as from and to."});
    return {{{Field::kFrom, Field::kTo}, {}, Field::kCapacity}, sample.delimiter};
  }
  const SampledRow& first = first_arc_row(sample);
  const std::size_t width = width_before_comment(first.cells);
  TableLayout layout{{ColumnFields(width), {}, Field::kFrom}, sample.delimiter, {}, first.line - 1};
  const std::optional<CountsHeader> counts = find_counts(text, sample, width, context.heuristics);
  if (counts) layout.last_header_line = std::max(layout.last_header_line, counts->last_line);
  take_unknown_headings(sample, layout);
  if (counts && counts->match < CountsMatch::kNodesOnly) {
    const bool is_doubtful = counts->match == CountsMatch::kDoubtful;
    layout.question = Diagnostic{
        .message = join({is_doubtful ? "this could be an arc, or counts: " : "these look like counts, but ",
                         grouped(counts->arc_lines), " lines follow.", is_doubtful ? "" : " The file may be cut off."}),
        .line = counts->first_line};
    return layout;
  }
  const bool are_columns_clear =
      counts ? width == kRequiredFields.size() && layout.headings.empty() : is_plain_arc_list(sample);
  if (!are_columns_clear) return layout;
  layout.columns = {kRequiredFields.begin(), kRequiredFields.end()};
  layout.missing.reset();
  layout.counts = counts.value_or(CountsHeader{});
  const bool counts_nodes = layout.counts.match == CountsMatch::kNodesOnly;
  const std::string_view top = counts_nodes ? "this is the number of nodes, and " : "these are counts, and ";
  context.warn(layout.counts.first_line, {counts ? top : "there is no header, so ", "each line", counts ? " below" : "",
                                          " is read as from, to and capacity."});
  return layout;
}

}  // namespace trimf
