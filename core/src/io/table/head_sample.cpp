#include "head_sample.hpp"

#include <algorithm>

#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns the delimiters to try, in order of preference. The last two, '\v' and ' ', are the constants kWideSpaces and
// kAnySpaces. If the text starts with a line such as Excel's "sep=;", returns only the delimiter that the line names.
std::string_view delimiters_of(std::string_view text) {
  if (text.starts_with('"')) text.remove_prefix(1);
  const bool is_declared = text.size() > 5 && ascii_lower(text.substr(0, 4)) == "sep=" && is_plainly_visible(text[4]);
  return is_declared ? text.substr(4, 1) : "\t;,|\v ";
}

}  // namespace

std::optional<std::string> replace_no_break_spaces(std::string_view text) {
  constexpr std::string_view kNoBreak = "\u00a0";
  const std::string_view head = text.substr(0, 2000);
  if (head.find(kNoBreak) == std::string_view::npos || head.find_first_of(",;\t|\"") != std::string_view::npos)
    return std::nullopt;
  std::string plain;
  for (std::size_t at = 0; (at = text.find(kNoBreak)) != std::string_view::npos;) {
    plain.append(text.substr(0, at)).append(" ");
    text.remove_prefix(at + kNoBreak.size());
  }
  return plain.append(text);
}

bool is_decoration(const Row& row) {
  const std::string_view text = trimmed(row.text);
  if (row.line == 1 && ascii_lower(text.substr(text.starts_with('"') ? 1 : 0, 4)) == "sep=") return true;
  const bool has_rule = text.find("--") != std::string_view::npos || text.find("==") != std::string_view::npos;
  return has_rule && text.find_first_not_of("-=+|:,; \t") == std::string_view::npos;
}

bool holds_data(const Row& row) { return !row.is_blank() && !row.is_comment() && !is_decoration(row); }

std::vector<HeadSample> sample_head(std::string_view text) {
  constexpr std::size_t kTopBytes = 1 << 20;
  std::vector<HeadSample> samples;
  for (const char delimiter : delimiters_of(text)) {
    HeadSample& sample = samples.emplace_back(HeadSample{delimiter, {}});
    RowScanner scanner(text.substr(0, kTopBytes), delimiter);
    std::size_t comments = 0;
    for (Row row; sample.rows.size() - comments < kRowsSearched + kPreviewRows && scanner.next(row);) {
      if (row.is_blank() || is_decoration(row) || (row.is_comment() && comments == kRowsSearched + kPreviewRows))
        continue;
      sample.rows.push_back({{row.cells.begin(), row.cells.end()}, row.text, row.line, row.is_comment()});
      comments += row.is_comment() ? 1 : 0;
    }
  }
  return samples;
}

std::vector<Strings> rows_below(const HeadSample& sample, std::uint32_t line) {
  std::vector<Strings> rows;
  for (const SampledRow& row : sample.rows) {
    if (row.line > line && !row.is_comment && rows.size() < kPreviewRows) rows.push_back(row.cells);
  }
  return rows;
}

const HeadSample* most_consistent_sample(const std::vector<HeadSample>& samples) {
  const HeadSample* best = nullptr;
  std::ptrdiff_t best_rows = 0;
  for (const HeadSample& sample : samples) {
    std::vector<std::size_t> widths;
    std::size_t seen = 0;
    for (const SampledRow& row : sample.rows) {
      if (row.is_comment || ++seen > kRowsSearched) continue;
      if (row.cells.size() < 3 || !any_of(row.text, is_digit)) continue;
      widths.push_back(row.cells.size());
      if (const std::ptrdiff_t rows = std::count(widths.begin(), widths.end(), widths.back()); rows > best_rows) {
        best_rows = rows;
        best = &sample;
      }
    }
  }
  return best;
}

}  // namespace trimf
