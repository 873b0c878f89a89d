// Describes the loaded network's node data: the arcs that were added for it, its summary, and the call "nodeRows",
// which returns the rows of the web page's table of nodes.
#include "calls.hpp"
#include "trimf/text.hpp"

namespace trimf::wasm {

void write_added_members(const Draft& draft, Arc arc, JsonText& json) {
  const AddedArc* const added = draft.added(arc);
  if (added == nullptr) return;
  json.key("added").text(traits_of(added->amount).name);
  json.key("node").text(draft.nodes.name(added->node));
  json.key("label").text(draft.label(*added));
}

std::vector<Node> own_members(const Draft& draft, const cut::NodeSet& set) {
  std::vector<Node> nodes = cut::members(set);
  while (!nodes.empty() && nodes.back() >= draft.own_node_count()) nodes.pop_back();
  return nodes;
}

void write_node_data_member(const Session& session, JsonText& json) {
  constexpr std::size_t kListedTerminals = 1000;
  const Draft& draft = *session.draft();
  const Expansion* const expansion = session.network().expansion.get();
  if (expansion == nullptr) return;
  json.key("nodeData").object([&] {
    json.key("fields").array(every<NodeField>(), [&](NodeField field) {
      if (!draft.node_data.column(field).is_blank()) json.text(traits_of(field).name);
    });
    json.key("addedArcCount").whole(expansion->arcs.size());
    for (const Role role : kRoles) {
      const std::span nodes(expansion->terminals[index(role)]);
      json.key(join({role_name(role), "s"})).object([&] {
        write_node_names(draft, nodes.first(std::min(nodes.size(), kListedTerminals)), json.key("names"));
        json.key("count").whole(nodes.size());
        json.key("areNamed").boolean(!draft.terminals(role).empty());
      });
    }
  });
}

void call_node_rows(Session& session, const Request& request, JsonText& json) {
  const Draft& draft = *session.draft();
  const std::string part = ascii_lower(trimmed(request["containing"].text()));
  std::vector<Node> nodes;
  for (Node node = 0; node < draft.nodes.size(); ++node) {
    if (part.empty() || ascii_lower(draft.nodes.name(node)).find(part) != std::string::npos) nodes.push_back(node);
  }
  json.object([&] {
    json.key("total").whole(nodes.size());
    json.key("items").array(requested_slice(nodes, request), [&](Node node) {
      json.object([&] {
        json.key("id").text(draft.nodes.name(node));
        for (const NodeField field : every<NodeField>()) {
          if (!draft.node_data.has(node, field)) continue;
          json.key(traits_of(field).name);
          field == NodeField::kNoThrough ? json.boolean(true) : json.text(draft.node_data.column(field).text(node));
        }
      });
    });
  });
}

}  // namespace trimf::wasm
