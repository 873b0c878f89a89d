// The best guess at columns that no heading explains. It is only ever offered, never taken.
#include <algorithm>

#include "cell_text.hpp"
#include "meaning.hpp"

namespace trimf {
namespace {

bool share_a_name(const std::vector<Texts>& rows, std::size_t one, std::size_t other) {
  return std::any_of(rows.begin(), rows.end(), [&](const Texts& row) {
    return std::any_of(rows.begin(), rows.end(),
                       [&](const Texts& each) { return cell_at(each, other) == cell_at(row, one); });
  });
}

// Whether the column tells the rows apart, as ids and row numbers do.
bool is_like_ids(const std::vector<Texts>& rows, std::size_t column) {
  return rows.size() > 1 && std::all_of(rows.begin(), rows.end(), [&](const Texts& row) {
           return std::count_if(rows.begin(), rows.end(),
                                [&](const Texts& each) { return cell_at(each, column) == cell_at(row, column); }) == 1;
         });
}

// The ends of an arc stand side by side, and are alike.
void guess_ends(const std::vector<Texts>& rows, const std::vector<std::size_t>& open, ColumnFields& columns) {
  const auto are_alike = [&](std::size_t at) {
    return at + 1 < open.size() && (holds_amounts(rows, open[at]) == holds_amounts(rows, open[at + 1]) ||
                                    share_a_name(rows, open[at], open[at + 1]));
  };
  const bool has_capacity = std::find(columns.begin(), columns.end(), Field::kCapacity) != columns.end();
  for (std::size_t at = 0; at + 1 < open.size(); ++at) {
    const bool has_more = are_alike(at + 1) && at + (has_capacity ? 2 : 3) < open.size();
    // Two of the three: it tells the rows apart, it has no name of the next column's, and the next two share one.
    const bool is_id = has_more && static_cast<int>(is_like_ids(rows, open[at])) +
                                           static_cast<int>(!share_a_name(rows, open[at], open[at + 1])) +
                                           static_cast<int>(share_a_name(rows, open[at + 1], open[at + 2])) >=
                                       2;
    if (!are_alike(at) || is_id) continue;
    columns[open[at]] = Field::kFrom;
    columns[open[at + 1]] = Field::kTo;
    return;
  }
}

}  // namespace

void guess_columns(Outline& outline) {
  const std::vector<Texts> rows(outline.preview.begin() + static_cast<std::ptrdiff_t>(outline.skip_rows),
                                outline.preview.end());
  ColumnFields& columns = outline.columns;
  const auto lacks = [&](Field field) { return std::find(columns.begin(), columns.end(), field) == columns.end(); };
  const auto open_columns = [&] {
    std::vector<std::size_t> open;
    for (std::size_t column = 0; column < columns.size(); ++column) {
      // Not the arrows of "s -> a".
      const auto is_filled = [&](const Texts& row) { return !is_among(cell_at(row, column), "  -> --> => → - "); };
      if (!columns[column] && std::any_of(rows.begin(), rows.end(), is_filled)) open.push_back(column);
    }
    return open;
  };
  if (lacks(Field::kFrom) || lacks(Field::kTo)) {
    for (auto& field : columns) {
      if (field && !is_amount(*field)) field.reset();
    }
    guess_ends(rows, open_columns(), columns);
  }
  // What stands before the ends numbers the rows, unless nothing follows them.
  const auto tail = static_cast<std::size_t>(std::find(columns.begin(), columns.end(), Field::kFrom) - columns.begin());
  std::vector<std::size_t> amounts;
  for (const std::size_t column : open_columns()) {
    if (holds_amounts(rows, column)) amounts.push_back(column);
  }
  if (amounts.size() > 1 && amounts.front() < tail && amounts.back() > tail) amounts.erase(amounts.begin());
  if (lacks(Field::kCapacity) && amounts.size() == 1) {
    columns[amounts.front()] = Field::kCapacity;
  } else if (lacks(Field::kCapacity) || outline.headings.empty()) {
    outline.open_columns = amounts;
  }
}

}  // namespace trimf
