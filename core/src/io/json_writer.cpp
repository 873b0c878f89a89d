
#include "range_algorithms.hpp"
#include "trimf/io/json_text.hpp"
#include "trimf/io/write.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns whether the cell's number keeps its value if another program parses it as a double. That is so for a decimal
// with at most 15 significant digits and at most 15 decimal places.
bool is_safe_as_number(Cell cell) { return cell.tag() <= 15 && cell.payload() < 1'000'000'000'000'000; }

void write_amount(const Column& column, std::size_t row, bool as_text, JsonText& json) {
  !as_text&& is_safe_as_number(column.cell(row)) ? json.raw(column.text(row)) : json.text(column.text(row));
}

void write_arc(const Draft& draft, Arc arc, bool amounts_as_text, JsonText& json) {
  json.object([&] {
    for (const Field end : {Field::kFrom, Field::kTo}) json.key(json_key(end)).text(draft.text(arc, end));
    for (const Field field : kAmountFields) {
      const Cell cell = draft.column(field).cell(arc);
      if (cell.tag() == Cell::kEmpty && field != Field::kCapacity) continue;
      write_amount(draft.column(field), arc, amounts_as_text, json.key(json_key(field)));
    }
  });
}

void write_node(const Draft& draft, Node node, bool amounts_as_text, JsonText& json) {
  json.object([&] {
    json.key("id").text(draft.nodes.name(node));
    if (const auto found = draft.positions.find(node); found != draft.positions.end()) {
      json.key("x").raw(found->second.x);
      json.key("y").raw(found->second.y);
    }
    for (std::size_t at = 0; at < kNodeFieldCount; ++at) {
      const auto field = static_cast<NodeField>(at);
      if (!draft.node_data.has(node, field)) continue;
      json.key(traits_of(field).name);
      field == NodeField::kNoThrough ? json.boolean(true)
                                     : write_amount(draft.node_data.column(field), node, amounts_as_text, json);
    }
  });
}

}  // namespace

std::string write_json(const Draft& draft, bool amounts_as_text) {
  JsonText json;
  // A reader of trimf/1 would ignore the node data, and give a wrong answer.
  const bool is_plain = draft.is_plain();
  std::string out = join({"{\n  \"format\": \"trimf/", is_plain ? "1" : "2", "\""});
  const auto member = [&](std::string_view key, std::string_view value) {
    json.text(value);
    out += join({",\n  \"", key, "\": ", json.take()});
  };
  const auto item = [&] {
    out += out.back() == '[' ? "\n    " : ",\n    ";
    out += json.take();
  };
  if (!draft.name.empty()) member("name", draft.name);
  for (const Role role : kRoles) {
    const std::vector<std::string> names = draft.terminals(role);
    member(role_name(role), names.size() == 1 ? names.front() : "");
    if (names.size() < 2) continue;
    json.array(names, [&](const std::string& name) { json.text(name); });
    out += join({",\n  \"", role_name(role), "s\": ", json.take()});
  }

  const std::vector<bool> has_arcs = draft.nodes_with_arcs();
  const bool lists_all_nodes = !draft.positions.empty() || !is_plain;
  if (lists_all_nodes || contains(has_arcs, false)) {
    out += ",\n  \"nodes\": [";
    for (Node node = 0; node < draft.nodes.size(); ++node) {
      if (has_arcs[node] && !lists_all_nodes) continue;
      write_node(draft, node, amounts_as_text, json);
      item();
    }
    out += "\n  ]";
  }
  out += ",\n  \"arcs\": [";
  for (Arc arc = 0; arc < draft.arc_count(); ++arc) {
    write_arc(draft, arc, amounts_as_text, json);
    item();
  }
  out += "\n  ]\n}\n";
  if (out.size() > limits::kFileBytes)
    refuse_past_limit("As JSON, which is longer than CSV, the instance", limits::kFileMegabytes, "MB");
  return out;
}

}  // namespace trimf
