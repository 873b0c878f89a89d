// The calls "edit" and "editTexts", which change the loaded network.
#include "calls.hpp"
#include "trimf/batches.hpp"
#include "trimf/edit/nearest_flow.hpp"
#include "trimf/io/snapshot.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf::wasm {
namespace {

// The kinds of edit. Their order must match the list of names in kind_of().
enum EditKind : std::uint8_t {
  kSetCell,
  kAddArc,
  kDeleteArc,
  kSetTerminals,
  kFill,
  kFillPercent,
  kSend,
  kFindFlow,
  kApply,
  kApplyChanges,
  kSetFlow,
  kSetNodeCell
};

void set_cell(Session& session, const Request& request) {
  const Arc arc = request["arc"].arc(*session.draft());
  const Field field = request["field"].field();
  const std::string old = session.draft()->text(arc, field);
  session.edit([&](Draft& draft) { draft.set_text(arc, field, request["text"].text()); },
               [&](Draft& draft) { draft.set_text(arc, field, old); });
}

void set_amounts(Draft& draft, Arc arc, const Request& cells) {
  for (const Field field : kAmountFields) draft.set_text(arc, field, cells[json_key(field)].text());
}

void set_ends(Draft& draft, Arc arc, const Request& cells) {
  for (const Field end : {Field::kFrom, Field::kTo}) draft.set_text(arc, end, cells[json_key(end)].text());
}

void add_arc(Session& session, const Request& cells) {
  const Arc added = session.draft()->arc_count();
  session.edit(
      [&](Draft& draft) {
        draft.add_arc();
        set_amounts(draft, added, cells);
        // Constructing a Scale checks that the common denominator of the network's numbers is not too large. Do this
        // before set_ends(), which may add a node: if the check throws, the undo function below cannot remove that
        // node.
        static_cast<void>(Scale(draft));
        set_ends(draft, added, cells);
      },
      [&](Draft& draft) {
        if (draft.arc_count() > added) draft.erase_arc(added);
      });
}

void set_terminals(Draft& draft, const Request& request) {
  for (const Role role : kRoles) {
    if (const Request names = request[role_name(role)]; names.exists()) draft.set_terminals(role, names.texts());
  }
}

void set_node_cell(Session& session, const Request& request) {
  const Node node = request["node"].node(*session.draft());
  const auto field = request["field"].one_of<NodeField>();
  const std::string old = session.draft()->node_data.column(field).text(node);
  session.edit([&](Draft& draft) { draft.node_data.set_text(node, field, request["text"].text()); },
               [&](Draft& draft) { draft.node_data.set_text(node, field, old); });
}

// Solves the problem in `key`, and adds the solution's new values to `patch`, which collects pending changes to the
// network. If the solution assumes an earlier repair (`key.after_repair`), the repair's new values are added first.
void apply_answer(Session& session, const SolveKey& key, Patch& patch) {
  if (key.after_repair) apply_answer(session, key.repair(), patch);
  const Solved& solved = session.solve(key, false, true);
  if (!solved.solution.possible) refuse(ErrorKind::kInvalid, "There is nothing to apply: the problem is impossible.");
  apply(session.instance(), key.problem, solved.solution.changed, patch);
}

// Like apply_answer(), for solutions that the caller already has. `changes` lists the ids of the edges that each
// solution changes, as in { repair: [0, 5], inverse: [2] }.
void apply_changes(const Instance& instance, const Request& changes, Patch& patch) {
  for (const Problem problem : every<Problem>()) {
    std::vector<Edge> edges;
    for (const std::uint32_t id : changes[traits_of(problem).name].wholes()) {
      edges.push_back(Edge::from_id(id));
      if (edges.back().arc() >= instance.arc_count())
        refuse(ErrorKind::kInvalid, "A change names an arc that does not exist.");
    }
    apply(instance, problem, edges, patch);
  }
}

Field amount_field(const Request& request) {
  const Field field = request["field"].field();
  if (!is_amount(field)) refuse(ErrorKind::kInvalid, "Only a column of amounts can be filled.");
  return field;
}

void write_outcome(const Draft& draft, const FlowOutcome& outcome, JsonText& json) {
  constexpr std::array kStatuses = {"found", "none", "unbounded"};
  json.key("status").text(kStatuses[static_cast<std::size_t>(outcome.status)]);
  if (outcome.status == FlowOutcome::Status::kFound) json.key("value").text(to_text(outcome.value));
  if (outcome.status == FlowOutcome::Status::kUnbounded) write_directed_edges(draft, outcome.path, json.key("path"));
  if (outcome.status != FlowOutcome::Status::kNone) return;
  cut::NodeSet nodes(draft.nodes.size());
  for (const Node node : outcome.nodes) {
    if (draft.own_node(node) != kNoNode) nodes[draft.own_node(node)] = 1;
  }
  write_node_names(draft, cut::members(nodes), json.key("nodes"));
  json.key("direction").text(outcome.inward ? "in" : "out");
  json.key("forced").text(to_text(outcome.forced));
  json.key("allowed").text(to_text(outcome.allowed));
}

// Finds the flow that the request's `goal` names, and writes the keys that describe the outcome.
void fill_flow(const Session& session, const Request& request, Patch& patch, JsonText& json) {
  const Draft& draft = session.network();
  const std::size_t goal = request["goal"].choice({"feasible", "maximum", "nearest"});
  if (request["goal"].text() != "nearest") {
    const auto own_goal = static_cast<FlowGoal>(goal);
    return write_outcome(draft, find_flow(session.draft(), own_goal, patch, progress_callback("solving")), json);
  }
  const NearestFlow nearest = find_nearest_flow(session.draft(), patch, progress_callback("solving"));
  write_outcome(draft, nearest.outcome, json);
  if (nearest.outcome.status != FlowOutcome::Status::kFound) return;
  json.key("cost").text(to_text(nearest.cost));
  json.key("changes").array([&] {
    for_each_index(nearest.changes.size(), [&](std::size_t nth) {
      const auto& [arc, new_value] = nearest.changes[nth];
      const Amount by = new_value - *draft.amount(arc, Field::kFlow);
      const Amount price = *draft.amount(arc, Field::kFlowWeight) * std::max(by, Amount() - by);
      write_flow_change(draft, arc, new_value, to_text(price), json);
    });
  });
}

// Makes an edit whose new values must be computed, such as sending flow along a path. The new values are first
// collected in a Patch. Swapping the Patch's values with the network's applies the edit, and swapping again undoes it.
void patch_columns(Session& session, EditKind kind, const Request& request, JsonText& json) {
  const Draft& draft = *session.draft();
  Patch patch(draft);
  if (kind == kSend && request.flag("withinBounds"))
    check_residual_capacity(draft, request["path"].edges(draft), request["amount"].text());
  if (kind == kFill) fill(draft, amount_field(request), request["value"].text(), patch);
  if (kind == kFillPercent) fill_percent(draft, amount_field(request), request["percent"].text(), patch);
  if (kind == kSend) send(draft, request["path"].edges(draft), request["amount"].text(), patch);
  if (kind == kApply) apply_answer(session, solve_key_of(request), patch);
  if (kind == kApplyChanges) apply_changes(session.instance(), request["changes"], patch);
  if (kind == kSetFlow) {
    patch.set_column(Field::kFlow,
                     read_snapshot_column({session.received.data(), session.received.size()}, draft.arc_count()));
    session.free_file_buffers();
  }
  if (kind == kFindFlow) json.key("flow").object([&] { fill_flow(session, request, patch, json); });
  const auto swap = [&](Draft& changed) { patch.swap_into(changed); };
  session.edit(swap, swap);
}

EditKind kind_of(const Request& edit) {
  return static_cast<EditKind>(
      edit["kind"].choice({"setCell", "addArc", "deleteArc", "setTerminals", "fill", "fillPercent", "send", "findFlow",
                           "apply", "applyChanges", "setFlow", "setNodeCell"}));
}

// Makes a simple edit: sets a cell's text, adds or deletes an arc, or sets the source and the sink. Throws for any
// other kind of edit.
void edit_text(Draft& draft, const Request& edit) {
  switch (kind_of(edit)) {
    case kSetCell: return draft.set_text(edit["arc"].arc(draft), edit["field"].field(), edit["text"].text());
    case kAddArc:
      set_amounts(draft, draft.add_arc(), edit["arc"]);
      return set_ends(draft, draft.arc_count() - 1, edit["arc"]);
    case kDeleteArc: return draft.erase_arc(edit["arc"].arc(draft));
    case kSetTerminals: return set_terminals(draft, edit);
    case kSetNodeCell:
      return draft.node_data.set_text(edit["node"].node(draft), edit["field"].one_of<NodeField>(), edit["text"].text());
    default: refuse(ErrorKind::kInvalid, "That edit needs arithmetic, so it cannot be part of a list of text edits.");
  }
}

}  // namespace

// Applies a list of simple edits (see edit_text), and validates the network only once, at the end.
void call_edit_texts(Session& session, const Request& request, JsonText& json) {
  session.edit_or_unload([&](Draft& draft) {
    for (const Request& edit : request["edits"].items()) edit_text(draft, edit);
  });
  write_summary(session, json);
}

void call_edit(Session& session, const Request& request, JsonText& json) {
  const Draft& loaded = *session.draft();
  const EditKind kind = kind_of(request);
  json.object([&] {
    switch (kind) {
      case kSetCell: set_cell(session, request); break;
      case kSetNodeCell: set_node_cell(session, request); break;
      case kAddArc: add_arc(session, request["arc"]); break;
      case kDeleteArc: session.edit([arc = request["arc"].arc(loaded)](Draft& draft) { draft.erase_arc(arc); }); break;
      case kSetTerminals: session.edit([&](Draft& draft) { set_terminals(draft, request); }); break;
      default: patch_columns(session, kind, request, json);
    }
    write_summary(session, json.key("summary"));
  });
}

}  // namespace trimf::wasm
