#include "cell_text.hpp"

#include <algorithm>

#include "trimf/text.hpp"

namespace trimf {

bool is_whole(std::string_view cell) { return !cell.empty() && std::all_of(cell.begin(), cell.end(), is_digit); }

bool is_like_amount(std::string_view cell) {
  for (const std::string_view start : {"'", "(", "$", "€", "£", "¥", "₹", " ", "+", "-", "−", "."}) {
    if (cell.starts_with(start)) cell.remove_prefix(start.size());
  }
  constexpr std::size_t kLongestWord = 8;
  return !cell.empty() &&
         (is_digit(cell.front()) || (cell.size() <= kLongestWord && is_among(ascii_lower(cell), " inf infinity ∞ ")));
}

bool has_amount(const Texts& cells) { return std::any_of(cells.begin(), cells.end(), is_like_amount); }

bool holds_amounts(const std::vector<Texts>& rows, std::size_t column) {
  int lead = 0;
  for (const Texts& row : rows) {
    const std::string_view cell = cell_at(row, column);
    if (!cell.empty()) lead += is_like_amount(cell) ? 2 : -1;
  }
  return lead > 0;
}

}  // namespace trimf
