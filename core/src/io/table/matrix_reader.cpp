#include <algorithm>

#include "../columns/cell_reader.hpp"
#include "../columns/cell_text.hpp"
#include "../readers.hpp"
#include "comment_directives.hpp"
#include "matrix.hpp"
#include "non_data_rows.hpp"

namespace trimf {
namespace {

// Returns the node for each label, adding new nodes to the draft. A last label such as "Total" gives kNoNode.
std::vector<Node> nodes_of(const Strings& labels, Draft& draft) {
  std::vector<Node> nodes;
  for (const std::string& label : labels)
    nodes.push_back(
        &label == &labels.back() && is_total_label(label) ? kNoNode : draft.nodes.find_or_add(strip_apostrophe(label)));
  return nodes;
}

// Returns names for the nodes of an unlabelled matrix: 1, 2, 3, ..., or 0, 1, 2, ... if the user's source or sink is 0.
Strings numbered_labels(std::size_t count, const ReadOptions& options) {
  const std::size_t first =
      options.source == "0" || options.sink == "0" || contains(options.sources, "0") || contains(options.sinks, "0")
          ? 0
          : 1;
  Strings labels;
  for (std::size_t at = 0; at < count; ++at) labels.push_back(std::to_string(first + at));
  return labels;
}

// Reads the comments that name the source and the sink, and warns that any data rows below the matrix are ignored.
void read_other_rows(std::string_view text, const Matrix& matrix, ReadContext& context) {
  CommentDirectives directives(matrix.sample->delimiter, context);
  RowScanner scanner(text, matrix.sample->delimiter);
  bool has_warned = false;
  for (Row row; scanner.next(row);) {
    if (row.is_comment()) directives.read(row);
    if (has_warned || row.line <= matrix.rows.back().line || !holds_data(row)) continue;
    context.warn(row.line, {"the matrix has ended, so this row and those below it are left out."});
    has_warned = true;
  }
  directives.finish();
}

}  // namespace

void fill_matrix_preview(const Matrix& matrix, Outline& outline) {
  constexpr std::size_t kPreviewColumns = 12;
  outline.arrangement = Arrangement::kMatrix;
  for (const SampledRow& row : matrix.sample->rows) {
    if (row.is_comment || outline.preview.size() == outline.skip_rows + kPreviewRows) continue;
    Strings& shown = outline.preview.emplace_back();
    // If the row of column labels omits the top-left cell, insert an empty cell, so that the labels line up with their
    // columns in the preview.
    if (row.line < matrix.rows.front().line && row.cells.size() == matrix.column_count && matrix.first_entry == 1)
      shown.emplace_back();
    for (std::size_t at = 0; at < std::min(row.cells.size(), kPreviewColumns); ++at)
      shown.push_back(shortened(row.cells[at]));
    if (row.line < matrix.rows.front().line) ++outline.skip_rows;
  }
}

void read_matrix(std::string_view text, const Matrix& matrix, ReadContext& context) {
  fill_matrix_preview(matrix, context.outline);
  context.record_choice(Choice::kMatrix);
  Strings labels = matrix.row_labels.empty() ? matrix.column_labels : matrix.row_labels;
  const bool is_numbered = labels.empty();
  if (is_numbered) labels = numbered_labels(matrix.column_count, context.options);
  const std::vector<Node> row_nodes = nodes_of(labels, context.draft);
  const std::vector<Node> column_nodes =
      matrix.column_labels.empty() ? row_nodes : nodes_of(matrix.column_labels, context.draft);
  if (row_nodes.back() == kNoNode || column_nodes.back() == kNoNode)
    context.warn(0, {in_quotes(row_nodes.back() == kNoNode ? labels.back() : matrix.column_labels.back()),
                     " is a total, and is left out."});
  const ColumnMapping mapping{{Field::kCapacity}};
  CellReader cells(mapping, 0, context);
  bool has_unlimited = false;
  Row row;
  for (std::size_t at = 0; at < matrix.rows.size(); ++at) {
    RowScanner scanner(matrix.rows[at].text, matrix.sample->delimiter);
    scanner.next(row);
    for (std::size_t column = 0; column < matrix.column_count; ++column) {
      const std::string_view entry = strip_apostrophe(row.cells[matrix.first_entry + column]);
      if (row_nodes[at] == kNoNode || column_nodes[column] == kNoNode || means_no_arc(entry)) continue;
      if (row_nodes[at] == column_nodes[column] && is_among(entry, " x X * ")) continue;
      const auto [tail, head] = matrix.is_transposed ? std::pair(column_nodes[column], row_nodes[at])
                                                     : std::pair(row_nodes[at], column_nodes[column]);
      const Arc arc = context.draft.add_arc(tail, head, matrix.rows[at].line);
      cells.set(arc, Field::kCapacity, entry);
      has_unlimited = has_unlimited || context.draft.column(Field::kCapacity).cell(arc).tag() == Cell::kInfinite;
    }
    report(context.progress, static_cast<double>(at) / static_cast<double>(matrix.rows.size()));
  }
  context.warn(matrix.rows.front().line,
               {"this is read as a matrix of capacities, from each ",
                matrix.is_transposed ? "column to each row" : "row to each column", ". A 0 is no arc",
                has_unlimited ? ", and inf is an unlimited one." : ".",
                is_numbered ? " The nodes are numbered from " : "", is_numbered ? labels.front() + "." : ""});
  read_other_rows(text, matrix, context);
  cells.finish(matrix.sample->delimiter);
}

}  // namespace trimf
