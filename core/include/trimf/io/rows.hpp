#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace trimf {

struct TextRow {
  std::uint32_t line = 0;
  std::vector<std::string> cells;
};

// The rows of delimited UTF-8 that hold anything, split and unquoted as the table reader does. It is for tables of
// something other than arcs.
std::vector<TextRow> split_rows(std::string_view text, char delimiter);

}  // namespace trimf
