#pragma once

#include "../columns/meaning.hpp"
#include "top.hpp"

namespace trimf {

// Tells a row whose id or name starts with #, such as "#1", from an arc that was commented out. It goes by the rows at
// the top of the table.
class HashRows {
 public:
  HashRows() = default;
  HashRows(const Top& top, const Meaning& meaning, std::uint32_t header_line);

  // For a row that starts with # and otherwise reads as an arc.
  [[nodiscard]] bool is_arc(std::string_view first_cell, const Job& job) const;

 private:
  bool has_plain_rows_ = false;
  // Then "#2" is more likely the 2 that was put out of the way.
  bool rows_start_with_numbers_ = false;
  // The names that start with #, where they cannot make a comment.
  Texts names_;
};

}  // namespace trimf
