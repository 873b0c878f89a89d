#include <algorithm>
#include <utility>

#include "../columns/cell_text.hpp"
#include "layout.hpp"

namespace trimf {
namespace {

void check_chosen(const ColumnFields& columns) {
  for (std::size_t field = 0; field < kFieldCount; ++field) {
    const auto chosen = static_cast<Field>(field);
    const auto count = std::count(columns.begin(), columns.end(), chosen);
    const bool is_required = std::find(kRequired.begin(), kRequired.end(), chosen) != kRequired.end();
    if (count > 1) refuse(ErrorKind::kInvalid, join({"Two columns are chosen as ", in_quotes(heading(chosen)), "."}));
    if (count == 0 && is_required)
      refuse(ErrorKind::kInvalid, join({"No column is chosen as ", in_quotes(heading(chosen)), "."}));
  }
}

// People count blank rows too, and so skip more than they mean to.
void warn_of_skipped_arcs(const Top& top, const Layout& layout, std::uint32_t counts_line, Job& job) {
  std::size_t above = 0;
  std::uint32_t first_arc = 0;
  std::size_t arcs = 0;
  for (const TopRow& row : top.rows) {
    if (row.is_comment || row.line > layout.header_line) continue;
    if (row.line <= counts_line || !reads_as_arc(row.cells, layout)) {
      above += 1 + std::exchange(arcs, 0);
    } else if (arcs++ == 0) {
      first_arc = row.line;
    }
  }
  if (arcs == 0) return;
  job.outline.likely_skip_rows = above;
  job.warn(
      first_arc,
      {"this row is skipped, though it reads as an arc. Blank rows and comments do not count among those to skip."});
}

// A line of counts that cannot be an arc is passed over. One that can is the user's to skip.
void heed_counts(const Counts& counts, const Top& top, Layout& layout, Job& job) {
  if (counts.last_line > layout.header_line && counts.is_as_wide_as_arcs) {
    job.outline.likely_skip_rows = std::count_if(top.rows.begin(), top.rows.end(), [&](const TopRow& row) {
      return !row.is_comment && row.line <= counts.last_line;
    });
    job.warn(counts.last_line,
             {"this is read as an arc, but may hold counts: ", grouped(counts.arc_lines), " lines follow it."});
    return;
  }
  if (counts.last_line > layout.header_line) job.warn(counts.first_line, {"these are counts, and no arc."});
  layout.header_line = std::max(layout.header_line, counts.last_line);
  layout.counts = counts;
}

}  // namespace

Layout chosen_layout(std::string_view text, const Top& top, const std::optional<Layout>& header, Job& job) {
  check_chosen(job.options.columns);
  Layout layout{{job.options.columns}, top.delimiter};
  RowScanner scanner(text, top.delimiter);
  Row row;
  for (std::size_t skipped = 0; skipped < job.options.skip_rows && scanner.next(row);) {
    layout.header_line = row.line;
    if (holds_data(row)) ++skipped;
  }
  layout.is_chosen = true;
  if (job.is_first_edition()) return layout;
  std::optional<Counts> counts = header ? std::nullopt : find_counts(text, top, layout.columns.size());
  if (counts && counts->evidence == Counts::Evidence::kMismatch) counts.reset();
  warn_of_skipped_arcs(top, layout, counts ? counts->last_line : 0, job);
  if (counts) heed_counts(*counts, top, layout, job);
  const bool is_above = header && (header->header_line <= layout.header_line || header->header.starts_with('#'));
  if (is_above && header->columns.size() <= layout.columns.size()) {
    layout.headings = header->headings;
    layout.has_row_names = header->has_row_names;
    if (header->columns.size() == layout.columns.size()) layout.header = header->header;
  } else {
    take_unknown_headings(top, layout);
  }
  return layout;
}

}  // namespace trimf
