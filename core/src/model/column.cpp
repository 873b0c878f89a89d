#include "trimf/model/column.hpp"

#include <algorithm>
#include <utility>

#include "trimf/limits.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns the amount as a decimal cell, or nullopt if it is negative, is not a terminating decimal, or has too many
// digits.
std::optional<Cell> as_decimal_cell(const Amount& amount) {
  constexpr std::int64_t kPastDigits = 100'000'000'000'000'000;
  if (amount < 0) return std::nullopt;
  Integer scaled = amount.numerator();
  const Integer bound = amount.denominator() * kPastDigits;
  for (unsigned places = 0; places <= Cell::kMaxPlaces && scaled < bound; ++places, scaled *= 10) {
    if (scaled % amount.denominator() == 0) return Cell::of((scaled / amount.denominator()).to_int64(), places);
  }
  return std::nullopt;
}

}  // namespace

Column Column::tail_filled(std::size_t first_row, std::size_t count, Cell cell) {
  Column column;
  column.first_row_ = first_row;
  column.cells_.assign(count, cell);
  return column;
}

// Makes `cells_` start at row 0, as every change to the column needs.
void Column::store_all_rows() {
  if (first_row_ > 0) cells_.insert(cells_.begin(), std::exchange(first_row_, 0), Cell{});
}

bool Column::is_blank() const {
  return std::all_of(cells_.begin(), cells_.end(), [](Cell cell) { return cell.tag() == Cell::kEmpty; });
}

std::optional<Amount> Column::amount(std::size_t row) const {
  const Cell found = cell(row);
  switch (found.tag()) {
    case Cell::kEmpty:
    case Cell::kFaulty: return std::nullopt;
    case Cell::kInfinite: return Amount::infinity();
    case Cell::kOther: return others_[found.payload()];
    default: return Amount::decimal(static_cast<std::int64_t>(found.payload()), -static_cast<int>(found.tag()));
  }
}

std::string Column::text(std::size_t row) const {
  const Cell found = cell(row);
  if (found.tag() == 0) return std::to_string(found.payload());
  if (found.tag() >= Cell::kOther && !texts_[found.payload()].empty()) return texts_[found.payload()];
  const auto value = amount(row);
  return value ? to_text(*value) : "";
}

void Column::append(std::size_t first_row, std::span<const Cell> cells) {
  store_all_rows();
  cells_.reserve(expected_);
  cells_.resize(first_row);
  cells_.insert(cells_.end(), cells.data(), cells.data() + cells.size());
}

void Column::assign(const Column& other) {
  if (!other.cells_.empty()) cells_.reserve(expected_);
  first_row_ = other.first_row_;
  cells_ = other.cells_;
  others_ = other.others_;
  texts_ = other.texts_;
}

void Column::set_text(std::size_t row, std::string_view text) {
  if (const auto plain = Cell::from_plain(text)) return set_cell(row, *plain);
  text = trimmed(text);
  if (text.empty()) {
    if (row < first_row_ + cells_.size()) replace(row, Cell{});
    return;
  }
  const ParsedAmount parsed = parse_amount(text);
  if (parsed.fault == NumberFault::kNone) return set_cell(row, store(parsed.value, text));
  others_.emplace_back();
  texts_.emplace_back(text);
  set_cell(row, Cell::of(others_.size() - 1, Cell::kFaulty));
}

bool Column::set_amount(std::size_t row, const Amount& amount) {
  const auto text = to_readable_text(amount);
  if (text) set_text(row, *text);
  return text.has_value();
}

void Column::erase(std::size_t row) {
  store_all_rows();
  if (row >= cells_.size()) return;
  replace(row, Cell{});
  cells_.erase(cells_.begin() + static_cast<std::ptrdiff_t>(row));
}

void Column::replace(std::size_t row, Cell cell) {
  store_all_rows();
  cells_.reserve(expected_);
  if (row >= cells_.size()) cells_.resize(row + 1);
  // If the old value is stored in `others_`, set it to 0. The class Scale computes a common denominator over all of
  // `others_`, so a leftover fraction would make that denominator needlessly large.
  if (cells_[row].tag() == Cell::kOther) others_[cells_[row].payload()] = 0;
  cells_[row] = cell;
}

Cell Column::store(const Amount& amount, std::string_view text) {
  if (amount.is_infinite()) return Cell::of(0, Cell::kInfinite);
  if (const auto decimal = as_decimal_cell(amount)) return *decimal;
  others_.push_back(amount);
  texts_.emplace_back(to_text(amount).size() > limits::kDigits ? text : "");
  return Cell::of(others_.size() - 1, Cell::kOther);
}

}  // namespace trimf
