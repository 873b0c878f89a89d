#pragma once

#include "../read_context.hpp"

namespace trimf {

// A parsed heading of a node table's column, or the name of a node's attribute.
struct NodeHeading {
  // What the column holds, or nullopt if the heading does not tell.
  std::optional<TableField> field;
  // The unit as the heading writes it, such as "m3/s". It is empty if there is none.
  std::string unit;
  bool is_from_user = false;
};

// Recognises the headings of a node's fields and of its coordinates, such as "Max supply (MW)" and "lon". The option
// `table_columns` comes first. `file` is the name of the table's file, if it has one.
NodeHeading parse_node_heading(std::string_view text, const ReadOptions& options, std::string_view file = {});

}  // namespace trimf
