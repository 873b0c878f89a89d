// Scaling turns an instance's amounts into integers, by multiplying them by a common denominator. A scaled column is a
// view that multiplies each cell as it is read, so a large instance is stored only once.
#pragma once

#include <span>

#include "trimf/model/draft.hpp"

namespace trimf {

// A summary of a column: which kinds of cell (Cell::tag()) occur in it, and the largest Cell::payload() of each kind.
struct ColumnExtent {
  std::array<std::uint64_t, Cell::kTagCount> largest_payload{};
  std::array<bool, Cell::kTagCount> has_tag{};

  explicit ColumnExtent(const Column& column);
  ColumnExtent() = default;
};

// The two common denominators that turn a network's numbers into integers: one for its weights, and one for all its
// other numbers, such as bounds and flows.
class Scale {
 public:
  // Computes the draft's common denominators. Throws an Error if one has more than limits::kDenominatorDigits digits.
  explicit Scale(const Draft& draft);

  [[nodiscard]] const Integer& amounts() const { return amounts_; }
  [[nodiscard]] const Integer& weights() const { return weights_; }
  [[nodiscard]] const Integer& of(Field field) const { return is_weight(field) ? weights_ : amounts_; }
  [[nodiscard]] const ColumnExtent& extent(Field field) const { return extents_[index(field)]; }
  // Returns the largest absolute value in the field's column, times the common denominator. Infinite cells are ignored.
  // The result is never below the field's scaled default value, even if no cell is empty.
  [[nodiscard]] const Integer& largest(Field field) const { return largest_[index(field)]; }
  // Returns whether all the scaled numbers, and all differences between two of them, fit in std::int64_t.
  [[nodiscard]] bool is_narrow() const;

 private:
  Integer amounts_ = 1;
  Integer weights_ = 1;
  std::array<ColumnExtent, kAmountFields.size()> extents_;
  std::array<Integer, kAmountFields.size()> largest_;
};

// A view of one column as scaled integers of the type `Int`.
template <class Int>
class ScaledColumn {
 public:
  ScaledColumn() = default;

  // Creates a view of `column`, which must outlive it. The column's amounts, multiplied by `denominator`, must be whole
  // numbers that fit `Int`.
  ScaledColumn(const Column& column, const ColumnExtent& extent, const Integer& denominator, int default_value)
      : cells_(column.cells().data(), column.cells().size()), first_row_(column.first_row()) {
    for (unsigned places = 0; places <= Cell::kMaxPlaces; ++places) {
      if (extent.largest_payload[places] == 0) continue;
      factors_[places] = narrowed<Int>(denominator / power_of_ten(static_cast<int>(places)));
    }
    if (default_value != 0) factors_[Cell::kEmpty] = narrowed<Int>(denominator * default_value);
    others_.reserve(column.others().size());
    for (const Amount& other : column.others()) {
      others_.push_back(narrowed<Int>(other.numerator() * (denominator / other.denominator())));
    }
  }

  // Returns the arc's value times the common denominator, or 0 if its cell is infinite or is not a number.
  [[gnu::always_inline]] Int operator[](Arc arc) const {
    const Cell found = cell(arc);
    if (found.tag() == Cell::kOther) [[unlikely]] {
      return others_[found.payload()];
    }
    return factors_[found.tag()] * static_cast<std::int64_t>(found.payload());
  }

  [[nodiscard]] bool is_infinite(Arc arc) const { return cell(arc).tag() == Cell::kInfinite; }
  [[nodiscard]] bool is_blank() const { return cells_.empty(); }

 private:
  [[nodiscard]] Cell cell(Arc arc) const {
    return arc - first_row_ < cells_.size() ? cells_[arc - first_row_] : Cell{};
  }

  std::span<const Cell> cells_;
  std::size_t first_row_ = 0;
  // For each cell tag, the factor that turns a cell's payload into its scaled amount.
  std::array<Int, Cell::kTagCount> factors_{};
  std::vector<Int> others_;
};

// All the numeric columns of a network, indexed by field, and read as integers over a common denominator.
template <class Int>
class ScaledColumns {
 public:
  ScaledColumns(const Draft& draft, const Scale& scale) {
    for (const Field field : kAmountFields) {
      columns_[index(field)] = {draft.column(field), scale.extent(field), scale.of(field), default_value(field)};
    }
  }

  const ScaledColumn<Int>& operator[](Field field) const { return columns_[index(field)]; }

 private:
  std::array<ScaledColumn<Int>, kAmountFields.size()> columns_;
};

}  // namespace trimf
