#include <algorithm>

#include "../columns/cell_text.hpp"
#include "../columns/heading.hpp"
#include "matrix.hpp"
#include "non_data_rows.hpp"

namespace trimf {
namespace {

bool are_distinct(const Strings& labels) {
  NodeNames names;
  return all_of(labels, [&](const std::string& label) {
    const Node next = names.size();
    return names.find_or_add(label) == next;
  });
}

// Removes everything but the digits from the row and column labels, if that makes the two lists equal. This is for
// matrices from R, which may label a row "1" and its column "V1", or a row "[1,]" and its column "[,1]".
void match_numbered_labels(Matrix& matrix) {
  const auto numbers_of = [](Strings labels) {
    for (std::string& label : labels) std::erase_if(label, [](char c) { return !is_digit(c); });
    return labels;
  };
  const Strings numbers = numbers_of(matrix.row_labels);
  const bool differ = matrix.row_labels != matrix.column_labels;
  if (differ && are_distinct(numbers) && numbers == numbers_of(matrix.column_labels))
    matrix.row_labels = matrix.column_labels = numbers;
}

// If the column labels differ from the row labels only in case, replaces them by the row labels. Column headings are
// often written in capitals.
void match_case_of_labels(Matrix& matrix) {
  const auto is_alike = [](const std::string& one, const std::string& other) {
    return ascii_lower(one) == ascii_lower(other);
  };
  const Strings& rows = matrix.row_labels;
  Strings& columns = matrix.column_labels;
  if (std::equal(rows.begin(), rows.end(), columns.begin(), columns.end(), is_alike)) columns = rows;
}

// Tests whether a block of numeric rows is an adjacency matrix, with or without node labels.
class MatrixRecognizer {
 public:
  MatrixRecognizer(const HeadSample& sample, const NumericBlock& block, const ReadContext& context)
      : sample_(sample), block_(block), context_(context) {}

  // Tries to read the block as a matrix with both row and column labels. `header` holds the column labels, and is
  // either the row above the block (`skipped` is 0) or the block's first row (`skipped` is 1).
  [[nodiscard]] std::optional<Matrix> as_labelled(const Strings& header, std::size_t skipped,
                                                  bool needs_same_labels) const {
    // The header may be one cell shorter than the rows, because space-aligned text and R's output omit the top-left
    // cell above the row labels.
    const std::size_t first_label = header.size() == block_.width ? block_.margin + 1 : block_.margin;
    if (header.size() + 1 < block_.width || header.size() > block_.width) return std::nullopt;
    const std::string corner = first_label > block_.margin ? header[block_.margin] : "";
    Matrix matrix = with_row_labels(skipped);
    matrix.column_labels.assign(header.begin() + static_cast<std::ptrdiff_t>(first_label), header.end());
    while (!matrix.column_labels.empty() && matrix.column_labels.back().empty()) matrix.column_labels.pop_back();
    matrix.column_count = matrix.column_labels.size();
    if (looks_like_amount(corner) || !are_distinct(matrix.column_labels) || !are_distinct(matrix.row_labels))
      return std::nullopt;
    if (!needs_same_labels && corner.empty()) match_numbered_labels(matrix);
    if (!needs_same_labels) match_case_of_labels(matrix);
    const std::size_t shared = shared_labels(matrix);
    const std::size_t most = std::max(matrix.row_labels.size(), matrix.column_count);
    const Heading side = context_.heuristics.parse_heading(corner.substr(0, corner.find_first_of("/\\")));
    matrix.is_transposed = side.matches(Field::kTo);
    if (shared == most && most > 1) return matrix;
    // Rows and columns need not have exactly the same labels. The source may have no column and the sink no row, and a
    // pivot table omits every empty row and column.
    const bool is_pivot = (corner.empty() || side.certainty != Certainty::kNone) && !looks_like_amount(header.back());
    const bool is_likely = shared > 0 && (shared + 1 >= most || is_pivot) && (!needs_same_labels || shared > 2);
    return is_likely && has_no_loops(matrix) ? std::optional(matrix) : std::nullopt;
  }

  // Tries to read the block as a square matrix with labels on at most one side. It does not check the diagonal.
  [[nodiscard]] std::optional<Matrix> as_square() const {
    const std::size_t size = block_.rows.size();
    Matrix matrix = with_row_labels(0);
    matrix.column_count = size;
    if (size + matrix.first_entry == block_.width && are_distinct(matrix.row_labels) &&
        !has_amount(matrix.row_labels)) {
      // The rows have labels. If the row above the block is wide enough to be column labels, the block is not a matrix:
      // as_labelled() has already found that those labels do not match the row labels.
      const bool has_other_labels = block_.row_above.size() == block_.width || block_.row_above.size() == size;
      return has_other_labels ? std::nullopt : std::optional(matrix);
    }
    matrix.row_labels.clear();
    // A first row of 0, 1, 2, ... is taken as column labels. pandas writes such a row above a matrix of plain numbers.
    const bool is_numbered = size == block_.width + 1 && block_.first_row.front() == "0" &&
                             block_.first_row.back() == std::to_string(size - 2);
    if (is_numbered) {
      matrix.rows.erase(matrix.rows.begin());
      matrix.column_labels = block_.first_row;
    }
    matrix.column_count = matrix.rows.size();
    if (matrix.column_count > block_.width || matrix.column_count + block_.margin < block_.width) return std::nullopt;
    matrix.first_entry = block_.width - matrix.column_count;
    if (!is_numbered && block_.has_text_above) {
      matrix.column_labels.assign(block_.row_above.begin() + static_cast<std::ptrdiff_t>(matrix.first_entry),
                                  block_.row_above.end());
      if (!are_distinct(matrix.column_labels)) matrix.column_labels.clear();
    }
    const auto starts_with_entry = [](const SampledRow& row) {
      return looks_like_amount(row.cells.back()) || means_no_arc(row.cells.back());
    };
    return all_of(matrix.rows, starts_with_entry) ? std::optional(matrix) : std::nullopt;
  }

  // Returns whether every entry on the matrix's diagonal is empty or zero. This distinguishes a matrix from a list of
  // arcs that happens to be square. Always returns true if the user has said that the file is a matrix.
  [[nodiscard]] bool has_no_loops(const Matrix& matrix) const {
    const Strings& columns = matrix.column_labels;
    Row row;
    for (std::size_t at = 0; at < matrix.rows.size() && !context_.user_chose(Choice::kMatrix); ++at) {
      const bool has_both = !columns.empty() && !matrix.row_labels.empty();
      const std::size_t column = has_both ? index_of(columns, matrix.row_labels[at]) : at;
      if (column >= matrix.column_count || (has_both && is_total_label(columns[column]))) continue;
      RowScanner scanner(matrix.rows[at].text, sample_.delimiter);
      scanner.next(row);
      if (!means_no_arc(row.cells[matrix.first_entry + column])) return false;
    }
    return true;
  }

 private:
  [[nodiscard]] Matrix with_row_labels(std::size_t skipped) const {
    Matrix matrix;
    matrix.sample = &sample_;
    matrix.rows.assign(block_.rows.begin() + static_cast<std::ptrdiff_t>(skipped), block_.rows.end());
    matrix.first_entry = block_.margin + 1;
    for (const SampledRow& row : matrix.rows) matrix.row_labels.emplace_back(cell_at(row.cells, block_.margin));
    return matrix;
  }

  static std::size_t shared_labels(const Matrix& matrix) {
    NodeNames names;
    for (const Strings* labels : {&matrix.row_labels, &matrix.column_labels}) {
      for (const std::string& label : *labels) names.find_or_add(label);
    }
    return matrix.row_labels.size() + matrix.column_count - names.size();
  }

  const HeadSample& sample_;
  const NumericBlock& block_;
  const ReadContext& context_;
};

}  // namespace

std::optional<Matrix> find_matrix(std::string_view text, const std::vector<HeadSample>& samples, bool has_header,
                                  ReadContext& context) {
  if (!context.options.columns.empty() || !context.options.headings.empty()) return std::nullopt;
  if (context.user_chose(Choice::kList)) {
    context.record_choice(Choice::kList);
    return std::nullopt;
  }
  for (const HeadSample& sample : samples) {
    const std::optional<NumericBlock> block = find_numeric_block(text, sample);
    if (!block || block->rows.size() < 2) continue;
    const MatrixRecognizer recognizer(sample, *block, context);
    if (auto matrix = recognizer.as_labelled(block->row_above, 0, has_header)) return matrix;
    if (auto matrix = recognizer.as_labelled(block->first_row, 1, has_header)) return matrix;
    // Now try the block as a square matrix with labels on at most one side. Do not try it in these cases:
    // - The file has a header such as "from,to,capacity".
    // - The delimiter is kWideSpaces. The same text will be tried later with kAnySpaces.
    // - More than two rows follow the block.
    const auto is_below = [&](const SampledRow& row) { return !row.is_comment && row.line > block->rows.back().line; };
    if (has_header || sample.delimiter == kWideSpaces || count_if(sample.rows, is_below) > 2) continue;
    auto matrix = recognizer.as_square();
    if (matrix && recognizer.has_no_loops(*matrix)) return matrix;
    // A square block with non-zero entries on its diagonal may be a matrix with loops or a list of arcs. Ask the user,
    // but only if the block has no column labels and is larger than 3×3. Three rows of three numbers are nearly always
    // three arcs.
    if (!matrix || matrix->column_count <= 3 || !matrix->column_labels.empty()) continue;
    fill_matrix_preview(*matrix, context.outline);
    context.ask_to_choose(
        {Choice::kMatrix, Choice::kList}, matrix->rows.front().line,
        {"this square of numbers could be a list of arcs, or a matrix of capacities that has loops."});
  }
  return std::nullopt;
}

}  // namespace trimf
