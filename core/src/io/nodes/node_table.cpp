// Joins a node table to the network: the nodes' amounts, and their positions.
#include <utility>

#include "../columns/cell_text.hpp"
#include "../columns/extra_columns.hpp"
#include "../encoding.hpp"
#include "../table/non_data_rows.hpp"
#include "further_table.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/number/print.hpp"

namespace trimf {
namespace {

// Returns a coordinate as a JSON number, negated if `flips` is set, or "" if the cell is not a number.
std::string coordinate_text(std::string_view cell, bool flips) {
  constexpr int kDigits = 15;
  const bool is_negative = cell.starts_with('-');
  cell.remove_prefix(is_negative ? 1 : 0);
  std::optional<Cell> plain = Cell::from_plain(cell);
  if (!plain) plain = Cell::from_plain(cell, ',');
  std::string size;
  if (plain) {
    size = decimal_text(static_cast<std::int64_t>(plain->payload()), static_cast<int>(plain->tag()));
  } else if (const auto [value, fault] = parse_amount(cell);
             fault == NumberFault::kNone && value >= 0 && !value.is_infinite()) {
    size = to_rounded_text(value, kDigits);
  }
  return is_negative == flips || size.empty() || size == "0" ? size : "-" + size;
}

class NodeTableReader {
 public:
  NodeTableReader(const FurtherTable& table, std::uint32_t first_file, ReadContext& context)
      : table_(table), first_file_(first_file), context_(context), numbers_(context) {
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
      const std::optional<NodeField> field = as_node_field(table.columns[column]);
      if (!field || field == NodeField::kNoThrough) continue;
      numbers_.add_column({traits_of(*field).heading, table.units[column]});
      fields_.emplace_back(column, *field);
    }
    data_.files.push_back(table.name);
    if (zone_column_ == table.columns.size()) return;
    const bool is_open = context.user_chose(Choice::kOpenZones);
    context.record_choice(is_open ? Choice::kOpenZones : Choice::kClosedZones);
    if (is_open) zone_column_ = table.columns.size();
  }

  void run() && {
    if (!fields_.empty()) numbers_.expect_rows(line_at(table_.text, table_.text.size()));
    for (Column& each : data_.columns) each.expect(context_.draft.nodes.size());
    for (const auto& [column, field] : fields_) {
      if (is_amount(field)) data_.places[index(field)].resize(context_.draft.nodes.size());
    }
    table_.for_each_row(context_, [&](const Row& row) { read_row(row); });
    numbers_.finish(table_.delimiter, table_.header_line);
    for_each_index(numbers_.rows().arc_count(), [&](Arc row) {
      for (std::size_t nth = 0; nth < fields_.size(); ++nth) join_cell(row, nth);
    });
    if (skipped_ == 0) return;
    context_.warn(first_skipped_line_,
                  {"no arc starts or ends at ", in_quotes(first_skipped_), ", so this row is left out.",
                   skipped_ > 1 ? " So are " + grouped(skipped_ - 1) + " more." : ""});
  }

 private:
  void read_row(const Row& row) {
    Node node = node_named(row.cells[node_column_], context_);
    if (node == kNoNode) node = handle_unknown_node(row);
    if (node == kNoNode) return;
    if (!fields_.empty()) numbers_.add_row(row.line, node);
    for (std::size_t nth = 0; nth < fields_.size(); ++nth)
      numbers_.set(nth, row.cells[fields_[nth].first], row.is_simple);
    if (zone_column_ < row.cells.size()) data_.set_text(node, NodeField::kNoThrough, row.cells[zone_column_]);
    if (y_column_ >= row.cells.size() || x_column_ >= row.cells.size()) return;
    // A table's y axis points up, as on a map, and the drawing's points down.
    Position position{coordinate_text(row.cells[x_column_], false), coordinate_text(row.cells[y_column_], true)};
    auto& positions = context_.draft.positions;
    if (!position.x.empty() && !position.y.empty())
      positions.insert_or_assign(positions.end(), node, std::move(position));
  }

  // Handles a row whose node no arc touches. Returns the node if the user wants it added, and otherwise kNoNode. An
  // amount at such a node is probably under a mistyped name, so the user is asked before it is lost.
  Node handle_unknown_node(const Row& row) {
    const std::string_view name = strip_apostrophe(row.cells[node_column_]);
    const bool has_amount = any_of(fields_, [&](const auto& each) {
      const std::string_view cell = row.cells[each.first];
      return looks_like_amount(cell) && cell.find_first_not_of("0.,") != std::string_view::npos;
    });
    const bool is_total = is_total_label(name) || is_total_label(row.cells.front());
    if (!name.empty() && !is_total && context_.user_chose(Choice::kKeepUnknown)) {
      context_.record_choice(Choice::kKeepUnknown);
      return context_.draft.nodes.find_or_add(name);
    }
    if (has_amount && !is_total) {
      if (!context_.user_chose(Choice::kSkipUnknown)) {
        if (name.empty()) context_.ask_to_choose({Choice::kSkipUnknown}, row.line, {"this row names no node."});
        context_.ask_to_choose({Choice::kSkipUnknown, Choice::kKeepUnknown}, row.line,
                               {in_quotes(name), " is not a node of the network: no arc starts or ends there."});
      }
      context_.record_choice(Choice::kSkipUnknown);
    }
    if (skipped_++ > 0) return kNoNode;
    first_skipped_ = name;
    first_skipped_line_ = row.line;
    return kNoNode;
  }

  void join_cell(Arc row, std::size_t nth) {
    const Cell cell = numbers_.sizes(nth).cell(row);
    if (cell.tag() == Cell::kEmpty) return;
    const Node node = numbers_.rows().from[row];
    NodeField field = fields_[nth].second;
    const bool is_signed = field < NodeField::kCapacity;
    forget_earlier_value(node, field);
    // Other programs write a supply or a demand of 0 for "none". Only in Trimf's own workbooks is it an amount.
    if (is_signed && cell.bits == 0 && !(context_.declares_node_data && context_.reading.format == Format::kTable))
      return;
    const bool is_negative = numbers_.is_negative(nth, row);
    if (is_signed && is_negative) forget_earlier_value(node, field = opposite_of(field));
    const FilePlace place{static_cast<std::uint32_t>(data_.files.size()), numbers_.rows().lines[row]};
    if (is_amount(field) && data_.has(node, field)) return join_repeat(node, field, numbers_.sizes(nth), row, place);
    is_negative && !is_signed ? data_.column(field).set_text(node, numbers_.text(nth, row))
                              : data_.column(field).copy_cell(node, numbers_.sizes(nth), row);
    data_.set_place(node, field, place);
  }

  // Clears a value that the network had before the tables were joined.
  void forget_earlier_value(Node node, NodeField field) {
    if (data_.has(node, field) && data_.place(node, field).file < first_file_) data_.set_text(node, field, "");
  }

  // Handles a second value for one of a node's amounts.
  void join_repeat(Node node, NodeField field, const Column& sizes, Arc row, FilePlace place) {
    Column& column = data_.column(field);
    const FilePlace earlier = data_.place(node, field);
    const std::optional<Amount> before = column.amount(node);
    const std::optional<Amount> now = sizes.amount(row);
    if (context_.user_chose(Choice::kAddRepeated) && before && now) {
      context_.record_choice(Choice::kAddRepeated);
      return column.set_text(node, before->is_infinite() || now->is_infinite() ? "inf" : to_text(*before + *now));
    }
    if (context_.user_chose(Choice::kLastRepeated)) {
      context_.record_choice(Choice::kLastRepeated);
      return data_.set_text(node, field, sizes.text(row), place);
    }
    const std::string both =
        join({"the ", traits_of(field).name, " of ", in_quotes(context_.draft.nodes.name(node)), " is ",
              shortened(sizes.text(row)), " here, and ", shortened(column.text(node)), " on line ",
              std::to_string(earlier.line), earlier.file == place.file ? "" : " of " + data_.files[earlier.file - 1]});
    if (!before || !now) context_.ask_to_choose({Choice::kLastRepeated}, place.line, {both, "."});
    // Two equal rows of one table may be a repetition, or two like units at one node.
    if (before != now || earlier.file == place.file)
      context_.ask_to_choose({Choice::kAddRepeated, Choice::kLastRepeated}, place.line, {both, "."});
  }

  const FurtherTable& table_;
  std::uint32_t first_file_;
  ReadContext& context_;
  NodeData& data_ = context_.draft.node_data;
  ExtraColumns numbers_;
  // For each column of `numbers_`, the table's column and its field.
  std::vector<std::pair<std::size_t, NodeField>> fields_;
  std::size_t node_column_ = table_.column_of(TableField::kNode);
  std::size_t x_column_ = table_.column_of(TableField::kX);
  std::size_t y_column_ = table_.column_of(TableField::kY);
  std::size_t zone_column_ = table_.column_of(as_table_field(NodeField::kNoThrough));
  std::size_t skipped_ = 0;
  std::string first_skipped_;
  std::uint32_t first_skipped_line_ = 0;
};

}  // namespace

void join_node_table(const FurtherTable& table, std::uint32_t first_file, ReadContext& context) {
  NodeTableReader(table, first_file, context).run();
}

}  // namespace trimf
