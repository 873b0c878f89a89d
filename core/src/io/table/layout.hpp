#pragma once

#include "../job.hpp"
#include "row_scanner.hpp"

namespace trimf {

// How a table is parted into cells, and what its columns hold.
struct Layout {
  char delimiter = ',';
  ColumnFields columns;
  // Empty where the user chose the columns.
  std::vector<std::string> headings;
  // The header as written.
  std::string_view header;
  // Arcs start below this line.
  std::uint32_t header_line = 0;
};

// Finds the header under any title, or takes the user's columns. Throws AmbiguityError where neither settles it.
Layout find_layout(std::string_view text, Job& job);

// Excel's "sep=;", Markdown's rule under a header, and the like.
bool is_decoration(const Row& row);

}  // namespace trimf
