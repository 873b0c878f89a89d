#pragma once

#include "top.hpp"

namespace trimf {

// Rows of one width that are mostly entries. Each keeps only its cells up to the first that holds anything.
struct Block {
  std::vector<TopRow> rows;
  Texts above;
  Texts first;
  std::size_t width = 0;
  // The blank columns to its left.
  std::size_t margin = 0;
  // The row above is as wide, and no row of entries.
  bool has_words_above = false;
};

// Blank, 0 or a dash.
bool is_no_arc(std::string_view entry);

// The first in the text. Nothing where it is far longer than wide, as a list of arcs is.
std::optional<Block> block_in(std::string_view text, const Top& top);

}  // namespace trimf
