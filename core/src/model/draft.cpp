#include "trimf/model/draft.hpp"

#include <algorithm>
#include <numeric>

#include "trimf/text.hpp"

namespace trimf {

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
  const auto end = [&](Field which) {
    const std::string written = text(arc, which);
    return written.empty() ? "?" : shortened(written);
  };
  const std::string line = lines[arc] == 0 ? "" : ", line " + std::to_string(lines[arc]);
  return {.message = join(
              {"row ", std::to_string(arc + 1), " (", end(Field::kFrom), " → ", end(Field::kTo), line, "): ", what}),
          .arc = arc,
          .field = std::string(json_key(field)),
          .line = lines[arc]};
}

}  // namespace trimf
