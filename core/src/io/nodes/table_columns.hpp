// Decides what each column of a node table or a flow table holds.
#pragma once

#include "further_table.hpp"

namespace trimf {

// Returns whether the text is a heading that such a table may have. `file` is the table's name.
bool is_known_heading(std::string_view text, std::string_view file, const ReadContext& context);

// Sets the table's kind, its columns and any question about them, given its headings and its first `rows`. If
// `context.draft` has no nodes yet, only the headings count.
void assign_table_columns(FurtherTable& table, const std::vector<Strings>& rows, const ReadContext& context);

}  // namespace trimf
