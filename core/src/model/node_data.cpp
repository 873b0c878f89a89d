#include "trimf/model/node_data.hpp"

#include <algorithm>

#include "trimf/text.hpp"

namespace trimf {

bool NodeData::is_blank() const {
  return std::all_of(columns.begin(), columns.end(), [](const Column& each) { return each.is_blank(); });
}

void NodeData::set_place(Node node, NodeField field, FilePlace place) {
  if (!is_amount(field)) return;
  std::vector<FilePlace>& list = places[index(field)];
  if (node >= list.size() && place.line != 0) list.resize(std::max<std::size_t>(node + 1, 2 * list.size()));
  if (node < list.size()) list[node] = place;
}

void NodeData::set_text(Node node, NodeField field, std::string_view text, FilePlace place) {
  if (field == NodeField::kNoThrough) text = text.empty() || is_among(ascii_lower(text), " 0 false no ") ? "" : "1";
  column(field).set_text(node, text);
  set_place(node, field, place);
}

}  // namespace trimf
