// Writes feasibility results, solutions and optimality proofs as JSON. Also implements the calls "objective", "check"
// and "changedEdges" that JavaScript can make.
#include "calls.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/print.hpp"
#include "trimf/problems/change_printer.hpp"

namespace trimf::wasm {
namespace {

// Writes a JSON array that may have an entry for every arc or node. for_each_index() splits the long loop into many
// function calls, which runs faster in WebAssembly (batches.hpp explains why).
template <class Item, class Write>
void write_long_list(std::span<const Item> items, JsonText& json, const Write& write) {
  json.array([&] { for_each_index(items.size(), [&](std::size_t at) { write(items[at]); }); });
}

// Writes the JSON keys `counts` and `timing` of a result. `counts` gives the full length of each list named in kLists.
// JavaScript needs these lengths because it may have requested only a slice of each list.
void write_counts_and_timing(const std::array<std::size_t, 4>& counts, double milliseconds, const Request& request,
                             JsonText& json) {
  constexpr std::array kLists = {"path", "sourceSide", "changes", "proof"};
  json.key("counts").object([&] {
    for (std::size_t at = 0; at < counts.size(); ++at) json.key(kLists[at]).whole(counts[at]);
  });
  json.key("timing").object([&] {
    json.key("solveMs").real(milliseconds);
    json.key("readMs").real(request["readMs"].real());
  });
}

void write_proof(const Instance& instance, const Solved& solved, const Request& range, JsonText& json) {
  // The proof that a cut is minimum is a flow of the same value. If the exponent k of the ℓk distance is not an
  // integer, numbers are printed rounded. Rounding would break flow conservation, so this flow gets enough digits to
  // stay exact.
  constexpr int kFlowDigits = 40;
  const Proof& proof = *solved.solution.proof;
  const Objective& objective = solved.question.objective;
  write_long_list(
      requested_slice(proof.edges, range), json.key(objective.is_sum() ? "flow" : "path"), [&](const Edge& edge) {
        json.object([&] {
          write_directed_edge_members(instance.data(), edge, json);
          json.key("price").text(cost_text(edge_facts(instance, solved.question, edge).price, objective));
          if (!objective.is_sum()) return;
          const Amount carried = proof.unit * proof.carried[&edge - proof.edges.data()];
          json.key("amount").text(objective.is_exact() ? to_text(carried) : to_rounded_text(carried, kFlowDigits));
        });
      });
}

}  // namespace

void write_edge_members(Edge edge, JsonText& json) {
  json.key("arc").whole(edge.arc());
  json.key("side").text(side_name(edge.side()));
}

void write_end_members(const Draft& draft, Arc arc, JsonText& json) {
  json.key("from").text(draft.own_name(draft.from[arc]));
  json.key("to").text(draft.own_name(draft.to[arc]));
  write_added_members(draft, arc, json);
}

void write_arc_members(const Draft& draft, Edge edge, JsonText& json) {
  write_edge_members(edge, json);
  write_end_members(draft, edge.arc(), json);
}

void write_directed_edge_members(const Draft& draft, Edge edge, JsonText& json) {
  write_edge_members(edge, json);
  json.key("tail").text(draft.own_name(edge.tail(draft)));
  json.key("head").text(draft.own_name(edge.head(draft)));
  write_added_members(draft, edge.arc(), json);
}

void write_directed_edges(const Draft& draft, std::span<const Edge> edges, JsonText& json) {
  write_long_list(edges, json,
                  [&](Edge edge) { json.object([&] { write_directed_edge_members(draft, edge, json); }); });
}

void write_node_names(const Draft& draft, std::span<const Node> nodes, JsonText& json) {
  write_long_list(nodes, json, [&](Node node) { json.text(draft.nodes.name(node)); });
}

// Throws if the request has an invalid objective or invalid `picks` (choices among equally cheap solutions). It does
// not solve anything.
void call_objective(Session& /*session*/, const Request& request, JsonText& json) {
  for (const Problem problem : every<Problem>()) static_cast<void>(solve_key_of(request, problem, false));
  json.boolean(true);
}

void call_check(Session& session, const Request& request, JsonText& json) {
  const Checked& checked = session.check(request.flag("fixedLower"), request.flag("reuse"));
  const Draft& draft = session.instance().data();
  const std::vector<Node> side = own_members(draft, checked.verdict.source_side);
  json.object([&] {
    json.key("feasible").boolean(checked.verdict.feasible);
    if (checked.verdict.feasible) {
      write_node_names(draft, requested_slice(side, request), json.key("sourceSide"));
    } else {
      write_directed_edges(draft, requested_slice(checked.verdict.path, request), json.key("path"));
    }
    write_counts_and_timing({checked.verdict.path.size(), side.size(), 0, 0}, checked.milliseconds, request, json);
  });
}

void write_changes(const Instance& instance, const Question& question, std::span<const Edge> edges, JsonText& json) {
  const ChangePrinter printer(instance, question);
  write_long_list(edges, json, [&](Edge edge) {
    const ChangeText& change = printer(edge);
    json.object([&] {
      write_arc_members(instance.data(), edge, json);
      json.key("field").text(json_key(change.field));
      json.key("old").text(change.old_value);
      json.key("new").text(change.new_value);
      json.key("cost").text(change.price);
    });
  });
}

void write_solution_members(const Instance& instance, const Solved& solved, const Request& request, JsonText& json) {
  const Solution& solution = solved.solution;
  const std::vector<Node> side = own_members(instance.data(), solution.source_side);
  const bool shows_proof = request.flag("proof") && solution.possible;
  json.key("status").text(solution.possible ? "optimal" : "impossible");
  if (solution.possible) {
    json.key("cost").text(cost_text(solution.cost, solved.question.objective));
    json.key("distance").real(solution.distance);
    json.key("exact").boolean(solved.question.objective.is_exact());
    write_changes(instance, solved.question, requested_slice(solution.changed, request), json.key("changes"));
    write_node_names(instance.data(), requested_slice(side, request), json.key("sourceSide"));
  } else {
    write_directed_edges(instance.data(), requested_slice(solution.path, request), json.key("path"));
  }
  if (shows_proof) {
    json.key("proof").object([&] { write_proof(instance, solved, request, json); });
    json.key("proofChecked").boolean(solved.proof_checked);
  }
  write_counts_and_timing(
      {solution.path.size(), side.size(), solution.changed.size(), shows_proof ? solution.proof->edges.size() : 0},
      solved.milliseconds, request, json);
}

void call_changed_edges(Session& session, const Request& request, JsonText& json) {
  json.array(session.solve(solve_key_of(request), false, true).solution.changed,
             [&](Edge edge) { json.whole(edge.id()); });
}

}  // namespace trimf::wasm
