// Tables that add to a network's arcs. A node table has a column that names nodes, and their amounts or positions. A
// flow table has the ends of arcs, and their flows.
#pragma once

#include "../table/head_sample.hpp"
#include "node_heading.hpp"

namespace trimf {

enum class TableKind : std::uint8_t { kUnknown, kNodes, kFlows, kArcs };

struct FurtherTable : TableOutline {
  std::string_view text;
  char delimiter = ',';
  // The line of the header, or 0 if there is none.
  std::uint32_t header_line = 0;
  TableKind kind = TableKind::kUnknown;
  // The unit in each column's heading.
  Strings units;
  // What the user must be asked about `open_columns` before the table can be used. It is empty if nothing.
  std::string question;

  // Returns the field's column index, or `columns.size()` if it has none.
  [[nodiscard]] std::size_t column_of(TableField field) const { return index_of(columns, field); }
  [[nodiscard]] bool has(TableField field) const { return column_of(field) < columns.size(); }
  [[nodiscard]] bool has_amounts() const;
  [[nodiscard]] bool has_positions() const { return has(TableField::kX) && has(TableField::kY); }

  // Calls `read` for each row below the header, with exactly one cell for each column.
  void for_each_row(const ReadContext& context, const std::function<void(const Row&)>& read) const;
};

// Works out what the columns of a table hold, from their headings and from which of them name the nodes of
// `context.draft`. It neither warns nor asks.
FurtherTable survey_table(std::string_view text, std::string_view name, const ReadContext& context);

// Returns the node that a table's cell names, or kNoNode. It allows for "2.0" in place of "2", and for accents that are
// composed in another way.
Node node_named(std::string_view cell, const ReadContext& context);

// These add a table's rows to `context.draft`. A node's amount replaces an earlier one, unless that is from a file with
// an index of `first_file` or more. Such rows are in conflict.
void join_node_table(const FurtherTable& table, std::uint32_t first_file, ReadContext& context);
void join_flow_table(const FurtherTable& table, ReadContext& context);

}  // namespace trimf
