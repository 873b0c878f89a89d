#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "trimf/number/amount.hpp"

namespace trimf {

// One amount in 64 bits: a payload above a 6-bit tag. For an ordinary decimal the payload is its digits and the tag
// its number of places. Any other value is kept in a list beside the column, and the payload is its index there.
struct Cell {
  static constexpr unsigned kTagCount = 64;
  static constexpr unsigned kMostPlaces = 59;
  static constexpr unsigned kEmpty = 60;
  static constexpr unsigned kInfinite = 61;
  // A fraction, or a negative or long number.
  static constexpr unsigned kOther = 62;
  // Text that is not a number.
  static constexpr unsigned kFaulty = 63;
  static constexpr std::size_t kMostDigits = 17;

  // An empty cell's payload is 1, so that scaling it gives the column's default with no branch.
  std::uint64_t bits = 1 << 6 | kEmpty;

  static Cell of(std::uint64_t payload, unsigned tag) { return {payload << 6 | tag}; }

  // The fast path, for digits with at most one decimal `mark` among them. Returns nothing for any other text.
  static std::optional<Cell> from_plain(std::string_view text, char mark = '.') {
    if (text.empty() || text.size() > kMostDigits + 1) return std::nullopt;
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
    if (places == 0 && text.size() > kMostDigits) return std::nullopt;
    for (; places > 0 && digits % 10 == 0; --places) digits /= 10;
    return of(digits, places);
  }

  [[nodiscard]] unsigned tag() const { return bits % kTagCount; }
  [[nodiscard]] std::uint64_t payload() const { return bits >> 6; }
  [[nodiscard]] bool is_decimal() const { return tag() <= kMostPlaces; }
};

// One field of every arc. It holds whatever was typed, and takes no memory while all of it is empty.
class Column {
 public:
  // Rows past the last one that was set are empty.
  [[nodiscard]] Cell cell(std::size_t row) const { return row < cells_.size() ? cells_[row] : Cell{}; }
  [[nodiscard]] const std::vector<Cell>& cells() const { return cells_; }
  [[nodiscard]] const std::vector<Amount>& others() const { return others_; }
  [[nodiscard]] bool is_blank() const;

  // Nothing for an empty or a faulty cell.
  [[nodiscard]] std::optional<Amount> amount(std::size_t row) const;
  // Reads back as the same cell.
  [[nodiscard]] std::string text(std::size_t row) const;

  [[gnu::always_inline]] void set_cell(std::size_t row, Cell cell) {
    if (row == cells_.size() && row < cells_.capacity()) {
      cells_.emplace_back(cell);
    } else {
      replace(row, cell);
    }
  }
  // For rows past the last one that was set.
  void append(std::size_t first_row, std::span<const Cell> cells);
  void set_text(std::size_t row, std::string_view text);
  // False, with nothing changed, where the amount cannot be written within the limits.
  [[nodiscard]] bool set_amount(std::size_t row, const Amount& amount);
  void erase(std::size_t row);
  // How many rows to reserve memory for, once the first cell is set.
  void expect(std::size_t rows) { expected_ = rows; }

 private:
  void replace(std::size_t row, Cell cell);
  Cell store(const Amount& amount, std::string_view text);

  std::vector<Cell> cells_;
  std::vector<Amount> others_;
  // Beside each of others_, its text where it is faulty or long, and so cannot simply be printed.
  std::vector<std::string> texts_;
  std::size_t expected_ = 0;
};

}  // namespace trimf
