#include <algorithm>

#include "../columns/cell_text.hpp"
#include "table_layout.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns the row's cells without a leading #, because NumPy and other tools write the header as a comment.
Strings headings_in(const SampledRow& row) {
  Strings headings = row.cells;
  std::string_view first = headings.front();
  if (first.starts_with("'#")) first.remove_prefix(1);
  if (first.starts_with('#')) headings.front() = std::string(trimmed(first.substr(1)));
  return headings;
}

// Returns whether the row with index `at` has about as many cells as one of the next few rows. This detects a title, or
// a header with multi-word names, that has been split at every space and so has too many cells.
bool fits_rows_below(const HeadSample& sample, std::size_t at) {
  const auto width = std::ssize(sample.rows[at].cells);
  for (std::size_t below = at + 1; below < std::min(at + kPreviewRows, sample.rows.size()); ++below) {
    if (std::abs(std::ssize(sample.rows[below].cells) - width) <= 1) return true;
  }
  return false;
}

// Returns whether a row that looks like an incomplete header is really an arc whose nodes happen to be named like
// columns, as in "c f 7".
bool is_arc_not_header(const HeadSample& sample, std::size_t at, const ColumnMapping& mapping) {
  const Strings& cells = sample.rows[at].cells;
  if (!mapping.missing || !has_amount(cells)) return false;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const auto recurs = [&](const SampledRow& row) {
      return &row.cells != &cells && contains(row.cells, cells[column]);
    };
    if (mapping.columns[column] && (cells[column].size() == 1 || any_of(sample.rows, recurs))) return true;
  }
  return false;
}

// Splitting the header "# from to capacity" at spaces turns the # into a first column with an empty heading. This
// function removes that column, unless the rows below have a cell for it, such as a row number.
void drop_comment_mark(const HeadSample& sample, TableLayout& layout) {
  if (!is_aligned(sample.delimiter) || !layout.header_text.starts_with('#') || !layout.headings.front().text.empty())
    return;
  const auto first = std::find_if(sample.rows.begin(), sample.rows.end(), [&](const SampledRow& row) {
    return row.line > layout.last_header_line && !row.is_comment;
  });
  if (first != sample.rows.end() && first->cells.size() == layout.columns.size()) return;
  layout.columns.erase(layout.columns.begin());
  layout.headings.erase(layout.headings.begin());
}

// Returns whether each row starts with a row name that has no heading, as in the output of R's write.table. Such rows
// are one cell longer than the header. But so are CSV rows in which a number with a decimal comma ("1,5") was split in
// two. To rule that out, the row names must be quoted or be increasing integers.
bool has_row_names(const HeadSample& sample, const TableLayout& layout) {
  if (layout.missing || layout.header_text.starts_with(' ') || layout.header_text.starts_with('#')) return false;
  bool are_quoted = layout.header_text.starts_with('"');
  bool count_up = true;
  std::string_view last;
  for (const SampledRow& row : sample.rows) {
    if (row.line <= layout.last_header_line || row.is_comment) continue;
    const std::string_view name = row.cells.front();
    if (row.cells.size() != layout.columns.size() + 1 || row.cells.back().empty() || name == last) return false;
    const bool may_be_split =
        sample.delimiter == ',' && looks_like_amount(row.cells[layout.column_of(Field::kCapacity)]);
    const bool is_quoted_alone = std::count(row.text.begin(), row.text.end(), '"') == 2;
    are_quoted = are_quoted && row.text.starts_with('"') && (is_quoted_alone || !may_be_split);
    count_up =
        count_up && is_digits(name) && std::pair(name.size(), name) > std::pair(last.size(), last) && !may_be_split;
    last = name;
  }
  return !last.empty() && (are_quoted || count_up);
}

void insert_row_name_column(TableLayout& layout) {
  layout.columns.insert(layout.columns.begin(), std::nullopt);
  layout.headings.insert(layout.headings.begin(), Heading{});
  layout.has_row_names = true;
  // Clearing `header_text` stops cells from being matched to the headings printed above them. That would go wrong,
  // because no heading is printed above the row names.
  layout.header_text = {};
}

}  // namespace

bool Heuristics::complete_header(TableLayout& layout, const HeadSample& sample, std::size_t at,
                                 const ReadContext& context) const {
  const bool is_text_row = !sample.rows[at].is_comment && !has_amount(sample.rows[at].cells);
  for (std::size_t next = at + 1;
       is_text_row && next < sample.rows.size() && join_header_row(layout, sample, next, context);)
    ++next;
  if (has_row_names(sample, layout)) insert_row_name_column(layout);
  return sample.delimiter != kAnySpaces || fits_rows_below(sample, at);
}

std::optional<TableLayout> find_header(const std::vector<HeadSample>& samples, const ReadContext& context) {
  // The header is chosen by giving each row a score:
  // - 1 point for each recognised heading;
  // - kBonus points if the row has all three required headings (from, to, capacity);
  // - another kBonus points if such a row also has about as many cells as the rows below it.
  // kBonus outweighs any number of recognised headings.
  constexpr int kBonus = kFieldCount + 1;
  // Stop looking for the header after this many non-empty cells. Titles above a header never have so many, and parsing
  // every cell of a wide table as a heading would be slow.
  constexpr std::ptrdiff_t kMaxCellsExamined = 4000;
  std::optional<TableLayout> best;
  int best_score = 1;
  for (const HeadSample& sample : samples) {
    std::ptrdiff_t cells_examined = 0;
    for (std::size_t at = 0; at < std::min(sample.rows.size(), kRowsSearched) && cells_examined < kMaxCellsExamined;
         ++at) {
      const SampledRow& row = sample.rows[at];
      cells_examined += std::ssize(row.cells) - std::count(row.cells.begin(), row.cells.end(), "");
      if (row.cells.size() < 2) continue;
      TableLayout layout{map_columns(headings_in(row), context), sample.delimiter, row.text, row.line};
      const bool fits = context.heuristics.complete_header(layout, sample, at, context);
      const bool is_complete = !layout.missing;
      if (!is_complete && (row.text.starts_with('#') || is_arc_not_header(sample, at, layout))) continue;
      const int score = layout.field_count() + (is_complete ? (fits ? 2 : 1) * kBonus : 0);
      // Stop at the first row that has all the required headings and is about as wide as the rows below. But do not
      // stop at a # comment, because an uncommented header further down takes priority.
      const bool is_final = is_complete && fits && !row.is_comment;
      if (score > best_score || (is_final && best && best->header_text.starts_with('#'))) {
        drop_comment_mark(sample, layout);
        best = std::move(layout);
        best_score = score;
      }
      if (is_final) break;
    }
  }
  return best;
}

}  // namespace trimf
