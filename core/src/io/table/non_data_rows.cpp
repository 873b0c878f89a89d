#include "non_data_rows.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "../columns/cell_text.hpp"
#include "../encoding.hpp"
#include "trimf/number/parse.hpp"

namespace trimf {
namespace {

// Returns the row's first non-empty cell. The row must not be blank.
std::string_view label_of(const Row& row) {
  return row.cells[index_if(row.cells, [](std::string_view each) { return !each.empty(); })];
}

// Returns whether a word after the first starts in lower case, as in "Prepared by" but not in "New York".
bool is_phrase(std::string_view text) {
  return std::adjacent_find(text.begin(), text.end(),
                            [](char before, char c) { return before == ' ' && c >= 'a' && c <= 'z'; }) != text.end();
}

// Returns whether the cell labels the objective of a model, as "Maximum Flow" and "Objective:" do.
bool is_objective_label(std::string_view cell) {
  const std::string first_word = ascii_lower(cell.substr(0, cell.find_first_of(" :.=(_")));
  return is_among(first_word,
                  " objective obj max maximum maximal maximize maximise maxflow min minimum minimize minimise optimal "
                  "optimum flow value result z ");
}

}  // namespace

bool is_total_label(std::string_view cell) {
  constexpr std::string_view kWords =
      " total totals subtotal sum summe gesamt totale somme suma all average mean count σ Σ ∑ ";
  while (cell.ends_with(':') || cell.ends_with('.')) cell.remove_suffix(1);
  return is_among(ascii_lower(cell.substr(0, cell.find_first_of(" :"))), kWords) ||
         is_among(ascii_lower(cell.substr(cell.rfind(' ') + 1)), kWords);
}

bool NonDataRows::no_arc_follows(const Row& row, std::string_view rest) {
  if (next_arc_line_ > row.line) return next_arc_line_ == UINT32_MAX;
  RowScanner scanner(rest, layout_.delimiter, row.line + 1);
  for (Row next; scanner.next(next);) {
    if (next.is_comment() || !reads_as_arc({next.cells.begin(), next.cells.end()}, layout_) || is_constraint(next))
      continue;
    next_arc_line_ = next.line;
    return false;
  }
  next_arc_line_ = UINT32_MAX;
  return true;
}

// Returns whether the cell's number equals the sum of all capacities read so far, apart from rounding.
bool NonDataRows::equals_capacity_sum(std::string_view capacity) {
  if (sum_checks_left_ == 0) return false;
  --sum_checks_left_;
  constexpr double kRounding = 1e-9;
  std::string plain(split_unit(capacity).number);
  std::replace(plain.begin(), plain.end(), ',', '.');
  const ParsedAmount given = parse_amount(plain);
  if (given.fault != NumberFault::kNone || given.value.is_infinite() || context_.draft.arc_count() < 2) return false;
  double sum = 0;
  for (Arc arc = 0; arc < context_.draft.arc_count(); ++arc) {
    const Amount amount = context_.draft.amount(arc, Field::kCapacity).value_or(0);
    if (amount.is_infinite()) return false;
    sum += amount.to_double();
  }
  return std::abs(sum - given.value.to_double()) <= kRounding * sum;
}

std::string_view NonDataRows::cell(const Row& row, Field field) const {
  const std::size_t column = layout_.column_of(field);
  return layout_.has(field) && column < row.cells.size() ? row.cells[column] : std::string_view();
}

bool NonDataRows::is_node(std::string_view name) const {
  return context_.draft.nodes.find(strip_apostrophe(name)) != kNoNode;
}

bool NonDataRows::has_ends(const Row& row) const {
  return !cell(row, Field::kFrom).empty() && !cell(row, Field::kTo).empty();
}

bool NonDataRows::follows_blank_row(const Row& row) const {
  const std::string_view above = text_.substr(0, row.text.data() - text_.data());
  const std::string_view gap = above.substr(above.find_last_not_of(",;| \t\r\n") + 1);
  return line_at(gap, gap.size()) > 2;
}

// A row is a total if it shows two signs: a label such as "Total", and a missing node name or capacity. One sign is
// enough if no arc follows the row and its capacity is the sum of all the others. That case is needed for pandas, whose
// row of totals has no empty cell, because it "sums" the node names by concatenating them.
bool NonDataRows::is_total(const Row& row, std::string_view rest) {
  const std::string_view capacity = cell(row, Field::kCapacity);
  const bool is_named = is_total_label(label_of(row)) ||
                        (!has_ends(row) && (any_of(row.cells, is_total_label) ||
                                            is_among(ascii_lower(label_of(row)), " max min maximum minimum median ")));
  return (is_named && (!has_ends(row) || capacity.empty())) ||
         ((is_named || !has_ends(row)) && no_arc_follows(row, rest) && equals_capacity_sum(capacity));
}

// The arcs' own "<=" has a column of its own, which holds no field.
bool NonDataRows::is_constraint(const Row& row) const {
  const auto holds_relation = [&](Field field) { return is_relation(cell(row, field)); };
  const std::size_t last = std::max(layout_.column_of(Field::kTo), layout_.column_of(Field::kCapacity));
  return holds_relation(Field::kTo) || any_of(kAmountFields, holds_relation) ||
         index_of(row.cells, "=") < std::min(last, row.cells.size());
}

bool NonDataRows::is_prose(const Row& row) const {
  const std::string_view label = label_of(row);
  if (row.cells.size() > layout_.columns.size() || label.ends_with(':') || label.find(": ") != std::string_view::npos)
    return true;
  if (follows_blank_row(row) && (row.cells.size() < layout_.columns.size() || !cell(row, Field::kCapacity).empty()))
    return true;
  // "Prepared by" may be a node's name only if other nodes are named in that style.
  constexpr Node kNodesCompared = 1000;
  const NodeNames& nodes = context_.draft.nodes;
  for (Node node = 0; node < std::min(nodes.size(), kNodesCompared); ++node) {
    if (is_phrase(nodes.stored(node))) return false;
  }
  return is_phrase(cell(row, Field::kFrom));
}

bool NonDataRows::is_rest_of_model(const Row& row, std::string_view rest) {
  const bool lacks_name =
      !has_ends(row) || (cell(row, Field::kCapacity).empty() && looks_like_amount(cell(row, Field::kTo)));
  const auto is_text = [](std::string_view each) { return !each.empty() && !looks_like_amount(each); };
  const std::size_t label_at = index_if(row.cells, is_text);
  const std::string_view label = label_at < row.cells.size() ? row.cells[label_at] : std::string_view();
  // An objective is a label and a value, in any two columns. It is known by standing alone below a blank row, in any
  // language, or else by its label. A short label such as "z" could be a node's name.
  const auto is_objective = [&] {
    const bool is_apart = follows_blank_row(row);
    const bool is_pair = count_if(row.cells, [](std::string_view each) { return !each.empty(); }) == 2;
    return (is_objective_label(label) && (is_apart || label.size() > 5)) ||
           (is_apart && is_pair && context_.draft.arc_count() > 0 && no_arc_follows(row, rest));
  };
  if (lacks_name && !label.empty() && !is_node(label) && any_of(row.cells, looks_like_amount) && is_objective()) {
    context_.warn(row.line, {in_quotes(label), " is a total or an objective and no arc, so it is left out."});
    return true;
  }
  // The constraints that balance the nodes may follow, under a heading of their own.
  if (!is_below_arcs() || !is_constraint(row)) return false;
  if (!std::exchange(has_warned_of_constraints_, true))
    context_.warn(row.line, {"the constraints from here on are no arcs, so they are left out."});
  return true;
}

bool NonDataRows::should_skip(const Row& row, std::string_view rest) {
  const bool is_skipped = is_rest_of_model(row, rest) || is_total_or_note(row, rest);
  if (is_skipped) arcs_at_last_skip_ = context_.draft.arc_count();
  return is_skipped;
}

bool NonDataRows::is_total_or_note(const Row& row, std::string_view rest) {
  if (is_node(cell(row, Field::kFrom)) || is_node(cell(row, Field::kTo))) return false;
  if (is_total(row, rest)) {
    context_.warn(row.line, {"this row is a total, and is left out."});
    return true;
  }
  if (any_of(kAmountFields, [&](Field field) { return looks_like_amount(cell(row, field)); })) return false;
  if (has_ends(row) && !(context_.draft.arc_count() > 0 && is_prose(row) && no_arc_follows(row, rest))) return false;
  context_.warn(row.line, {in_quotes(label_of(row)), " is a note and no arc, so it is left out."});
  return true;
}

std::unique_ptr<NonDataRows> Heuristics::non_data_rows(std::string_view text, const TableLayout& layout,
                                                       ReadContext& context) const {
  return std::make_unique<NonDataRows>(text, layout, context);
}

}  // namespace trimf
