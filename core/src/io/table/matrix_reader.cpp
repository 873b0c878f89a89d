#include <algorithm>

#include "../columns/cell_reader.hpp"
#include "../columns/cell_text.hpp"
#include "../readers.hpp"
#include "asides.hpp"
#include "matrix.hpp"
#include "remarks.hpp"

namespace trimf {
namespace {

// kNoNode for a row or a column of totals.
std::vector<Node> nodes_of(const Texts& labels, Draft& draft) {
  std::vector<Node> nodes;
  for (const std::string& label : labels)
    nodes.push_back(&label == &labels.back() && names_a_total(label) ? kNoNode
                                                                     : draft.nodes.find_or_add(unguarded(label)));
  return nodes;
}

// From 1, as in DIMACS, unless the user has named a node 0.
Texts numbered(std::size_t count, const ReadOptions& options) {
  const std::size_t first = options.source == "0" || options.sink == "0" ? 0 : 1;
  Texts labels;
  for (std::size_t at = 0; at < count; ++at) labels.push_back(std::to_string(first + at));
  return labels;
}

// Comments may name the terminals. Anything else below the matrix is left out.
void read_surroundings(std::string_view text, const Matrix& matrix, Job& job) {
  Remarks remarks(matrix.top->delimiter, job);
  RowScanner scanner(text, matrix.top->delimiter);
  bool has_warned = false;
  for (Row row; scanner.next(row);) {
    if (row.is_comment()) remarks.read(row);
    if (has_warned || row.line <= matrix.rows.back().line || !holds_data(row)) continue;
    job.warn(row.line, {"the matrix has ended, so this row and those below it are left out."});
    has_warned = true;
  }
  remarks.finish();
}

}  // namespace

void draw_matrix(const Matrix& matrix, Outline& outline) {
  constexpr std::size_t kPreviewColumns = 12;
  outline.arrangement = Arrangement::kMatrix;
  for (const TopRow& row : matrix.top->rows) {
    if (row.is_comment || outline.preview.size() == outline.skip_rows + kPreviewRows) continue;
    Texts& shown = outline.preview.emplace_back();
    // A row of labels with no corner.
    if (row.line < matrix.rows.front().line && row.cells.size() == matrix.column_count && matrix.first_entry == 1)
      shown.emplace_back();
    for (std::size_t at = 0; at < std::min(row.cells.size(), kPreviewColumns); ++at)
      shown.push_back(shortened(row.cells[at]));
    if (row.line < matrix.rows.front().line) ++outline.skip_rows;
  }
}

void read_matrix(std::string_view text, const Matrix& matrix, Job& job) {
  draw_matrix(matrix, job.outline);
  job.take(Choice::kMatrix);
  Texts labels = matrix.row_labels.empty() ? matrix.column_labels : matrix.row_labels;
  const bool is_numbered = labels.empty();
  if (is_numbered) labels = numbered(matrix.column_count, job.options);
  const std::vector<Node> of_rows = nodes_of(labels, job.draft);
  const std::vector<Node> of_columns =
      matrix.column_labels.empty() ? of_rows : nodes_of(matrix.column_labels, job.draft);
  if (of_rows.back() == kNoNode || of_columns.back() == kNoNode)
    job.warn(0, {in_quotes(of_rows.back() == kNoNode ? labels.back() : matrix.column_labels.back()),
                 " is a total, and is left out."});
  const Meaning meaning{{Field::kCapacity}};
  CellReader cells(meaning, 0, job);
  bool has_unlimited = false;
  Row row;
  for (std::size_t at = 0; at < matrix.rows.size(); ++at) {
    RowScanner scanner(matrix.rows[at].text, matrix.top->delimiter);
    scanner.next(row);
    for (std::size_t column = 0; column < matrix.column_count; ++column) {
      const std::string_view entry = unguarded(row.cells[matrix.first_entry + column]);
      if (of_rows[at] == kNoNode || of_columns[column] == kNoNode || is_no_arc(entry)) continue;
      if (of_rows[at] == of_columns[column] && is_among(entry, " x X * ")) continue;
      const auto [tail, head] = matrix.is_transposed ? std::pair(of_columns[column], of_rows[at])
                                                     : std::pair(of_rows[at], of_columns[column]);
      const Arc arc = job.draft.add_arc(tail, head, matrix.rows[at].line);
      cells.set(arc, Field::kCapacity, entry);
      has_unlimited = has_unlimited || job.draft.column(Field::kCapacity).cell(arc).tag() == Cell::kInfinite;
    }
    report(job.progress, static_cast<double>(at) / static_cast<double>(matrix.rows.size()));
  }
  job.warn(matrix.rows.front().line,
           {"this is read as a matrix of capacities, from each ",
            matrix.is_transposed ? "column to each row" : "row to each column", ". A 0 is no arc",
            has_unlimited ? ", and inf is an unlimited one." : ".", is_numbered ? " The nodes are numbered from " : "",
            is_numbered ? labels.front() + "." : ""});
  read_surroundings(text, matrix, job);
  cells.finish(matrix.top->delimiter);
}

}  // namespace trimf
