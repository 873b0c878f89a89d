#include "trimf/model/draft.hpp"

#include <algorithm>
#include <numeric>

#include "trimf/text.hpp"

namespace trimf {

namespace {

Diagnostic at_added_arc(const Draft& draft, const AddedArc& arc, Field field, std::string_view what) {
  const auto [file_number, line] = arc.place;
  const std::string file = file_number == 0 ? "" : draft.expansion->files[file_number - 1];
  const std::string place =
      line == 0 ? "" : join({" (", file, file.empty() ? "" : ", ", "line ", std::to_string(line), ")"});
  return {.message = join({draft.label(arc), place, ": ", what}),
          .field = std::string(traits_of(field == Field::kDelta ? delta_of(arc.amount) : arc.amount).name),
          .node = draft.nodes.name(arc.node),
          .line = line,
          .file = file};
}

}  // namespace

std::vector<std::string> Draft::terminals(Role role) const {
  const std::string& one = role == Role::kSource ? source : sink;
  const std::vector<std::string>& several = role == Role::kSource ? sources : sinks;
  return several.empty() && !one.empty() ? std::vector{one} : several;
}

void Draft::set_terminals(Role role, const std::vector<std::string>& names) {
  NodeNames distinct;
  for (const std::string& each : names) distinct.find_or_add(trimmed(each));
  (role == Role::kSource ? source : sink) = distinct.size() == 1 ? distinct.name(0) : "";
  std::vector<std::string>& several = role == Role::kSource ? sources : sinks;
  several.clear();
  for (Node nth = 0; distinct.size() > 1 && nth < distinct.size(); ++nth) several.push_back(distinct.name(nth));
}

std::string Draft::own_name(Node node) const {
  if (node == kNoNode) return "";
  return nodes.name(own_node(node) == kNoNode ? node : own_node(node));
}

std::string Draft::label(const AddedArc& arc) const {
  return join({traits_of(arc.amount).name, arc.amount == NodeField::kCapacity ? " of " : " at ", nodes.name(arc.node)});
}

void Draft::expect_arcs(std::size_t count) {
  count = std::min(count, limits::kArcs);
  for (auto* list : {&from, &to, &lines}) list->reserve(count);
  for (Column& each : columns) each.expect(count);
  nodes.expect(count);
}

void Draft::add_arcs(std::span<const Node> tails, std::span<const Node> heads, std::uint32_t first_line) {
  const Arc first = arc_count();
  if (first + tails.size() > limits::kArcs) refuse_past_limit("The network", limits::kArcs, "arcs");
  from.insert(from.end(), tails.data(), tails.data() + tails.size());
  to.insert(to.end(), heads.data(), heads.data() + heads.size());
  lines.resize(from.size());
  std::iota(lines.begin() + first, lines.end(), first_line);
}

void Draft::erase_arc(Arc arc) {
  for (auto* list : {&from, &to, &lines}) list->erase(list->begin() + static_cast<std::ptrdiff_t>(arc));
  for (Column& each : columns) each.erase(arc);
}

std::string Draft::text(Arc arc, Field field) const {
  if (is_amount(field)) return column(field).text(arc);
  const Node node = field == Field::kFrom ? from[arc] : to[arc];
  return node == kNoNode ? "" : nodes.name(node);
}

void Draft::set_text(Arc arc, Field field, std::string_view text) {
  if (is_amount(field)) return column(field).set_text(arc, text);
  (field == Field::kFrom ? from : to)[arc] = nodes.find_or_add(trimmed(text));
}

std::optional<Amount> Draft::amount(Arc arc, Field field) const {
  if (field != Field::kCapacity && column(field).cell(arc).tag() == Cell::kEmpty) return default_value(field);
  return column(field).amount(arc);
}

std::vector<bool> Draft::nodes_with_arcs() const {
  std::vector<bool> used(nodes.size());
  for (const auto* ends : {&from, &to}) {
    for (const Node node : *ends) {
      if (node != kNoNode) used[node] = true;
    }
  }
  return used;
}

std::string Draft::guess_remark(std::initializer_list<Field> fields) const {
  std::string remark;
  for (const Field field : fields) {
    if (!is_amount(field) || guessed_headings[index(field)].empty()) continue;
    remark += join({remark.empty() ? " (" : ", and ", heading(field), " is read from the column ",
                    in_quotes(guessed_headings[index(field)])});
  }
  return remark.empty() ? remark : remark + ")";
}

Diagnostic Draft::at_cell(Arc arc, Field field, std::string_view what) const {
  if (const AddedArc* stands_for = added(arc)) return at_added_arc(*this, *stands_for, field, what);
  const auto end = [&](Node node) {
    const std::string written = own_name(node);
    return written.empty() ? "?" : shortened(written);
  };
  const std::string line = lines[arc] == 0 ? "" : ", line " + std::to_string(lines[arc]);
  return {
      .message = join({"row ", std::to_string(arc + 1), " (", end(from[arc]), " → ", end(to[arc]), line, "): ", what}),
      .arc = arc,
      .field = std::string(json_key(field)),
      .line = lines[arc]};
}

}  // namespace trimf
