#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "trimf/number/amount.hpp"

namespace trimf {

// One table cell, packed into 64 bits: a 58-bit payload above a 6-bit tag. For an ordinary decimal, the payload is its
// digits and the tag is its number of decimal places. Tags above kMaxPlaces mark the other kinds of cell.
struct Cell {
  static constexpr unsigned kTagCount = 64;
  static constexpr unsigned kMaxPlaces = 59;
  static constexpr unsigned kEmpty = 60;
  static constexpr unsigned kInfinite = 61;
  // The tag of a fraction, a negative number or a very long number. The payload is its index in Column::others().
  static constexpr unsigned kOther = 62;
  // The tag of text that is not a number. The payload is the text's index in Column::texts_.
  static constexpr unsigned kFaulty = 63;
  static constexpr std::size_t kMaxDigits = 17;

  // A new cell is empty, and has the payload 1. The class ScaledColumn computes a cell's value as its payload times a
  // factor that depends on its tag. With a payload of 1, the same formula can give an empty cell its default value.
  std::uint64_t bits = 1 << 6 | kEmpty;

  static Cell of(std::uint64_t payload, unsigned tag) { return {payload << 6 | tag}; }

  // Quickly parses a plain decimal such as "12" or "3.25". `mark` is the decimal separator. Returns nullopt for any
  // other text, including ".5" and "5.", or if there are too many digits.
  static std::optional<Cell> from_plain(std::string_view text, char mark = '.') {
    if (text.empty() || text.size() > kMaxDigits + 1) return std::nullopt;
    std::uint64_t digits = 0;
    unsigned places = 0;
    for (std::size_t at = 0; at < text.size(); ++at) {
      const unsigned digit = text[at] - '0';
      if (digit <= 9) {
        digits = digits * 10 + digit;
      } else if (text[at] == mark && places == 0 && at > 0 && at + 1 < text.size()) {
        places = text.size() - at - 1;
      } else {
        return std::nullopt;
      }
    }
    if (places == 0 && text.size() > kMaxDigits) return std::nullopt;
    for (; places > 0 && digits % 10 == 0; --places) digits /= 10;
    return of(digits, places);
  }

  [[nodiscard]] unsigned tag() const { return bits % kTagCount; }
  [[nodiscard]] std::uint64_t payload() const { return bits >> 6; }
  [[nodiscard]] bool is_decimal() const { return tag() <= kMaxPlaces; }
};

// The values of one field for all arcs, with one row per arc. It holds whatever was typed, valid or not, and takes no
// memory until a cell is set.
class Column {
 public:
  // Returns a column with `count` equal cells that start at `first_row`. The empty rows above them take no memory.
  static Column tail_filled(std::size_t first_row, std::size_t count, Cell cell);

  // Returns the row's cell. Rows past the last one that was set are empty.
  [[nodiscard]] Cell cell(std::size_t row) const {
    return row - first_row_ < cells_.size() ? cells_[row - first_row_] : Cell{};
  }
  // Returns the cells from first_row() on. That row is 0 in every column but one that tail_filled() has made.
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] std::size_t first_row() const { return first_row_; }
  // Returns the numbers that do not fit in a Cell, such as fractions. The payload of a cell with the tag Cell::kOther
  // is an index into this vector.
  [[nodiscard]] const std::vector<Amount>& others() const { return others_; }
  [[nodiscard]] bool is_blank() const;

  // Returns the row's amount, or nullopt if its cell is empty or is not a number.
  [[nodiscard]] std::optional<Amount> amount(std::size_t row) const;
  // Returns the row's cell as text, such that set_text() would give the same cell again.
  [[nodiscard]] std::string text(std::size_t row) const;

  [[gnu::always_inline]] void set_cell(std::size_t row, Cell cell) {
    if (row == cells_.size() && first_row_ == 0 && row < cells_.capacity()) {
      cells_.emplace_back(cell);
    } else {
      replace(row, cell);
    }
  }
  // Sets consecutive cells, starting at `first_row`, which must be past the last row that was set.
  void append(std::size_t first_row, std::span<const Cell> cells);
  // Sets the row to the value that `other` has in `other_row`. `other` may be this column.
  void copy_cell(std::size_t row, const Column& other, std::size_t other_row) {
    const Cell found = other.cell(other_row);
    found.tag() < Cell::kOther ? set_cell(row, found) : set_text(row, other.text(other_row));
  }
  // Makes this column a copy of `other`, with room for the expected number of rows.
  void assign(const Column& other);
  void set_text(std::size_t row, std::string_view text);
  // Sets the row to `amount`. Returns false, and changes nothing, if the amount cannot be written within
  // limits::kDigits and limits::kExponent.
  [[nodiscard]] bool set_amount(std::size_t row, const Amount& amount);
  void erase(std::size_t row);
  // Notes how many rows to expect. The memory is reserved only when the first cell is set.
  void expect(std::size_t rows) { expected_ = rows; }

 private:
  void store_all_rows();
  void replace(std::size_t row, Cell cell);
  Cell store(const Amount& amount, std::string_view text);

  std::size_t first_row_ = 0;
  std::vector<Cell> cells_;
  std::vector<Amount> others_;
  // For each entry of `others_`, the text that the user typed. The text is kept only if it is not a number, or if
  // to_text() would write the number with more than limits::kDigits characters. Otherwise the string is empty.
  std::vector<std::string> texts_;
  std::size_t expected_ = 0;
};

}  // namespace trimf
