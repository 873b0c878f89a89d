#include "layout.hpp"

#include <algorithm>

#include "trimf/text.hpp"

namespace trimf {
namespace {

// In the order that wins a tie.
constexpr std::string_view kDelimiters = "\t;,|\v ";
constexpr std::array kRequired = {Field::kFrom, Field::kTo, Field::kCapacity};
constexpr std::size_t kRowsSearched = 100;
constexpr std::size_t kPreviewRows = 8;

// The header lies near the top, and searching a huge file once for each delimiter would be slow.
std::string_view top_of(std::string_view text) { return text.substr(0, std::size_t{1} << 20); }

std::string_view delimiters_of(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  const bool is_declared = text.size() > 5 && ascii_lower(text.substr(0, 4)) == "sep=" && is_plainly_visible(text[4]);
  return is_declared ? text.substr(4, 1) : kDelimiters;
}

bool holds_data(const Row& row) { return !row.is_blank() && !row.is_comment() && !is_decoration(row); }

// NumPy and others write their header as a comment.
std::string_view uncommented(std::string_view cell) {
  if (cell.starts_with("'#")) cell.remove_prefix(1);
  return cell.starts_with('#') ? trimmed(cell.substr(1)) : cell;
}

struct Candidate {
  Layout layout;
  int fields = 0;
  std::optional<Field> doubled;
  std::optional<Field> missing;

  [[nodiscard]] int score() const { return fields + (missing ? 0 : static_cast<int>(kFieldCount)); }
};

Candidate as_header(const Row& row, char delimiter) {
  Candidate found;
  found.layout = {delimiter, ColumnFields(row.cells.size()), {}, row.text, row.line};
  // By field: 0 for no column, 1 for one under a short name, 2 for one under its own.
  std::array<int, kFieldCount> claim{};
  std::vector<std::optional<FieldMatch>> matches;
  for (const std::string_view cell : row.cells) {
    found.layout.headings.emplace_back(matches.empty() ? uncommented(cell) : cell);
    const auto& match = matches.emplace_back(match_field(found.layout.headings.back()));
    if (match) claim[index(match->field)] = std::max(claim[index(match->field)], match->is_own_name ? 2 : 1);
  }
  std::array<bool, kFieldCount> taken{};
  for (std::size_t column = 0; column < matches.size(); ++column) {
    if (!matches[column] || (matches[column]->is_own_name ? 2 : 1) < claim[index(matches[column]->field)]) continue;
    const Field field = matches[column]->field;
    if (taken[index(field)]) {
      found.doubled = field;
    } else {
      taken[index(field)] = true;
      found.layout.columns[column] = field;
      ++found.fields;
    }
  }
  for (const Field field : kRequired) {
    if (!taken[index(field)] && !found.missing) found.missing = field;
  }
  return found;
}

Candidate best_header(std::string_view text) {
  Candidate best;
  best.missing = Field::kFrom;
  for (const char delimiter : delimiters_of(text)) {
    RowScanner scanner(top_of(text), delimiter);
    Row row;
    for (std::size_t seen = 0; seen < kRowsSearched && scanner.next(row);) {
      if (row.is_blank()) continue;
      ++seen;
      Candidate candidate = as_header(row, delimiter);
      // A comment that describes the columns gives way to a real header.
      const bool replaces_comment = best.layout.header.starts_with('#') && !row.is_comment() && !candidate.missing;
      const bool is_complete = !candidate.missing;
      if (candidate.score() > best.score() || replaces_comment) best = std::move(candidate);
      if (is_complete && !row.is_comment()) break;
    }
  }
  return best;
}

// Without a header: the delimiter that gives the most rows the same three or more cells.
std::optional<char> steadiest_delimiter(std::string_view text) {
  std::optional<char> best;
  std::size_t best_rows = 0;
  for (const char delimiter : delimiters_of(text)) {
    RowScanner scanner(top_of(text), delimiter);
    Row row;
    std::map<std::size_t, std::size_t> rows_of_width;
    for (std::size_t seen = 0; seen < kRowsSearched && scanner.next(row); seen += holds_data(row) ? 1 : 0) {
      const bool has_number = std::any_of(row.text.begin(), row.text.end(), is_digit);
      if (!holds_data(row) || !has_number || row.cells.size() < kRequired.size()) continue;
      if (const std::size_t rows = ++rows_of_width[row.cells.size()]; rows > best_rows) {
        best_rows = rows;
        best = delimiter;
      }
    }
  }
  return best;
}

void check_chosen(const ColumnFields& columns) {
  for (std::size_t field = 0; field < kFieldCount; ++field) {
    const auto chosen = static_cast<Field>(field);
    const auto count = std::count(columns.begin(), columns.end(), chosen);
    const bool is_required = std::find(kRequired.begin(), kRequired.end(), chosen) != kRequired.end();
    if (count > 1) refuse(ErrorKind::kInvalid, join({"Two columns are chosen as ", in_quotes(heading(chosen)), "."}));
    if (count == 0 && is_required)
      refuse(ErrorKind::kInvalid, join({"No column is chosen as ", in_quotes(heading(chosen)), "."}));
  }
}

Layout chosen_layout(std::string_view text, char delimiter, const ReadOptions& options) {
  check_chosen(options.columns);
  Layout layout{delimiter, options.columns, {}, {}, 0};
  RowScanner scanner(text, delimiter);
  Row row;
  for (std::size_t skipped = 0; skipped < options.skip_rows && scanner.next(row); skipped += holds_data(row) ? 1 : 0) {
    layout.header_line = row.line;
  }
  return layout;
}

// In aligned text the "#" before a header is a cell of its own, which stands over no column unless rows are numbered.
void drop_comment_mark(std::string_view text, Layout& layout) {
  if (!is_aligned(layout.delimiter) || !layout.header.starts_with('#') || !layout.headings.front().empty()) return;
  RowScanner scanner(top_of(text), layout.delimiter);
  Row row;
  while (scanner.next(row) && (row.line <= layout.header_line || !holds_data(row))) {
  }
  if (row.cells.size() == layout.columns.size()) return;
  layout.columns.erase(layout.columns.begin());
  layout.headings.erase(layout.headings.begin());
}

void draw_outline(std::string_view text, const Layout& layout, Outline& shown) {
  shown.arrangement = layout.headings.empty() ? Arrangement::kBare : Arrangement::kHeaded;
  shown.columns = layout.columns;
  for (const std::string& each : layout.headings) shown.headings.push_back(shortened(each));
  RowScanner scanner(top_of(text), layout.delimiter);
  for (Row row; shown.preview.size() < shown.skip_rows + kPreviewRows && scanner.next(row);) {
    if (!holds_data(row)) continue;
    auto& cells = shown.preview.emplace_back();
    for (const std::string_view cell : row.cells) cells.push_back(shortened(cell));
    shown.columns.resize(std::max(shown.columns.size(), cells.size()));
    // With no header to go by, rows above the first digit are titles or headings.
    const bool is_wordy =
        shown.skip_rows + 1 == shown.preview.size() && std::none_of(row.text.begin(), row.text.end(), is_digit);
    if (row.line <= layout.header_line || (is_wordy && shown.skip_rows < kRowsSearched)) ++shown.skip_rows;
  }
}

}  // namespace

bool is_decoration(const Row& row) {
  const std::string_view text = trimmed(row.text);
  if (row.line == 1 && ascii_lower(text.substr(text.starts_with('"') ? 1 : 0, 4)) == "sep=") return true;
  const bool has_rule = text.find("--") != std::string_view::npos || text.find("==") != std::string_view::npos;
  return has_rule && text.find_first_not_of("-=+|:,; \t") == std::string_view::npos;
}

Layout find_layout(std::string_view text, Job& job) {
  Candidate found = best_header(text);
  const bool has_header = found.fields >= 2 && (!found.missing || !found.layout.header.starts_with('#'));
  const std::optional<char> steadiest = found.missing ? steadiest_delimiter(text) : std::nullopt;
  if (!has_header && !steadiest) {
    refuse(ErrorKind::kUnreadable,
           "No network is found in this file. Trimf reads JSON, DIMACS, GraphML, and tables with the columns from, to "
           "and capacity.");
  }
  if (!job.options.columns.empty()) {
    Layout chosen = chosen_layout(text, steadiest.value_or(found.layout.delimiter), job.options);
    draw_outline(text, chosen, job.outline);
    return chosen;
  }
  if (!has_header) {
    draw_outline(text, {*steadiest, {kRequired.begin(), kRequired.end()}, {}, {}, 0}, job.outline);
    job.ask("columns", 0,
            {"no header names the columns from, to and capacity, so it is unclear what each column holds."});
  }
  Layout& layout = found.layout;
  if (found.missing || found.doubled) {
    layout.delimiter = steadiest.value_or(layout.delimiter);
    draw_outline(text, layout, job.outline);
    const std::string_view what = found.missing ? "no column is named " : "more than one column could be ";
    job.ask("columns", layout.header_line,
            {what, in_quotes(heading(found.missing ? *found.missing : *found.doubled)), "."});
  }
  drop_comment_mark(text, layout);
  draw_outline(text, layout, job.outline);
  for (std::size_t column = 0; column < layout.columns.size(); ++column) {
    if (layout.columns[column] || layout.headings[column].empty()) continue;
    job.warn(layout.header_line, {"the column ", in_quotes(layout.headings[column]), " is ignored."});
  }
  return std::move(layout);
}

}  // namespace trimf
