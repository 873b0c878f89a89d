// The functions that JavaScript calls to display the network: "rows" returns arcs for the web page's table, and "scene"
// returns the nodes and arcs to draw.
#include <algorithm>

#include "calls.hpp"
#include "highlights.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"
#include "trimf/view/selection.hpp"

namespace trimf::wasm {
namespace {

// Selects the arcs that the web page's table shows. The request's option `only` sets it, and the default is kAll.
// - "blocking" (kStaysOpen): arcs that keep some residual capacity even if their bounds move as far as allowed.
// - "changed" (kChanged): arcs that a solution changes.
// - "path" (kOnPath): arcs on the path that proves the inverse problem infeasible.
// The enum's order must match the list of these names in select().
enum class Filter : std::uint8_t { kAll, kStaysOpen, kChanged, kOnPath };

// Filters and sorts the loaded network's arcs, and writes them as JSON for display. The costs and highlights depend on
// the objective function that the request names.
class ArcView {
 public:
  ArcView(const Session& session, const Request& request)
      : draft_(session.network()),
        instance_(session.validation().instance.get()),
        question_{.objective = request.objective()},
        highlights_(session, request) {}

  [[nodiscard]] const Highlights& highlights() const { return highlights_; }

  [[nodiscard]] std::vector<Arc> select(const Request& request) const {
    const Filter only = request["only"].exists()
                            ? static_cast<Filter>(1 + request["only"].choice({"blocking", "changed", "path"}))
                            : Filter::kAll;
    const std::string name(trimmed(request["node"].text()));
    const Node node = draft_.nodes.find(name);
    std::vector<Arc> arcs;
    if (!name.empty() && node == kNoNode) return arcs;
    const Arc count = request.flag("withAdded") ? draft_.arc_count() : draft_.own_arc_count();
    for (Arc arc = 0; arc < count; ++arc) {
      if (!name.empty() && draft_.own_node(draft_.from[arc]) != node && draft_.own_node(draft_.to[arc]) != node)
        continue;
      if (passes(only, Edge(arc, Side::kForward)) || passes(only, Edge(arc, Side::kBackward))) arcs.push_back(arc);
    }
    if (request["sort"].exists()) sort(request["sort"], arcs);
    return arcs;
  }

  void write_row(Arc arc, JsonText& json) const {
    json.object([&] {
      json.key("arc").whole(arc);
      write_end_members(draft_, arc, json);
      json.key("cells").object([&] {
        for (const Field field : kAmountFields) json.key(json_key(field)).text(draft_.text(arc, field));
      });
      if (instance_ == nullptr) return;
      json.key("edges").object([&] {
        for (const Side side : kSides) json.key(side_name(side)).object([&] { write_edge(Edge(arc, side), json); });
      });
    });
  }

 private:
  [[nodiscard]] bool passes(Filter only, Edge edge) const {
    switch (only) {
      case Filter::kAll: return true;
      case Filter::kStaysOpen:
        return instance_ != nullptr &&
               EdgeRules<Integer>(instance_->wide(), question_.objective.fixed_lower).stays_open(edge);
      case Filter::kChanged: return highlights_.is_changed(edge);
      case Filter::kOnPath: return highlights_.is_on_path(edge);
    }
    return false;
  }

  void sort(const Request& order, std::vector<Arc>& arcs) const {
    const bool descending = order.flag("descending");
    if (const auto match = match_field(order["by"].text()))
      return sort_by_field(draft_, match->field, descending, arcs);
    const auto fact = static_cast<EdgeQuantity>(order["by"].choice({"slack", "size", "price"}));
    const auto side = order["side"].exists() ? std::optional(order["side"].side()) : std::nullopt;
    if (instance_ != nullptr) sort_by_quantity(*instance_, question_.objective, fact, side, descending, arcs);
  }

  void write_edge(Edge edge, JsonText& json) const {
    const EdgeFacts facts = edge_facts(*instance_, question_, edge);
    json.key("slack").text(to_text(facts.residual));
    json.key("allowance").text(to_text(facts.allowance));
    json.key("blocks").boolean(facts.stays_open);
    if (facts.stays_open) {
      json.key("size").text(to_text(facts.size));
      json.key("price").text(cost_text(facts.price, question_.objective));
    }
    highlights_.write_edge(edge, json);
  }

  const Draft& draft_;
  // The validated network, or null if it has validation errors.
  const Instance* instance_;
  Question question_;
  Highlights highlights_;
};

// Parses the request option `around`. It says what to centre the drawing on: the solution of "repair" or "inverse", or
// the result of the feasibility "check". Returns the Problem, or nullopt for "check".
std::optional<Problem> problem_of(const Request& around) {
  return around.text() == "check" ? std::nullopt : std::optional(around.one_of<Problem>());
}

// Returns the user's own nodes at the ends of `arcs` in ascending order, or all of them if `all` is set.
std::vector<Node> nodes_of(const Draft& draft, const std::vector<Arc>& arcs, bool all) {
  cut::NodeSet shown(draft.own_node_count(), all ? 1 : 0);
  for (const Arc arc : arcs) {
    for (const Node end : {draft.own_node(draft.from[arc]), draft.own_node(draft.to[arc])}) {
      if (end != kNoNode) shown[end] = 1;
    }
  }
  return cut::members(shown);
}

// Returns the arcs that were added for the node.
std::vector<Arc> arcs_added_for(const Draft& draft, Node node) {
  std::vector<Arc> arcs;
  if (!draft.expansion) return arcs;
  const std::vector<AddedArc>& all = draft.expansion->arcs;
  auto at = std::partition_point(all.begin(), all.end(), [&](const AddedArc& each) { return each.node < node; });
  for (; at != all.end() && at->node == node; ++at) arcs.push_back(draft.own_arc_count() + (at - all.begin()));
  return arcs;
}

// Returns the imbalance of each node. That of a split node shows at its second half.
std::vector<Amount> own_imbalances(const Draft& draft, std::vector<Node> nodes) {
  for (Node& node : nodes) {
    for (const Arc arc : arcs_added_for(draft, node)) {
      if (draft.added(arc)->amount == NodeField::kCapacity) node = draft.to[arc];
    }
  }
  return imbalances(draft, nodes);
}

// Writes the keys `role` and `added` of a node in an expanded network.
void write_node_data(const ArcView& view, const Draft& draft, Node node, JsonText& json) {
  for (const Role role : kRoles) {
    const std::vector<Node>& terminals = draft.expansion->terminals[index(role)];
    if (std::binary_search(terminals.begin(), terminals.end(), node)) json.key("role").text(role_name(role));
  }
  json.key("added").array(arcs_added_for(draft, node), [&](Arc arc) { view.write_row(arc, json); });
}

}  // namespace

void call_rows(Session& session, const Request& request, JsonText& json) {
  const ArcView view(session, request);
  if (const std::string key = request["selectionKey"].text(); key != session.selection.key) {
    session.selection = {key, view.select(request)};
  }
  json.object([&] {
    json.key("total").whole(session.selection.arcs.size());
    json.key("rows").array(requested_slice(session.selection.arcs, request),
                           [&](Arc arc) { view.write_row(arc, json); });
  });
}

void call_scene(Session& session, const Request& request, JsonText& json) {
  const Draft& own = *session.draft();
  const Draft& draft = session.network();
  const ArcView view(session, request);
  const std::size_t most = request["maxArcs"].whole();
  const bool whole = own.arc_count() <= most;
  std::vector<Arc> arcs;
  for (Arc arc = 0; whole && arc < own.arc_count(); ++arc) {
    if (draft.from[arc] != kNoNode && draft.to[arc] != kNoNode) arcs.push_back(arc);
  }
  if (!whole) arcs = neighbourhood(draft, view.highlights().focus(problem_of(request["around"])), most);
  // Nodes without arcs are drawn only if the network has few nodes, because a DIMACS header may declare a million nodes
  // for a handful of arcs.
  const std::vector<Node> nodes = nodes_of(draft, arcs, whole && own.nodes.size() <= most);
  std::erase_if(arcs, [&](Arc arc) { return arc >= own.arc_count(); });
  const std::vector<Amount> net = own_imbalances(draft, nodes);
  json.object([&] {
    json.key("source").text(own.source);
    json.key("sink").text(own.sink);
    json.key("whole").boolean(whole);
    json.key("nodes").array(nodes, [&](const Node& node) {
      json.object([&] {
        json.key("id").text(draft.nodes.name(node));
        if (const auto found = own.positions.find(node); found != own.positions.end()) {
          json.key("x").raw(found->second.x);
          json.key("y").raw(found->second.y);
        }
        if (const Amount& imbalance = net[&node - nodes.data()]; imbalance != 0)
          json.key("imbalance").text(to_text(imbalance));
        json.key("sourceSide").object([&] { view.highlights().write_sides(node, json); });
        if (draft.expansion) write_node_data(view, draft, node, json);
      });
    });
    json.key("rows").array(arcs, [&](Arc arc) { view.write_row(arc, json); });
  });
}

}  // namespace trimf::wasm
