#include <algorithm>
#include <utility>

#include "../columns/cell_reader.hpp"
#include "../columns/cell_text.hpp"
#include "../columns/direction.hpp"
#include "../encoding.hpp"
#include "../readers.hpp"
#include "alignment.hpp"
#include "asides.hpp"
#include "blank_tails.hpp"
#include "matrix.hpp"
#include "plain_rows.hpp"
#include "remarks.hpp"
#include "trimf/batches.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Text copied from a web page may be aligned with no-break spaces. Beside a delimiter they are part of a cell.
std::optional<std::string> with_plain_spaces(std::string_view text) {
  constexpr std::string_view kNoBreak = "\u00a0";
  const std::string_view top = text.substr(0, 2000);
  if (top.find(kNoBreak) == std::string_view::npos || top.find_first_of(",;\t|\"") != std::string_view::npos)
    return std::nullopt;
  std::string plain;
  for (std::size_t at = 0; (at = text.find(kNoBreak)) != std::string_view::npos;
       text.remove_prefix(at + kNoBreak.size())) {
    plain.append(text.substr(0, at)).append(" ");
  }
  return plain.append(text);
}

class TableReader {
 public:
  TableReader(std::string_view text, Layout layout, Job& job)
      : text_(text),
        job_(job),
        draft_(job.draft),
        layout_(std::move(layout)),
        cells_(layout_, layout_.header_line, job),
        asides_(layout_, job),
        remarks_(layout_.delimiter, job),
        unnamed_in_use_(layout_.columns.size()) {
    for (std::size_t column = 0; column < layout_.columns.size(); ++column) {
      if (layout_.columns[column]) columns_.emplace_back(column, *layout_.columns[column]);
      if (column < layout_.headings.size() && may_tell_direction(layout_.headings[column]))
        direction_columns_.emplace_back(column, DirectionColumn(layout_.headings[column]));
    }
  }

  void run() {
    constexpr std::size_t kShortestRow = 6;
    draft_.expect_arcs(std::min<std::size_t>(line_at(text_, text_.size()), text_.size() / kShortestRow));
    RowScanner scanner(text_, layout_.delimiter);
    PlainRows plain(layout_.columns, layout_.delimiter, draft_, cells_);
    const bool may_be_plain = may_have_plain_rows();
    Row row;
    repeat_while([&] {
      const Arc before = draft_.arc_count();
      const std::size_t above_foot = std::max(scanner.left(), kFootBytes) - kFootBytes;
      const bool has_more = (may_be_plain && scanner.line() > layout_.header_line &&
                             plain.read(text_.substr(text_.size() - scanner.left(), above_foot), scanner)) ||
                            read_rows(scanner, row);
      if (is_report_due(before, draft_.arc_count()))
        report_position(job_.progress, text_.size() - scanner.left(), text_);
      return has_more;
    });
    if (draft_.arc_count() == 0) refuse(ErrorKind::kUnreadable, "The table has a header but no arcs.");
    if (has_hash_arcs_ || has_hash_comments_) job_.take(has_hash_comments_ ? Choice::kHashComments : Choice::kHashArcs);
    if (has_blank_tails_) settle_blank_tails(job_);
    take_counted_terminals();
    remarks_.finish();
    cells_.finish(layout_.delimiter);
  }

 private:
  // A total can look just like an arc, but then it stands this near the end.
  static constexpr std::size_t kFootBytes = 2000;

  // False where each row needs a look that the fast path does not take.
  [[nodiscard]] bool may_have_plain_rows() const {
    for (std::size_t column = columns_.front().first; column < layout_.headings.size(); ++column) {
      if (!layout_.is_chosen && layout_.headings[column].text.empty()) return false;
    }
    return !is_aligned(layout_.delimiter) && direction_columns_.empty() && layout_.counts.closing_line == 0;
  }

  // Several at once, so that a table with no plain rows loses little time in trying them. False at the table's end.
  bool read_rows(RowScanner& scanner, Row& row) {
    constexpr int kRows = 16;
    for (int count = 0; count < kRows; ++count) {
      if (!scanner.next(row)) return false;
      if ((row.is_comment() && !is_arc_after_all(row)) || row.line <= layout_.header_line) continue;
      if (row.line == layout_.counts.closing_line) return false;
      read_row(row, scanner.left());
    }
    return true;
  }

  // `left` is the size of the text after the row.
  void read_row(Row& row, std::size_t left) {
    if (row.has_open_quote) refuse_line(row.line, "a quote opens and never closes. The file may be cut off.");
    const bool is_usual = row.cells.size() == layout_.columns.size() && !row.cells[capacity_column_].empty() &&
                          is_digit(row.cells[capacity_column_].front()) && !row.cells[from_column_].empty() &&
                          !row.cells[to_column_].empty();
    if (!is_usual && !tidy_unusual(row, text_.substr(text_.size() - left))) return;
    if (is_usual && left < kFootBytes && asides_.is_aside(row, text_.substr(text_.size() - left))) return;
    if (columns_.size() < layout_.columns.size() && !layout_.is_chosen) note_unnamed_cells(row);
    const Arc arc = draft_.add_arc(kNoNode, kNoNode, row.line);
    if (!direction_columns_.empty()) note_direction(arc, row);
    for (const auto& [column, field] : columns_) {
      const std::string_view cell = row.cells[column];
      if (!is_amount(field)) {
        if (!cell.empty() && cell.front() == '\'') job_.has_literal_names = true;
        (field == Field::kFrom ? draft_.from : draft_.to)[arc] = draft_.nodes.find_or_add(unguarded(cell));
      } else if (!row.is_simple || !cells_.set_short(arc, field, cell)) {
        cells_.set(arc, field, unguarded(cell));
      }
    }
  }

  // Brings the row to the header's width. Tells whether it is an arc at all.
  bool tidy_unusual(Row& row, std::string_view rest) {
    if (row.is_blank() || is_decoration(row) || trimmed(row.text) == trimmed(layout_.header)) return false;
    const std::size_t width = layout_.columns.size();
    if (layout_.headings.empty() && row.cells.size() > width && size_without_remark(row.cells) == width)
      row.cells.resize(width);
    if (is_aligned(layout_.delimiter) && row.cells.size() != width) fit_to_header(layout_, row);
    while (row.cells.size() > width && row.cells.back().empty()) row.cells.pop_back();
    const auto is_filled = [&](const auto& each) {
      return each.first < row.cells.size() && !row.cells[each.first].empty();
    };
    const bool holds_fields = std::any_of(columns_.begin(), columns_.end(), is_filled);
    if (holds_fields && asides_.is_aside(row, rest)) return false;
    const auto cell_count = [&] {
      return join({"this row has ", grouped(row.cells.size()), " cells for ", grouped(width), " columns"});
    };
    if (row.cells.size() > width) {
      refuse_line(row.line, join({cell_count(), ". Put a cell in quotes if it holds the mark that parts the cells."}));
    }
    if (row.cells.size() <= columns_.back().first) {
      job_.warn(row.line, {cell_count(), "; the rest are taken as empty."});
    }
    row.cells.resize(width);
    has_blank_tails_ = has_blank_tails_ || (holds_fields && row.cells[from_column_].empty());
    return holds_fields;
  }

  // A first column with no heading holds row numbers. Any other column without one gets a warning.
  void note_unnamed_cells(const Row& row) {
    for (std::size_t column = columns_.front().first; column < layout_.headings.size(); ++column) {
      if (!layout_.headings[column].text.empty() || row.cells[column].empty() || unnamed_in_use_[column]) continue;
      unnamed_in_use_[column] = true;
      job_.warn(row.line, {"column ", grouped(column + 1), " has no heading, so it is ignored."});
    }
  }

  void take_counted_terminals() {
    const Counts& counts = layout_.counts;
    if (draft_.nodes.find(counts.source) == kNoNode || draft_.nodes.find(counts.sink) == kNoNode) return;
    draft_.source = counts.source;
    draft_.sink = counts.sink;
    if (job_.options.source.empty() || job_.options.sink.empty())
      job_.warn(0, {"the numbers beside the counts are taken as the source ", counts.source, " and the sink ",
                    counts.sink, "."});
  }

  void note_direction(Arc arc, const Row& row) {
    if (job_.undirected.arcs.empty()) job_.undirected.line = row.line;
    for (auto& [column, direction] : direction_columns_) direction.read(arc, row.cells[column], job_.undirected);
  }

  // For a row that starts with #.
  bool is_arc_after_all(const Row& row) {
    if (remarks_.read(row) || row.line <= layout_.header_line || row.cells.size() != layout_.columns.size() ||
        !reads_as_arc({row.cells.begin(), row.cells.end()}, layout_)) {
      return false;
    }
    const bool is_arc = layout_.hash_rows.is_arc(row.cells.front(), job_);
    if (!is_arc && !job_.chose(Choice::kHashComments)) {
      job_.warn(row.line, {"this row starts with #, so it is a comment. Write '# for a name that starts so."});
    } else if (is_arc && !std::exchange(has_hash_arcs_, true)) {
      job_.warn(row.line,
                {"rows that start like ", in_quotes(row.cells.front()), " are read as arcs, and not as comments."});
    }
    has_hash_comments_ = has_hash_comments_ || !is_arc;
    return is_arc;
  }

  std::string_view text_;
  Job& job_;
  Draft& draft_;
  Layout layout_;
  CellReader cells_;
  Asides asides_;
  Remarks remarks_;
  std::vector<std::pair<std::size_t, Field>> columns_;
  std::size_t from_column_ = layout_.column_of(Field::kFrom);
  std::size_t to_column_ = layout_.column_of(Field::kTo);
  std::size_t capacity_column_ = layout_.column_of(Field::kCapacity);
  std::vector<std::pair<std::size_t, DirectionColumn>> direction_columns_;
  std::vector<bool> unnamed_in_use_;
  bool has_blank_tails_ = false;
  bool has_hash_arcs_ = false;
  bool has_hash_comments_ = false;
};

}  // namespace

void read_table(std::string_view text, Job& job) {
  job.reading.format = Format::kTable;
  const std::optional<std::string> respaced = with_plain_spaces(text);
  if (respaced) text = *respaced;
  // Inlined, these make one huge function, whose optimising would hold up that of the loop over the rows.
  const std::vector<Top> tops = call_apart([&] { return tops_of(text); });
  std::optional<Layout> header = call_apart([&] { return find_header(tops, job); });
  if (const auto matrix = call_apart([&] { return find_matrix(text, tops, header && !header->missing, job); }))
    return read_matrix(text, *matrix, job);
  TableReader(text, settle_layout(text, tops, std::move(header), job), job).run();
}

}  // namespace trimf
