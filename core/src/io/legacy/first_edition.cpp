#include "../columns/cell_text.hpp"
#include "../json/arc_key_mapper.hpp"
#include "../readers.hpp"
#include "../table/comment_directives.hpp"
#include "../table/table_layout.hpp"
#include "editions.hpp"

namespace trimf::legacy {
namespace {

// Takes the last "# source:" and "# sink:" comments at their word, even if they name no node.
class LiteralDirectives : public CommentDirectives {
 public:
  using CommentDirectives::CommentDirectives;

  void set_terminals(Draft& draft) const {
    if (!sources_.empty()) draft.source = sources_.back().name;
    if (!sinks_.empty()) draft.sink = sinks_.back().name;
  }
};

// Brings the row to the table's width, and returns whether any field has a cell. Totals and notes count as arcs.
bool fit_to_columns(const TableLayout& layout, Row& row) {
  const std::size_t width = layout.columns.size();
  if (row.has_open_quote) refuse_line(row.line, "a quote opens and never closes. The file may be cut off.");
  if (!holds_data(row) || trimmed(row.text) == trimmed(layout.header_text)) return false;
  if (layout.headings.empty() && width_before_comment(row.cells) == width) row.cells.resize(width);
  if (is_aligned(layout.delimiter) && row.cells.size() != width) align_to_header(layout, row);
  while (row.cells.size() > width && row.cells.back().empty()) row.cells.pop_back();
  if (row.cells.size() > width) refuse_line(row.line, "this row has more cells than the table has columns.");
  row.cells.resize(width);
  for (std::size_t column = 0; column < width; ++column) {
    if (layout.columns[column] && !row.cells[column].empty()) return true;
  }
  return false;
}

// Returns the layout that the option `columns` gives, with exactly `skip_rows` rows above the arcs.
TableLayout literal_user_layout(std::string_view text, char delimiter, const ReadOptions& options) {
  return {{options.columns}, delimiter, {}, last_skipped_line(text, delimiter, options.skip_rows)};
}

void read_plain_table(std::string_view text, ReadContext& context) {
  context.reading.format = Format::kTable;
  const std::optional<std::string> respaced = replace_no_break_spaces(text);
  if (respaced) text = *respaced;
  const std::vector<HeadSample> samples = sample_head(text);
  TableLayout layout = determine_layout(text, samples, find_header(samples, context), context);
  if (layout.is_from_user) layout = literal_user_layout(text, layout.delimiter, context.options);
  Draft& draft = context.draft;
  LocalNumberParser numbers(context);
  LiteralDirectives directives(layout.delimiter, context);
  RowScanner scanner(text, layout.delimiter);
  for (Row row; scanner.next(row) && row.line != layout.counts.closing_line;) {
    if (row.is_comment()) directives.read(row);
    if (row.is_comment() || row.line <= layout.last_header_line || !fit_to_columns(layout, row)) continue;
    const Arc arc = draft.add_arc(kNoNode, kNoNode, row.line);
    for (std::size_t column = 0; column < layout.columns.size(); ++column) {
      const std::optional<Field> field = layout.columns[column];
      const std::string_view cell = strip_apostrophe(row.cells[column]);
      if (field && !cell.empty() && !(is_amount(*field) && numbers.set(arc, *field, cell)))
        draft.set_text(arc, *field, cell);
    }
  }
  if (draft.arc_count() == 0) refuse(ErrorKind::kUnreadable, "The table has a header but no arcs.");
  take_terminals_from_counts(layout.counts, context);
  directives.set_terminals(draft);
  numbers.resolve_ambiguous(layout.delimiter);
}

}  // namespace

void read_with_first_edition(std::string_view text, ReadContext& context) {
  if (looks_like_json(text)) {
    ArcKeyMapper keys(context);
    if (parse_json_once(text, keys, context) || keys.repeated_field())
      refuse(ErrorKind::kUnreadable, "An arc ends at a node that is not listed, or gives a field twice.");
  } else if (looks_like_dimacs(text)) {
    read_dimacs(text, context);
  } else {
    read_plain_table(text, context);
  }
  override_terminals(context.options, context.draft);
  context.has_literal_names = true;
  infer_terminals(context);
}

}  // namespace trimf::legacy
