#include "further_files.hpp"

#include "../columns/cell_text.hpp"
#include "../encoding.hpp"
#include "trimf/batches.hpp"

namespace trimf {
namespace {

void warn_of_ignored_numbers(const FurtherTable& table, ReadContext& context) {
  Strings names;
  for (std::size_t column = 0; column < table.columns.size(); ++column) {
    if (table.columns[column] == TableField::kIgnored && column_holds_amounts(table.preview, column) &&
        !column_numbers_rows(table.preview, column) &&
        !parse_node_heading(table.headings[column], context.options, table.name).is_from_user)
      names.push_back(in_quotes(table.headings[column]));
  }
  const bool is_one = names.size() == 1;
  if (!names.empty())
    context.warn(table.header_line,
                 {is_one ? "the column " : "the columns ", listed(names), is_one ? " is" : " are", " ignored."});
}

// Like as_utf8(), but its warnings and errors name the file.
std::string_view text_of(const TableFile& file, std::string& converted, ReadContext& context) {
  try {
    Diagnostics warnings;
    const std::string_view text = as_utf8(file.bytes, converted, warnings);
    for (const Diagnostic& each : warnings.listed()) context.reading.warnings.add(at_line(0, each.message, file.name));
    return text;
  } catch (const Error& error) {
    throw Error(error.kind(), at_line(0, error.what(), file.name));
  }
}

}  // namespace

FurtherFiles::FurtherFiles(ReadContext& context) : context_(context) {
  for (const TableFile& file : context.options.tables) {
    const std::string_view text =
        call_without_inlining([&] { return text_of(file, converted_.emplace_back(), context); });
    tables_.push_back(survey_table(text, file.name, context));
  }
}

Strings FurtherFiles::sheets_with_data() const {
  Strings phrases;
  for (std::size_t nth = 0; nth < tables_.size(); ++nth) {
    const FurtherTable& table = tables_[nth];
    const bool has_data = table.kind == TableKind::kFlows
                              ? table.has(TableField::kFlow)
                              : table.kind == TableKind::kNodes && (table.has_amounts() || !table.question.empty());
    if (has_data && context_.options.tables[nth].is_sheet) phrases.push_back(table.name);
  }
  return phrases;
}

void FurtherFiles::join_all(bool uses_node_data) {
  const auto first_file = static_cast<std::uint32_t>(context_.draft.node_data.files.size() + 1);
  for (std::size_t nth = 0; nth < tables_.size(); ++nth) {
    FurtherTable& table = tables_[nth];
    const bool is_sheet = context_.options.tables[nth].is_sheet;
    if (!uses_node_data && table.kind == TableKind::kNodes) {
      table.question.clear();
      std::replace_if(
          table.columns.begin(), table.columns.end(), [](TableField field) { return field < TableField::kNode; },
          TableField::kIgnored);
    }
    const bool is_useful = table.kind == TableKind::kFlows
                               ? uses_node_data && table.has(TableField::kFlow)
                               : table.kind == TableKind::kNodes &&
                                     (table.has_amounts() || table.has_positions() || !table.question.empty());
    context_.file = table.name;
    if (is_useful || !is_sheet) join_one(table, is_sheet, first_file);
  }
  context_.file = {};
}

void FurtherFiles::join_one(FurtherTable& table, bool is_sheet, std::uint32_t first_file) {
  if (table.kind == TableKind::kArcs)
    context_.fail(0,
                  {"this is a second table of arcs. Put all the arcs in one file, or open the files one at a time."});
  if (table.kind == TableKind::kUnknown) {
    context_.fail(0, {"no column holds the names of the network's nodes, such as ",
                      in_quotes(context_.draft.own_name(context_.draft.nodes.size() > 0 ? 0 : kNoNode)),
                      ", so this is neither a node table nor a flow table."});
  }
  context_.outline.tables.push_back(table);
  if (!table.question.empty()) context_.ask("tableColumns", table.header_line, {table.question});
  const bool is_of_flows = table.kind == TableKind::kFlows;
  if (is_of_flows ? !table.has(TableField::kFlow) : !table.has_amounts() && !table.has_positions())
    return context_.warn(0, {"no supply, demand, capacity, position or flow is read from this table."});
  if (!is_sheet || table.has_amounts()) warn_of_ignored_numbers(table, context_);
  is_of_flows ? join_flow_table(table, context_) : join_node_table(table, first_file, context_);
}

}  // namespace trimf
