#pragma once

#include "row_scanner.hpp"
#include "trimf/io/read.hpp"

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
Layout find_layout(std::string_view text, const ReadOptions& options, Diagnostics& warnings);

// The table's first rows as `layout` reads them.
Ambiguity preview(std::string_view text, const Layout& layout);

// Excel's "sep=;", Markdown's rule under a header, and the like.
bool is_decoration(const Row& row);

}  // namespace trimf
