#pragma once

#include "table_layout.hpp"

namespace trimf {

// Returns whether the cell's first or last word means a total, as in "Total (t/h)" and "North total".
bool is_total_label(std::string_view cell);

// Recognises the rows of a table that are not arcs: totals, sub-headings, footers, and the objective and constraints of
// a model for Excel's Solver. A row that names a node from an earlier row is never taken for a total or a note. It is
// probably an arc with a typo or a missing cell, and should cause an error.
class NonDataRows {
 public:
  NonDataRows(std::string_view text, const TableLayout& layout, ReadContext& context)
      : layout_(layout), context_(context), text_(text) {}
  virtual ~NonDataRows() = default;

  // Returns whether the row is no arc, and warns the user if so. `rest` is the text after the row.
  virtual bool should_skip(const Row& row, std::string_view rest);
  // Returns whether a row has been skipped since the last arc. The arcs may then have ended.
  [[nodiscard]] bool is_below_arcs() const {
    return arcs_at_last_skip_ > 0 && arcs_at_last_skip_ == context_.draft.arc_count();
  }

 protected:
  bool is_total_or_note(const Row& row, std::string_view rest);
  [[nodiscard]] virtual bool is_constraint(const Row& row) const;
  // Returns whether a row that has two names and no amounts reads like text for people. Otherwise it is an arc whose
  // capacity is missing or mistyped.
  [[nodiscard]] virtual bool is_prose(const Row& row) const;
  [[nodiscard]] std::string_view cell(const Row& row, Field field) const;

  const TableLayout& layout_;

 private:
  [[nodiscard]] bool is_node(std::string_view name) const;
  [[nodiscard]] bool has_ends(const Row& row) const;
  [[nodiscard]] bool follows_blank_row(const Row& row) const;
  bool is_rest_of_model(const Row& row, std::string_view rest);
  bool is_total(const Row& row, std::string_view rest);
  bool no_arc_follows(const Row& row, std::string_view rest);
  bool equals_capacity_sum(std::string_view capacity);

  ReadContext& context_;
  std::string_view text_;
  Arc arcs_at_last_skip_ = 0;
  bool has_warned_of_constraints_ = false;
  // A cache for no_arc_follows(): the line number of the next arc, as found by its latest scan. It is UINT32_MAX if
  // that scan found no arc.
  std::uint32_t next_arc_line_ = 0;
  // How many more times equals_capacity_sum() may add up the capacities. Each sum reads all the arcs. Without this
  // limit, a table that ends in many rows that look like totals would take quadratic time.
  int sum_checks_left_ = 3;
};

}  // namespace trimf
