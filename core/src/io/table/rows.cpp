#include "trimf/io/rows.hpp"

#include "row_scanner.hpp"

namespace trimf {

std::vector<TextRow> split_rows(std::string_view text, char delimiter) {
  std::vector<TextRow> rows;
  RowScanner scanner(text, delimiter);
  for (Row row; scanner.next(row);) {
    if (!row.is_blank()) rows.push_back({row.line, {row.cells.begin(), row.cells.end()}});
  }
  return rows;
}

}  // namespace trimf
