#pragma once

#include "layout.hpp"

namespace trimf {

// By its first or its last word, as in "Total (t/h)" and "North total".
bool names_a_total(std::string_view cell);

// Tells totals, sub-headings and footers from arcs. A row that names a known node is never one of them, so a mistyped
// or cut-off arc stays an arc, for validation to report.
class Asides {
 public:
  Asides(const Layout& layout, Job& job) : layout_(layout), job_(job) {}

  // Warns of a row that is one. `rest` is the text after it.
  bool is_aside(const Row& row, std::string_view rest);

 private:
  bool is_last(const Row& row, std::string_view rest);
  bool is_sum_so_far(std::string_view capacity);

  const Layout& layout_;
  Job& job_;
  // The next row that reads as an arc, as far as that was looked for.
  std::uint32_t next_arc_line_ = 0;
  // Each takes a pass over the arcs, and a table may end in a million rows with no names.
  int sums_left_ = 3;
};

}  // namespace trimf
