#include "table_columns.hpp"

#include "../columns/cell_text.hpp"
#include "../columns/heading.hpp"

namespace trimf {
namespace {

bool has_word_among(std::string_view heading, std::string_view list) {
  return any_of(words_of(heading.substr(0, heading.find_first_of("(["))),
                [&](const std::string& word) { return is_among(word, list); });
}

bool names_node(std::string_view heading) { return has_word_among(heading, " node nodes nodeid bus vertex junction "); }
bool names_identifier(std::string_view heading) {
  return has_word_among(heading, " id name code label index no nr number key fid ");
}

// Returns whether the heading names a quantity that Trimf has no use for.
bool names_unused_quantity(std::string_view heading) {
  return has_word_among(heading,
                        " population elevation altitude height z pressure voltage kv cost price toll length distance "
                        "time year date type zone area ");
}

class ColumnAssigner {
 public:
  ColumnAssigner(FurtherTable& table, const std::vector<Strings>& rows, const ReadContext& context)
      : table_(table), rows_(rows), context_(context), is_assigned_(table.headings.size()) {}

  void run() && {
    for (std::size_t column = 0; column < width(); ++column) {
      const std::string& text = table_.headings[column];
      const NodeHeading heading =
          parse_node_heading(text.empty() ? "column " + grouped(column + 1) : text, context_.options, table_.name);
      table_.columns.push_back(heading.field.value_or(TableField::kIgnored));
      table_.units.push_back(heading.unit);
      is_assigned_[column] = heading.field.has_value();
      is_from_user_.push_back(heading.is_from_user);
    }
    find_ends() ? assign_flow() : assign_node_columns();
  }

 private:
  [[nodiscard]] std::size_t width() const { return table_.headings.size(); }
  [[nodiscard]] bool is_alone() const { return context_.draft.nodes.size() == 0; }

  void assign(std::size_t column, TableField field) {
    table_.columns[column] = field;
    is_assigned_[column] = true;
  }

  // Returns how many of the first rows name a node in the column. With `once`, a repeated node counts once.
  [[nodiscard]] std::size_t matches(std::size_t column, bool once = false) const {
    std::vector<Node> found;
    for (const Strings& row : rows_) {
      const Node node = node_named(cell_at(row, column), context_);
      if (node != kNoNode && !(once && contains(found, node))) found.push_back(node);
    }
    return found.size();
  }

  [[nodiscard]] bool is_free(std::size_t column) const {
    return !is_assigned_[column] && !names_unused_quantity(table_.headings[column]);
  }

  // Returns the columns of numbers whose headings do not tell what they hold.
  [[nodiscard]] std::vector<std::size_t> unknown_numbers() const {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < width(); ++column) {
      const std::string& heading = table_.headings[column];
      if (is_free(column) && column_holds_amounts(rows_, column) && !names_identifier(heading) &&
          !(heading.empty() && column_numbers_rows(rows_, column)))
        found.push_back(column);
    }
    return found;
  }

  void ask(std::vector<std::size_t> columns, std::string_view before, std::string_view after) {
    if (columns.empty() || !table_.question.empty()) return;
    Strings names;
    for (const std::size_t column : columns) {
      const std::string& heading = table_.headings[column];
      names.push_back(heading.empty() ? "column " + grouped(column + 1) : in_quotes(heading));
    }
    table_.question = join({before, listed(names), after});
    table_.open_columns = std::move(columns);
  }

  // Leaves the field to one column. The user's choice comes first. Between equal headings, the user is asked.
  void settle_repeats(TableField field) {
    std::vector<std::size_t> all;
    std::vector<std::size_t> chosen;
    for (std::size_t column = 0; column < width(); ++column) {
      if (table_.columns[column] != field) continue;
      all.push_back(column);
      if (is_from_user_[column]) chosen.push_back(column);
    }
    if (all.size() < 2) return;
    for (const std::size_t column : all) {
      if (chosen.size() != 1 || chosen.front() != column) table_.columns[column] = TableField::kIgnored;
    }
    if (chosen.size() != 1) ask(all, "each of ", join({" could be the ", traits_of(field).heading, "."}));
  }

  [[nodiscard]] bool names_flow(std::size_t column) const {
    const Heading heading = parse_heading(table_.headings[column]);
    return !is_assigned_[column] &&
           (heading.matches(Field::kFlow) || (!heading.matches(Field::kCapacity) && is_free(column) &&
                                              has_word_among(heading.text, " flow flows volume ")));
  }

  // Finds the columns with the ends of arcs, and returns whether there are such. Unknown headings will do beside a
  // flow.
  bool find_ends() {
    std::vector<std::size_t> ends = {table_.column_of(TableField::kFrom), table_.column_of(TableField::kTo)};
    std::vector<std::size_t> by_values;
    bool has_flow = table_.has(TableField::kFlow);
    for (std::size_t column = 0; column < width(); ++column) {
      const Heading heading = parse_heading(table_.headings[column]);
      if (!is_assigned_[column] && heading.matches(Field::kFrom)) ends[0] = std::min(ends[0], column);
      if (!is_assigned_[column] && heading.matches(Field::kTo)) ends[1] = std::min(ends[1], column);
      has_flow = has_flow || names_flow(column);
      if (is_free(column) && !names_flow(column) && 2 * matches(column) > rows_.size()) by_values.push_back(column);
    }
    if (contains(ends, width()))
      ends = has_flow && !table_.has(TableField::kNode) ? by_values : std::vector<std::size_t>();
    if (ends.size() != 2) return false;
    assign(ends[0], TableField::kFrom);
    assign(ends[1], TableField::kTo);
    return true;
  }

  void assign_flow() {
    bool has_capacity = false;
    for (std::size_t column = 0; column < width(); ++column) {
      const Heading heading = parse_heading(table_.headings[column]);
      has_capacity = has_capacity || heading.matches(Field::kCapacity);
      if (table_.columns[column] < TableField::kFrom) {
        is_assigned_[column] = table_.has_positions();
        table_.columns[column] = TableField::kIgnored;
      }
      if (!names_flow(column)) continue;
      assign(column, TableField::kFlow);
      if (!heading.unit.empty()) table_.units[column] = heading.unit;
    }
    const bool has_flow = table_.has(TableField::kFlow);
    settle_repeats(TableField::kFlow);
    // A file that is opened alone may hold capacities under a heading that is not known.
    if (is_alone() && (!has_flow || !unknown_numbers().empty())) return;
    if (!has_flow) ask(unknown_numbers(), "no column is named \"flow\". The table has ", ".");
    const bool is_another_network = has_capacity && (!has_flow || is_sheet());
    table_.kind = is_another_network ? TableKind::kArcs : TableKind::kFlows;
  }

  [[nodiscard]] bool is_sheet() const {
    return any_of(context_.options.tables,
                  [&](const TableFile& each) { return each.is_sheet && each.name == table_.name; });
  }

  // Returns the columns that could name the nodes, by their values. If the nodes are numbered, there may be several.
  [[nodiscard]] std::vector<std::size_t> node_candidates() const {
    std::vector<std::size_t> counts;
    for (std::size_t column = 0; column < width(); ++column) {
      counts.push_back(
          is_free(column) || (!is_assigned_[column] && !column_holds_amounts(rows_, column)) ? matches(column) : 0);
    }
    const std::size_t most = *std::max_element(counts.begin(), counts.end());
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < width() && most > 0; ++column) {
      const auto is_same = [&](std::size_t other) {
        return all_of(rows_, [&](const Strings& row) { return cell_at(row, column) == cell_at(row, other); });
      };
      if (2 * counts[column] >= most && names_node(table_.headings[column])) return {column};
      if (5 * counts[column] >= 4 * most && !any_of(found, is_same)) found.push_back(column);
    }
    const auto has_few_values = [&](std::size_t column) { return 2 * matches(column, true) < most; };
    if (!all_of(found, has_few_values)) std::erase_if(found, has_few_values);
    return found;
  }

  void assign_node_columns() {
    std::replace(table_.columns.begin(), table_.columns.end(), TableField::kFlow, TableField::kIgnored);
    if (is_alone()) return recognise_by_headings();
    if (!table_.has(TableField::kNode) && width() > 0) {
      const std::vector<std::size_t> candidates = node_candidates();
      const std::size_t column = candidates.empty() ? index_if(table_.headings, names_node) : candidates.front();
      if (column == width() || (is_sheet() && 2 * matches(column) < rows_.size())) return;
      if (candidates.size() > 1) ask(candidates, "each of ", " could name the nodes.");
      assign(column, TableField::kNode);
    }
    table_.kind = TableKind::kNodes;
    const bool has_amounts = table_.has_amounts();
    for (const TableField field : every<TableField>()) {
      if (field < TableField::kFrom) settle_repeats(field);
    }
    const auto is_answer = [&](const TableField& field) {
      return is_from_user_[&field - table_.columns.data()] && field != TableField::kNode;
    };
    if (!has_amounts && !any_of(table_.columns, is_answer))
      ask(unknown_numbers(), "it is unclear whether the numbers under ", " are supplies, demands or capacities.");
  }

  // Recognises a node table that is opened alone. It has one column of names, or a heading such as "node".
  void recognise_by_headings() {
    const auto nodes = count_if(table_.headings, names_node);
    std::size_t others = 0;
    for (std::size_t column = 0; column < width(); ++column) others += is_assigned_[column] ? 0 : 1;
    const bool has_own_amounts = table_.has(as_table_field(NodeField::kSupply)) ||
                                 table_.has(as_table_field(NodeField::kDemand)) || table_.has_positions();
    const bool has_capacity = table_.has(as_table_field(NodeField::kCapacity));
    if (nodes < 2 && (has_capacity ? others == 1 : has_own_amounts)) table_.kind = TableKind::kNodes;
  }

  FurtherTable& table_;
  const std::vector<Strings>& rows_;
  const ReadContext& context_;
  // For each column, whether it is known what it holds, and whether the user has said so.
  std::vector<bool> is_assigned_;
  std::vector<bool> is_from_user_;
};

}  // namespace

bool is_known_heading(std::string_view text, std::string_view file, const ReadContext& context) {
  return parse_node_heading(text, context.options, file).field ||
         (names_node(text) && !any_of(text, is_digit) && context.draft.nodes.find(text) == kNoNode) ||
         is_among(ascii_lower(text), " id name code ") ||
         (text.size() > 1 && parse_heading(text).certainty > Certainty::kKeyword);
}

void assign_table_columns(FurtherTable& table, const std::vector<Strings>& rows, const ReadContext& context) {
  ColumnAssigner(table, rows, context).run();
}

}  // namespace trimf
