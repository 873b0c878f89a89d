#include <algorithm>
#include <utility>

#include "../columns/cell_reader.hpp"
#include "../columns/cell_text.hpp"
#include "../columns/direction.hpp"
#include "../columns/extra_columns.hpp"
#include "../encoding.hpp"
#include "../readers.hpp"
#include "comment_directives.hpp"
#include "matrix.hpp"
#include "non_data_rows.hpp"
#include "plain_rows.hpp"
#include "trimf/batches.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Reads the rows of a table as arcs, once its delimiter, header and columns (the TableLayout) are known.
class TableReader {
 public:
  TableReader(std::string_view text, TableLayout layout, ReadContext& context)
      : text_(text),
        context_(context),
        draft_(context.draft),
        layout_(std::move(layout)),
        cells_(layout_, layout_.last_header_line, context),
        non_data_rows_(context.heuristics.non_data_rows(text, layout_, context)),
        directives_(layout_.delimiter, context),
        has_warned_of_column_(layout_.columns.size()) {
    for (std::size_t column = 0; column < layout_.columns.size(); ++column) {
      if (layout_.columns[column]) columns_.emplace_back(column, *layout_.columns[column]);
      if (column < layout_.headings.size()) look_for_directions(column);
    }
  }

  void run() {
    constexpr std::size_t kShortestRow = 6;
    draft_.expect_arcs(std::min<std::size_t>(line_at(text_, text_.size()), text_.size() / kShortestRow));
    RowScanner scanner(text_, layout_.delimiter);
    PlainRowReader plain(layout_.columns, layout_.delimiter, draft_, cells_.numbers());
    const bool may_be_plain = may_have_plain_rows();
    Row row;
    repeat_while([&] {
      const Arc before = draft_.arc_count();
      const std::string_view body =
          scanner.rest().substr(0, std::max(scanner.rest().size(), kFooterBytes) - kFooterBytes);
      const bool try_plain = may_be_plain && scanner.line() > layout_.last_header_line;
      const bool has_more = (try_plain && plain.read(body, scanner)) || read_rows(scanner, row);
      if (is_report_due(before, draft_.arc_count())) report_position(context_.progress, scanner.rest().size(), text_);
      return has_more;
    });
    if (draft_.arc_count() == 0) refuse(ErrorKind::kUnreadable, "The table has a header but no arcs.");
    if (has_hash_arcs_ || has_hash_comments_)
      context_.record_choice(has_hash_comments_ ? Choice::kHashComments : Choice::kHashArcs);
    if (!layout_.has(Field::kCapacity)) fill_capacities();
    if (has_blank_tails_) fill_down_tails(context_);
    take_terminals_from_counts(layout_.counts, context_);
    directives_.finish();
    cells_.finish(layout_.delimiter);
    finish_directions();
  }

 private:
  // A row of totals can look exactly like an arc. So within this many bytes of the end of the file, even a
  // normal-looking row is tested for being a total.
  static constexpr std::size_t kFooterBytes = 2000;

  // Returns whether the fast path (PlainRowReader) can be used. It cannot if the table is aligned with spaces, has a
  // direction column or an unnamed column, or ends in a line that names the source and the sink.
  [[nodiscard]] bool may_have_plain_rows() const {
    for (std::size_t column = columns_.front().first; column < layout_.headings.size(); ++column) {
      if (!layout_.is_from_user && layout_.headings[column].text.empty()) return false;
    }
    return !is_aligned(layout_.delimiter) && !has_directions() && layout_.counts.closing_line == 0;
  }

  // Reads the next 16 rows by the general, slower method. Returns false at the end of the table.
  // The caller retries the fast PlainRowReader between calls. Reading several rows per call keeps those retries rare in
  // a table that PlainRowReader cannot read.
  bool read_rows(RowScanner& scanner, Row& row) {
    constexpr int kRows = 16;
    for (int count = 0; count < kRows; ++count) {
      if (!scanner.next(row)) return false;
      if ((row.is_comment() && !is_hash_row_an_arc(row)) || row.line <= layout_.last_header_line) continue;
      if (row.line == layout_.counts.closing_line) return false;
      read_row(row, scanner.rest());
    }
    return true;
  }

  // Adds the row to the network as an arc, unless it is blank, a total or a note. `rest` is the text after the row.
  void read_row(Row& row, std::string_view rest) {
    if (row.has_open_quote) refuse_line(row.line, "a quote opens and never closes. The file may be cut off.");
    const bool has_capacities = capacity_column_ < layout_.columns.size();
    const bool is_usual =
        row.cells.size() == layout_.columns.size() &&
        (!has_capacities || (!row.cells[capacity_column_].empty() && is_digit(row.cells[capacity_column_].front()))) &&
        !row.cells[from_column_].empty() && !row.cells[to_column_].empty();
    if (!is_usual && !normalize_row(row, rest)) return;
    if (is_usual && has_capacities && (rest.size() < kFooterBytes || non_data_rows_->is_below_arcs()) &&
        non_data_rows_->should_skip(row, rest))
      return;
    if (columns_.size() < layout_.columns.size() && !layout_.is_from_user) warn_of_unnamed_columns(row);
    const Arc arc = draft_.add_arc(kNoNode, kNoNode, row.line);
    if (has_directions()) read_direction(arc, row);
    for (const auto& [column, field] : columns_) {
      const std::string_view cell = row.cells[column];
      if (!is_amount(field)) {
        if (!cell.empty() && cell.front() == '\'') context_.has_literal_names = true;
        (field == Field::kFrom ? draft_.from : draft_.to)[arc] = draft_.nodes.find_or_add(strip_apostrophe(cell));
      } else if (!row.is_simple || !cells_.numbers().set_short(arc, field, cell)) {
        cells_.set(arc, field, strip_apostrophe(cell));
      }
    }
  }

  // Pads or trims an irregular row to the table's number of columns. Returns false if the row is not an arc.
  bool normalize_row(Row& row, std::string_view rest) {
    if (row.is_blank() || is_decoration(row) || trimmed(row.text) == trimmed(layout_.header_text)) return false;
    const std::size_t width = layout_.columns.size();
    if (layout_.headings.empty() && row.cells.size() > width && width_before_comment(row.cells) == width)
      row.cells.resize(width);
    if (is_aligned(layout_.delimiter) && row.cells.size() != width) align_to_header(layout_, row);
    while (row.cells.size() > width && row.cells.back().empty()) row.cells.pop_back();
    const auto is_filled = [&](const auto& each) {
      return each.first < row.cells.size() && !row.cells[each.first].empty();
    };
    const bool holds_fields = any_of(columns_, is_filled);
    if (holds_fields && non_data_rows_->should_skip(row, rest)) return false;
    const auto cell_count = [&] {
      return join({"this row has ", grouped(row.cells.size()), " cells for ", grouped(width), " columns"});
    };
    if (row.cells.size() > width) {
      refuse_line(row.line, join({cell_count(), ". Put a cell in quotes if it holds the mark that parts the cells."}));
    }
    if (row.cells.size() <= columns_.back().first) {
      context_.warn(row.line, {cell_count(), "; the rest are taken as empty."});
    }
    row.cells.resize(width);
    has_blank_tails_ = has_blank_tails_ || (holds_fields && row.cells[from_column_].empty());
    return holds_fields;
  }

  // Warns once about each column that has data but no heading. Columns to the left of the first recognised column are
  // exempt, since they usually hold row numbers.
  void warn_of_unnamed_columns(const Row& row) {
    for (std::size_t column = columns_.front().first; column < layout_.headings.size(); ++column) {
      if (!layout_.headings[column].text.empty() || row.cells[column].empty() || has_warned_of_column_[column] ||
          is_relation(row.cells[column]))
        continue;
      has_warned_of_column_[column] = true;
      context_.warn(row.line, {"column ", grouped(column + 1), " has no heading, so it is ignored."});
    }
  }

  void fill_capacities() {
    const Choice choice = context_.missing_capacity().value();
    context_.record_choice(choice);
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) draft_.set_text(arc, Field::kCapacity, traits_of(choice).name);
  }

  void look_for_directions(std::size_t column) {
    const Heading& heading = layout_.headings[column];
    if (may_hold_direction(heading, context_)) direction_columns_.emplace_back(column, DirectionColumn(heading));
    if (layout_.columns[column] || reverse_column_ || !context_.heuristics.reads_two_way_links() ||
        !names_reverse_capacity(heading.text))
      return;
    reverse_column_ = column;
    reverse_capacities_.add_column({"the reverse capacity", heading.unit});
  }

  [[nodiscard]] bool has_directions() const { return !direction_columns_.empty() || reverse_column_; }

  void finish_directions() {
    for (auto& [column, direction] : direction_columns_) {
      const std::size_t links_before = context_.two_way.arcs.size();
      direction.finish(context_);
      if (context_.two_way.arcs.size() > links_before) context_.outline.two_way_columns.push_back(column);
    }
    if (!reverse_column_) return;
    context_.outline.two_way_columns.push_back(*reverse_column_);
    reverse_capacities_.finish(layout_.delimiter, layout_.last_header_line);
    context_.two_way.reverse_capacities = reverse_capacities_.signed_values(0);
  }

  void read_direction(Arc arc, const Row& row) {
    if (context_.undirected.arcs.empty()) context_.undirected.line = row.line;
    for (auto& [column, direction] : direction_columns_) direction.read(arc, row.cells[column], context_);
    if (!reverse_column_) return;
    reverse_capacities_.add_row(row.line, kNoNode);
    reverse_capacities_.set(0, row.cells[*reverse_column_], row.is_simple);
  }

  // Handles a row that starts with #. It may be a directive such as "# source: s", a comment, or an arc whose first
  // cell starts with #. Returns true only for an arc.
  bool is_hash_row_an_arc(const Row& row) {
    if (directives_.read(row) || row.line <= layout_.last_header_line || row.cells.size() != layout_.columns.size() ||
        !reads_as_arc({row.cells.begin(), row.cells.end()}, layout_)) {
      return false;
    }
    const bool is_arc = layout_.hash_rows.is_arc(row.cells.front(), context_);
    if (!is_arc && !context_.user_chose(Choice::kHashComments)) {
      context_.warn(row.line, {"this row starts with #, so it is a comment. Write '# for a name that starts so."});
    } else if (is_arc && !std::exchange(has_hash_arcs_, true)) {
      context_.warn(row.line,
                    {"rows that start like ", in_quotes(row.cells.front()), " are read as arcs, and not as comments."});
    }
    has_hash_comments_ = has_hash_comments_ || !is_arc;
    return is_arc;
  }

  std::string_view text_;
  ReadContext& context_;
  Draft& draft_;
  TableLayout layout_;
  CellReader cells_;
  std::unique_ptr<NonDataRows> non_data_rows_;
  CommentDirectives directives_;
  std::vector<std::pair<std::size_t, Field>> columns_;
  std::size_t from_column_ = layout_.column_of(Field::kFrom);
  std::size_t to_column_ = layout_.column_of(Field::kTo);
  std::size_t capacity_column_ = layout_.column_of(Field::kCapacity);
  std::vector<std::pair<std::size_t, DirectionColumn>> direction_columns_;
  std::optional<std::size_t> reverse_column_;
  ExtraColumns reverse_capacities_{context_};
  std::vector<bool> has_warned_of_column_;
  bool has_blank_tails_ = false;
  bool has_hash_arcs_ = false;
  bool has_hash_comments_ = false;
};

}  // namespace

void read_table(std::string_view text, ReadContext& context) {
  context.reading.format = Format::kTable;
  const std::optional<std::string> respaced = replace_no_break_spaces(text);
  if (respaced) text = *respaced;
  // A WebAssembly runtime runs each function as slow code until it has optimised that function in the background.
  // Inlining the next three calls would make read_table() huge and slow to optimise, so its loop over the rows would
  // run as slow code for longer.
  const std::vector<HeadSample> samples = call_without_inlining([&] { return sample_head(text); });
  std::optional<TableLayout> header = call_without_inlining([&] { return find_header(samples, context); });
  if (const auto matrix =
          call_without_inlining([&] { return find_matrix(text, samples, header && !header->missing, context); }))
    return read_matrix(text, *matrix, context);
  TableReader(text, determine_layout(text, samples, std::move(header), context), context).run();
}

}  // namespace trimf
