#include <algorithm>

#include "../columns/cell_text.hpp"
#include "layout.hpp"

namespace trimf {
namespace {

// The first row that has an amount and is as wide as most.
const TopRow& first_arc(const Top& top) {
  const auto may_be_arc = [](const TopRow& row) {
    return !row.is_comment && size_without_remark(row.cells) >= kRequired.size() && has_amount(row.cells);
  };
  const TopRow* first = &top.rows.front();
  std::ptrdiff_t most = 0;
  for (const TopRow& row : top.rows) {
    const auto is_alike = [&](const TopRow& each) {
      return size_without_remark(each.cells) == size_without_remark(row.cells) && may_be_arc(each);
    };
    const std::ptrdiff_t alike = may_be_arc(row) ? std::count_if(top.rows.begin(), top.rows.end(), is_alike) : 0;
    // "n m s t" above one arc is wider, and comes first.
    if (alike > most || (alike == 1 && most == 1 && row.cells.size() == kRequired.size())) {
      most = alike;
      first = &row;
    }
  }
  return *first;
}

// Commas and semicolons come from spreadsheets, whose columns may hold anything.
bool is_plain_lines(const Top& top) {
  return (is_aligned(top.delimiter) || top.delimiter == '\t') &&
         std::all_of(top.rows.begin(), top.rows.end(), [](const TopRow& row) {
           return row.is_comment ||
                  (size_without_remark(row.cells) == kRequired.size() && is_like_amount(row.cells[2]));
         });
}

}  // namespace

Layout bare_layout(std::string_view text, const Top& top, Job& job) {
  const TopRow& first = first_arc(top);
  const std::size_t width = size_without_remark(first.cells);
  Layout layout{{ColumnFields(width), {}, Field::kFrom}, top.delimiter, {}, first.line - 1};
  const std::optional<Counts> counts = find_counts(text, top, width);
  if (counts) layout.header_line = std::max(layout.header_line, counts->last_line);
  take_unknown_headings(top, layout);
  if (counts && counts->evidence != Counts::Evidence::kSure) {
    const bool is_doubtful = counts->evidence == Counts::Evidence::kDoubtful;
    layout.doubt = Diagnostic{
        .message = join({is_doubtful ? "this could be an arc, or counts: " : "these look like counts, but ",
                         grouped(counts->arc_lines), " lines follow.", is_doubtful ? "" : " The file may be cut off."}),
        .line = counts->first_line};
    return layout;
  }
  const bool is_settled = counts ? width == kRequired.size() && layout.headings.empty() : is_plain_lines(top);
  if (!is_settled) return layout;
  layout.columns = {kRequired.begin(), kRequired.end()};
  layout.missing.reset();
  layout.counts = counts.value_or(Counts{});
  job.warn(layout.counts.first_line, {counts ? "these are counts, and " : "there is no header, so ", "each line",
                                      counts ? " below" : "", " is read as from, to and capacity."});
  return layout;
}

}  // namespace trimf
