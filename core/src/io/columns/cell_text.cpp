#include "cell_text.hpp"

#include "trimf/text.hpp"

namespace trimf {

namespace {

constexpr std::array<std::string_view, 5> kCurrencies = {"$", "€", "£", "¥", "₹"};

// Returns whether `text`, which follows a number in a cell, could be a unit. It returns false for the "Jun" in the date
// "2 Jun", the "-6" in the range "2-6", and the "x4" in the product "3x4".
bool may_be_unit(std::string_view text) {
  constexpr std::size_t kLongest = 24;
  if (text.empty() || text.size() > kLongest || text.find_first_of("-+:?*()<>=") != std::string_view::npos)
    return false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (is_digit(text[at]) && (at == 0 || std::string_view("mt^").find(text[at - 1]) == std::string_view::npos))
      return false;
  }
  constexpr std::string_view kMonths =
      " january february march april may june july august september october november december";
  return text.size() < 3 || kMonths.find(" " + ascii_lower(text)) == std::string_view::npos;
}

}  // namespace

NumberWithUnit split_unit(std::string_view cell) {
  for (const std::string_view sign : kCurrencies) {
    if (cell.starts_with(sign)) return {trimmed(cell.substr(sign.size())), sign};
  }
  // A currency code may come before the number, as in "EUR 6" and "R$ 6".
  if (const std::size_t code = cell.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ"); code > 0 && code <= 3) {
    if (cell[code] == '$') return {trimmed(cell.substr(code + 1)), cell.substr(0, code + 1)};
    if (code == 3 && trimmed(cell.substr(code)) != cell.substr(code))
      return {trimmed(cell.substr(code)), cell.substr(0, code)};
  }
  // Look for a unit after the number, as in "12 m3/s". The number ends at the last digit before the first letter, not
  // counting the "e" of an exponent.
  std::size_t end = 0;
  for (std::size_t at = 0; at < cell.size(); ++at) {
    const char lower = static_cast<char>(cell[at] | ' ');
    if (is_digit(cell[at])) end = at + 1;
    if (lower >= 'a' && lower <= 'z' && (lower != 'e' || end != at)) break;
  }
  const std::string_view unit = trimmed(cell.substr(end));
  return end > 0 && may_be_unit(unit) ? NumberWithUnit{cell.substr(0, end), unit} : NumberWithUnit{cell, {}};
}

bool is_missing_value_marker(std::string_view text, Field field) {
  if (field == Field::kCapacity) return false;
  return is_among(ascii_lower(text), " na <na> n/a nan null none ") ||
         (!is_weight(field) && is_among(text, " - – — . "));
}

bool is_digits(std::string_view cell) { return !cell.empty() && all_of(cell, is_digit); }

bool looks_like_amount(std::string_view cell) {
  for (const std::string_view start : {"'", "(", "$", "€", "£", "¥", "₹", " ", "+", "-", "−", "."}) {
    if (cell.starts_with(start)) cell.remove_prefix(start.size());
  }
  constexpr std::size_t kLongestWord = 8;
  return !cell.empty() &&
         (is_digit(cell.front()) || (cell.size() <= kLongestWord && is_among(ascii_lower(cell), " inf infinity ∞ ")));
}

bool has_amount(const Strings& cells) { return any_of(cells, looks_like_amount); }

bool is_relation(std::string_view cell) { return is_among(strip_apostrophe(cell), " <= >= = == < > =< ≤ ≥ ⩽ ⩾ ≦ ≧ "); }

bool column_holds_amounts(const std::vector<Strings>& rows, std::size_t column) {
  int score = 0;
  for (const Strings& row : rows) {
    const std::string_view cell = cell_at(row, column);
    if (!cell.empty()) score += looks_like_amount(cell) ? 2 : -1;
  }
  return score > 0;
}

bool column_numbers_rows(const std::vector<Strings>& rows, std::size_t column) {
  std::size_t next = !rows.empty() && cell_at(rows.front(), column) == "0" ? 0 : 1;
  return all_of(rows, [&](const Strings& row) { return cell_at(row, column) == std::to_string(next++); });
}

}  // namespace trimf
