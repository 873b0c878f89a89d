#include <algorithm>

#include "../columns/cell_text.hpp"
#include "layout.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// NumPy and others write their header as a comment.
Texts headings_in(const TopRow& row) {
  Texts headings = row.cells;
  std::string_view first = headings.front();
  if (first.starts_with("'#")) first.remove_prefix(1);
  if (first.starts_with('#')) headings.front() = std::string(trimmed(first.substr(1)));
  return headings;
}

// Split at every gap, a sentence or a heading of two words gives more cells than the rows below have.
bool fits_rows_below(const Top& top, std::size_t at) {
  const auto width = std::ssize(top.rows[at].cells);
  for (std::size_t below = at + 1; below < std::min(at + kPreviewRows, top.rows.size()); ++below) {
    if (std::abs(std::ssize(top.rows[below].cells) - width) <= 1) return true;
  }
  return false;
}

// "c f 7" is an arc between nodes that happen to have the names of columns.
bool is_an_arc(const Top& top, std::size_t at, const Meaning& meaning) {
  const Texts& cells = top.rows[at].cells;
  if (!meaning.missing || !has_amount(cells)) return false;
  for (std::size_t column = 0; column < cells.size(); ++column) {
    const auto recurs = [&](const TopRow& row) {
      return &row.cells != &cells && std::find(row.cells.begin(), row.cells.end(), cells[column]) != row.cells.end();
    };
    if (meaning.columns[column] && (cells[column].size() == 1 || std::any_of(top.rows.begin(), top.rows.end(), recurs)))
      return true;
  }
  return false;
}

// In aligned text the "#" before a header is a cell of its own, which stands over no column unless rows are numbered.
void drop_comment_mark(const Top& top, Layout& layout) {
  if (!is_aligned(top.delimiter) || !layout.header.starts_with('#') || !layout.headings.front().text.empty()) return;
  const auto first = std::find_if(top.rows.begin(), top.rows.end(),
                                  [&](const TopRow& row) { return row.line > layout.header_line && !row.is_comment; });
  if (first != top.rows.end() && first->cells.size() == layout.columns.size()) return;
  layout.columns.erase(layout.columns.begin());
  layout.headings.erase(layout.headings.begin());
}

// R's write.table gives each row a name, and the header no cell above it. A decimal comma also makes rows one cell too
// long, so the names have to show themselves: by their quotes, or by counting up.
bool has_row_names(const Top& top, const Layout& layout) {
  if (layout.missing || layout.header.starts_with(' ') || layout.header.starts_with('#')) return false;
  bool are_quoted = layout.header.starts_with('"');
  bool count_up = true;
  std::string_view last;
  for (const TopRow& row : top.rows) {
    if (row.line <= layout.header_line || row.is_comment) continue;
    const std::string_view name = row.cells.front();
    if (row.cells.size() != layout.columns.size() + 1 || row.cells.back().empty() || name == last) return false;
    const bool may_be_split = top.delimiter == ',' && is_like_amount(row.cells[layout.column_of(Field::kCapacity)]);
    const bool is_quoted_alone = std::count(row.text.begin(), row.text.end(), '"') == 2;
    are_quoted = are_quoted && row.text.starts_with('"') && (is_quoted_alone || !may_be_split);
    count_up =
        count_up && is_whole(name) && std::pair(name.size(), name) > std::pair(last.size(), last) && !may_be_split;
    last = name;
  }
  return !last.empty() && (are_quoted || count_up);
}

void make_room_for_row_names(Layout& layout) {
  layout.columns.insert(layout.columns.begin(), std::nullopt);
  layout.headings.insert(layout.headings.begin(), Heading{});
  layout.has_row_names = true;
  // Its cells stand over the wrong columns.
  layout.header = {};
}

}  // namespace

std::optional<Layout> find_header(const std::vector<Top>& tops, const Job& job) {
  // A complete header beats any other, and one that fits its rows beats one that does not.
  constexpr int kStep = kFieldCount + 1;
  // No titles are this long, and weighing each cell of a wide table as a heading would be slow.
  constexpr std::ptrdiff_t kMostWords = 4000;
  std::optional<Layout> best;
  int best_score = 1;
  for (const Top& top : tops) {
    std::ptrdiff_t words = 0;
    for (std::size_t at = 0; at < std::min(top.rows.size(), kRowsSearched) && words < kMostWords; ++at) {
      const TopRow& row = top.rows[at];
      words += std::ssize(row.cells) - std::count(row.cells.begin(), row.cells.end(), "");
      if (row.cells.size() < 2) continue;
      Layout layout{meaning_of(headings_in(row), job), top.delimiter, row.text, row.line};
      const bool is_words = !job.is_first_edition() && !row.is_comment && !has_amount(row.cells);
      for (std::size_t next = at + 1;
           is_words && next < top.rows.size() && join_header_row(layout, top.rows[next], job);)
        ++next;
      const bool is_complete = !layout.missing;
      if (!is_complete && (row.text.starts_with('#') || is_an_arc(top, at, layout))) continue;
      const bool fits = top.delimiter != kAnyGap || job.is_first_edition() || fits_rows_below(top, at);
      const int score = layout.field_count() + (is_complete ? (fits ? 2 : 1) * kStep : 0);
      // A comment that describes the columns gives way to a real header.
      const bool is_final = is_complete && fits && !row.is_comment;
      if (score > best_score || (is_final && best && best->header.starts_with('#'))) {
        drop_comment_mark(top, layout);
        if (!job.is_first_edition() && has_row_names(top, layout)) make_room_for_row_names(layout);
        best = std::move(layout);
        best_score = score;
      }
      if (is_final) break;
    }
  }
  return best;
}

}  // namespace trimf
