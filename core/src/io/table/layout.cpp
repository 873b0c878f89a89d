#include "layout.hpp"

#include <algorithm>
#include <utility>

#include "../columns/cell_text.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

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

void take_unknown_headings(const Top& top, Layout& layout) {
  const TopRow* above = nullptr;
  for (const TopRow& row : top.rows) {
    if (row.line <= layout.header_line && !row.is_comment) above = &row;
  }
  if (above == nullptr || above->cells.size() != layout.columns.size() || has_amount(above->cells)) return;
  for (const std::string& cell : above->cells) layout.headings.push_back(parse_heading(cell));
}

Layout settle_layout(std::string_view text, const std::vector<Top>& tops, std::optional<Layout> header, Job& job) {
  const Top* top = header && !header->missing ? nullptr : steadiest(tops);
  if (!header && top == nullptr) {
    refuse(ErrorKind::kUnreadable,
           "No network is found in this file. Trimf reads tables with the columns from, to and capacity, matrices, "
           "JSON, DIMACS, GraphML, GML, DOT and TNTP.");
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
    layout = header ? std::move(*header) : bare_layout(text, *top, job);
  }
  layout.hash_rows = HashRows(*top, layout, layout.header_line);
  draw_preview(*top, layout, job);
  if (layout.upper_line != 0)
    job.warn(layout.upper_line, {"the header runs from here to line ", grouped(layout.header_line), "."});
  settle_meaning(layout, layout.header_line, job);
  return layout;
}

}  // namespace trimf
