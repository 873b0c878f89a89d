#include "layout.hpp"

#include <algorithm>
#include <utility>

#include "../columns/cell_text.hpp"
#include "trimf/text.hpp"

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
void warn_of_skipped_arcs(const Top& top, const Layout& layout, Job& job) {
  std::size_t above = 0;
  std::uint32_t first_arc = 0;
  std::size_t arcs = 0;
  for (const TopRow& row : top.rows) {
    if (row.is_comment || row.line > layout.header_line) continue;
    if (!reads_as_arc(row.cells, layout)) {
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

// The last row above the arcs, if it is as wide as they are and holds only words.
void take_unknown_headings(const Top& top, Layout& layout) {
  const TopRow* above = nullptr;
  for (const TopRow& row : top.rows) {
    if (row.line <= layout.header_line && !row.is_comment) above = &row;
  }
  if (above == nullptr || above->cells.size() != layout.columns.size() || has_amount(above->cells)) return;
  for (const std::string& cell : above->cells) layout.headings.push_back(parse_heading(cell));
}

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
  warn_of_skipped_arcs(top, layout, job);
  if (job.is_first_edition()) return layout;
  const bool is_above = header && (header->header_line <= layout.header_line || header->header.starts_with('#'));
  if (is_above && header->columns.size() == layout.columns.size()) {
    layout.headings = header->headings;
    layout.header = header->header;
  } else {
    take_unknown_headings(top, layout);
  }
  return layout;
}

// With no header to go by, the arcs start at the first row that has an amount and is as wide as most.
Layout bare_layout(const Top& top) {
  const auto rows_like = [&](const TopRow& row) {
    const auto is_alike = [&](const TopRow& each) {
      return each.cells.size() == row.cells.size() && !each.is_comment && has_amount(each.cells);
    };
    return row.cells.size() >= kRequired.size() && is_alike(row) && !row.is_comment
               ? std::count_if(top.rows.begin(), top.rows.end(), is_alike)
               : 0;
  };
  const TopRow* first = &top.rows.front();
  std::ptrdiff_t most = 0;
  for (const TopRow& row : top.rows) {
    if (const std::ptrdiff_t alike = rows_like(row); alike > most) {
      most = alike;
      first = &row;
    }
  }
  Layout layout{{ColumnFields(first->cells.size()), {}, Field::kFrom}, top.delimiter, {}, first->line - 1};
  take_unknown_headings(top, layout);
  return layout;
}

void draw_preview(const Top& top, const Layout& layout, Job& job) {
  Outline& outline = job.outline;
  outline.arrangement = layout.headings.empty() ? Arrangement::kBare : Arrangement::kHeaded;
  for (const TopRow& row : top.rows) {
    const bool is_shown = !row.is_comment || (row.line > layout.header_line && reads_as_arc(row.cells, layout) &&
                                              layout.hash_rows.is_arc(row.cells.front(), job));
    if (!is_shown || outline.preview.size() == outline.skip_rows + kPreviewRows) continue;
    Texts& shown = outline.preview.emplace_back();
    if (layout.has_row_names && row.line <= layout.header_line) shown.emplace_back();
    for (const std::string& cell : row.cells) shown.push_back(shortened(cell));
    if (row.line <= layout.header_line) ++outline.skip_rows;
  }
}

}  // namespace

bool reads_as_arc(const Texts& cells, const Meaning& meaning) {
  const auto cell = [&](Field field) { return cell_at(cells, meaning.column_of(field)); };
  return !cell(Field::kFrom).empty() && !cell(Field::kTo).empty() && is_like_amount(cell(Field::kCapacity));
}

Layout settle_layout(std::string_view text, const std::vector<Top>& tops, std::optional<Layout> header, Job& job) {
  const Top* top = header && !header->missing ? nullptr : steadiest(tops);
  if (!header && top == nullptr) {
    refuse(ErrorKind::kUnreadable,
           "No network is found in this file. Trimf reads JSON, DIMACS, GraphML, and tables with the columns from, to "
           "and capacity.");
  }
  for (const Top& each : tops) {
    if (top == nullptr && each.delimiter == header->delimiter) top = &each;
  }
  // Half a header that is split otherwise than the rows is none.
  if (header && header->delimiter != top->delimiter && !(is_aligned(header->delimiter) && is_aligned(top->delimiter)))
    header.reset();
  Layout layout;
  if (!job.options.columns.empty()) {
    layout = chosen_layout(text, *top, header, job);
  } else {
    layout = header ? std::move(*header) : bare_layout(*top);
  }
  layout.hash_rows = HashRows(*top, layout, layout.header_line);
  draw_preview(*top, layout, job);
  if (layout.upper_line != 0)
    job.warn(layout.upper_line, {"the header runs from here to line ", grouped(layout.header_line), "."});
  settle_meaning(layout, layout.header_line, job);
  return layout;
}

}  // namespace trimf
