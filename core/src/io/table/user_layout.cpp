#include <algorithm>
#include <utility>

#include "../columns/cell_text.hpp"
#include "table_layout.hpp"

namespace trimf {
namespace {

void check_user_columns(const ColumnFields& columns, bool needs_capacity) {
  for (std::size_t field = 0; field < kFieldCount; ++field) {
    const auto chosen = static_cast<Field>(field);
    const auto count = std::count(columns.begin(), columns.end(), chosen);
    if (count > 1) refuse(ErrorKind::kInvalid, join({"Two columns are chosen as ", in_quotes(heading(chosen)), "."}));
    if (count == 0 && contains(kRequiredFields, chosen) && (needs_capacity || chosen != Field::kCapacity))
      refuse(ErrorKind::kInvalid, join({"No column is chosen as ", in_quotes(heading(chosen)), "."}));
  }
}

// Warns if the user's `skip_rows` option seems too large, because the last skipped rows look like arcs. This is a
// common mistake: users count blank rows and comments among the rows to skip, but the option does not.
void warn_of_skipped_arcs(const HeadSample& sample, const TableLayout& layout, std::uint32_t counts_line,
                          ReadContext& context) {
  std::size_t above = 0;
  std::uint32_t first_arc = 0;
  std::size_t arcs = 0;
  for (const SampledRow& row : sample.rows) {
    if (row.is_comment || row.line > layout.last_header_line) continue;
    if (row.line <= counts_line || !reads_as_arc(row.cells, layout)) {
      above += 1 + std::exchange(arcs, 0);
    } else if (arcs++ == 0) {
      first_arc = row.line;
    }
  }
  if (arcs == 0) return;
  context.outline.likely_skip_rows = above;
  context.warn(
      first_arc,
      {"this row is skipped, though it reads as an arc. Blank rows and comments do not count among those to skip."});
}

// Handles a line of node and arc counts, such as "4 5", that the user's `skip_rows` option may not cover. The line is
// skipped anyway, unless it has as many cells as an arc. In that case it is read as an arc, with a warning.
void apply_counts(const CountsHeader& counts, const HeadSample& sample, TableLayout& layout, ReadContext& context) {
  if (counts.last_line > layout.last_header_line && counts.is_as_wide_as_arcs) {
    context.outline.likely_skip_rows =
        count_if(sample.rows, [&](const SampledRow& row) { return !row.is_comment && row.line <= counts.last_line; });
    context.warn(counts.last_line,
                 {"this is read as an arc, but may hold counts: ", grouped(counts.arc_lines), " lines follow it."});
    return;
  }
  if (counts.last_line > layout.last_header_line) context.warn(counts.first_line, {"these are counts, and no arc."});
  layout.last_header_line = std::max(layout.last_header_line, counts.last_line);
  layout.counts = counts;
}

}  // namespace

std::uint32_t last_skipped_line(std::string_view text, char delimiter, std::size_t skip_rows) {
  RowScanner scanner(text, delimiter);
  std::uint32_t line = 0;
  for (Row row; skip_rows > 0 && scanner.next(row);) {
    line = row.line;
    if (holds_data(row)) --skip_rows;
  }
  return line;
}

TableLayout user_layout(std::string_view text, const HeadSample& sample, const std::optional<TableLayout>& header,
                        ReadContext& context) {
  check_user_columns(context.options.columns, !context.missing_capacity());
  TableLayout layout{{context.options.columns}, sample.delimiter};
  layout.last_header_line = last_skipped_line(text, sample.delimiter, context.options.skip_rows);
  layout.is_from_user = true;
  std::optional<CountsHeader> counts =
      header ? std::nullopt : find_counts(text, sample, layout.columns.size(), context.heuristics);
  if (counts && counts->match == CountsMatch::kMismatch) counts.reset();
  warn_of_skipped_arcs(sample, layout, counts ? counts->last_line : 0, context);
  if (counts) apply_counts(*counts, sample, layout, context);
  const bool is_above =
      header && (header->last_header_line <= layout.last_header_line || header->header_text.starts_with('#'));
  if (is_above && header->columns.size() <= layout.columns.size()) {
    layout.headings = header->headings;
    layout.has_row_names = header->has_row_names;
    if (header->columns.size() == layout.columns.size()) layout.header_text = header->header_text;
  } else {
    take_unknown_headings(sample, layout);
  }
  return layout;
}

}  // namespace trimf
