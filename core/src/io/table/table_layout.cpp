#include "table_layout.hpp"

#include <utility>

#include "../columns/cell_text.hpp"
#include "../readers.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

void fill_preview(const HeadSample& sample, const TableLayout& layout, ReadContext& context) {
  Outline& outline = context.outline;
  outline.arrangement = layout.headings.empty() ? Arrangement::kBare : Arrangement::kHeaded;
  for (const SampledRow& row : sample.rows) {
    const bool is_shown = !row.is_comment || (row.line > layout.last_header_line && reads_as_arc(row.cells, layout) &&
                                              layout.hash_rows.is_arc(row.cells.front(), context));
    if (!is_shown || outline.preview.size() == outline.skip_rows + kPreviewRows) continue;
    Strings& shown = outline.preview.emplace_back();
    if (layout.has_row_names && row.line <= layout.last_header_line) shown.emplace_back();
    for (const std::string& cell : row.cells) shown.push_back(shortened(cell));
    if (row.line <= layout.last_header_line) ++outline.skip_rows;
  }
}

// Warns of each column of numbers at the left that has no heading in the header, but has text in a row above it. The
// text was taken for a title, and may have been meant as the column's heading.
void warn_of_columns_under_titles(const HeadSample& sample, const TableLayout& layout, ReadContext& context) {
  if (layout.is_from_user || layout.has_row_names) return;
  const std::vector<Strings> rows = rows_below(sample, layout.last_header_line);
  for (std::size_t column = 0; column < layout.headings.size() && layout.headings[column].text.empty(); ++column) {
    const SampledRow* above = nullptr;
    for (const SampledRow& row : sample.rows) {
      if (row.line < layout.last_header_line && !row.is_comment && !cell_at(row.cells, column).empty()) above = &row;
    }
    if (above == nullptr || !column_holds_amounts(rows, column)) continue;
    const std::string& title = above->cells[column];
    if (column_numbers_rows(rows, column) && parse_heading(title).certainty == Certainty::kNone) continue;
    context.warn(above->line, {in_quotes(title), " is taken as a title, so column ", grouped(column + 1),
                               " has no heading and is ignored."});
  }
}

// Returns the sample in which every row is two names and some name recurs, as in a graph without capacities. Returns
// null if there is none.
const HeadSample* sample_of_pairs(const std::vector<HeadSample>& samples) {
  for (const HeadSample& sample : samples) {
    NodeNames names;
    std::size_t count = 0;
    const auto is_pair = [&](const SampledRow& row) {
      if (row.is_comment) return true;
      for (const std::string& cell : row.cells) names.find_or_add(cell);
      count += row.cells.size();
      return row.cells.size() == 2 && !row.cells[0].empty() && !row.cells[1].empty();
    };
    if (all_of(sample.rows, is_pair) && names.size() < count) return &sample;
  }
  return nullptr;
}

}  // namespace

bool reads_as_arc(const Strings& cells, const ColumnMapping& mapping) {
  const auto cell = [&](Field field) { return cell_at(cells, mapping.column_of(field)); };
  return !cell(Field::kFrom).empty() && !cell(Field::kTo).empty() && looks_like_amount(cell(Field::kCapacity));
}

void take_unknown_headings(const HeadSample& sample, TableLayout& layout) {
  const SampledRow* above = nullptr;
  for (const SampledRow& row : sample.rows) {
    if (row.line <= layout.last_header_line && !row.is_comment) above = &row;
  }
  if (above == nullptr || above->cells.size() != layout.columns.size() || has_amount(above->cells)) return;
  for (const std::string& cell : above->cells) layout.headings.push_back(parse_heading(cell));
}

TableLayout determine_layout(std::string_view text, const std::vector<HeadSample>& samples,
                             std::optional<TableLayout> header, ReadContext& context) {
  const bool has_user_columns = !context.options.columns.empty() || !context.options.headings.empty();
  const HeadSample* sample = header && !header->missing ? nullptr : most_consistent_sample(samples);
  if (!header && sample == nullptr) {
    refuse_further_table(text, context);
    sample = sample_of_pairs(samples);
  }
  if (!header && sample == nullptr) {
    refuse(ErrorKind::kUnreadable,
           "No network is found in this file. Trimf reads tables with the columns from, to and capacity, matrices, "
           "JSON, DIMACS, GraphML, GML, DOT and TNTP.");
  }
  for (const HeadSample& each : samples) {
    if (sample == nullptr && each.delimiter == header->delimiter) sample = &each;
  }
  // Discard the header if it was split at a different delimiter than the data rows. This can happen only if the header
  // lacks a required column, since otherwise the data rows are split at the header's delimiter.
  if (header && header->delimiter != sample->delimiter &&
      !(is_aligned(header->delimiter) && is_aligned(sample->delimiter)))
    header.reset();
  TableLayout layout;
  if (!context.options.columns.empty()) {
    layout = user_layout(text, *sample, header, context);
  } else {
    layout = header ? std::move(*header) : headerless_layout(text, *sample, context);
  }
  if (layout.missing == Field::kCapacity && !layout.question && context.missing_capacity()) layout.missing.reset();
  if (layout.missing && !has_user_columns) refuse_further_table(text, context);
  layout.hash_rows = HashRowClassifier(*sample, layout, layout.last_header_line);
  fill_preview(*sample, layout, context);
  if (layout.header_start_line != 0)
    context.warn(layout.header_start_line,
                 {"the header runs from here to line ", grouped(layout.last_header_line), "."});
  report_mapping(layout, layout.last_header_line, context);
  warn_of_columns_under_titles(*sample, layout, context);
  return layout;
}

}  // namespace trimf
