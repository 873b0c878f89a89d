#include "trimf/edit/nearest_flow.hpp"

#include "../problems/reroute/flow/cost_scaling.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/parse.hpp"

namespace trimf {
namespace {

// Throws an Error about the first flow that is not a finite number, since no flow is near to that.
void require_finite_flows(const Draft& draft) {
  const Column& flows = draft.column(Field::kFlow);
  for (Arc arc = 0; arc < flows.cells().size(); ++arc) {
    const unsigned tag = flows.cell(arc).tag();
    if (tag != Cell::kFaulty && tag != Cell::kInfinite) continue;
    const std::string fault = tag == Cell::kFaulty ? explain_fault(flows.text(arc)) : "cannot be inf";
    throw Error(ErrorKind::kInvalid, draft.at_cell(arc, Field::kFlow, "flow " + fault));
  }
}

class NearestFlowFinder {
 public:
  explicit NearestFlowFinder(const Instance& instance) : instance_(instance), network_(residual_graph()) {}

  // Returns each arc's change of flow as a scaled integer, or nullopt if there is no valid flow.
  std::optional<std::vector<Integer>> run(const Progress& progress) {
    rerouting::Circulation circulation(network_);
    circulation.excess.resize(network_.node_count());
    circulation.progress = progress;
    std::vector<Integer> weights;
    // No arc's flow has to change by more than all the given flows and lower bounds together, taken twice.
    Integer most_change;
    for_each_index(instance_.arc_count(), [&](Arc arc) {
      const Integer flow = columns_[Field::kFlow][arc];
      circulation.excess[network_.head(rerouting::forward_of(arc))] += flow;
      circulation.excess[network_.tail(rerouting::forward_of(arc))] -= flow;
      most_change += (magnitude(flow) + columns_[Field::kLower][arc]) * 2;
      weights.push_back(columns_[Field::kFlowWeight][arc]);
    });
    const std::optional<rerouting::Residuals> residuals = residual_capacities(most_change);
    if (!residuals || !solve_by_cost_scaling(network_, *residuals, weights, circulation)) return std::nullopt;
    return std::move(circulation.change);
  }

 private:
  // Returns the graph with two edges for each arc, renumbered so that the source is 0 and the sink is 1.
  [[nodiscard]] cut::Graph residual_graph() const {
    const auto number = [&](Node node) -> cut::Index {
      if (node == instance_.source() || node == instance_.sink()) return node == instance_.source() ? 0 : 1;
      return node + 2;
    };
    cut::Graph graph{instance_.node_count() + 2, 0, 1, {}};
    for (Arc arc = 0; arc < instance_.arc_count(); ++arc) {
      const cut::Ends ends{number(instance_.data().from[arc]), number(instance_.data().to[arc])};
      graph.edges.push_back(ends);
      graph.edges.push_back({ends.head, ends.tail});
    }
    return graph;
  }

  // Returns how far each arc's flow may rise and fall, which is negative where it breaks a bound. Returns nullopt if
  // such a flow may not change.
  [[nodiscard]] std::optional<rerouting::Residuals> residual_capacities(const Integer& most_change) const {
    const EdgeRules<Integer> rules(columns_, false);
    rerouting::Residuals residuals;
    for (Arc arc = 0; arc < instance_.arc_count(); ++arc) {
      for (const Side side : kSides) {
        const Edge edge(arc, side);
        const Integer residual =
            rules.has_infinite_residual(edge) ? most_change : std::min(most_change, rules.residual(edge));
        const bool is_frozen = columns_[Field::kFlowWeight].is_infinite(arc);
        if (is_frozen && residual < 0) return std::nullopt;
        residuals.push_back(is_frozen ? 0 : residual);
      }
    }
    return residuals;
  }

  const Instance& instance_;
  const ScaledColumns<Integer>& columns_ = instance_.wide();
  rerouting::Network network_;
};

// Returns the proof that no feasible flow exists. If one does, the frozen arcs are at fault, and this throws an Error.
FlowOutcome explain_infeasibility(const std::shared_ptr<const Draft>& draft) {
  Patch unused(*draft);
  FlowOutcome outcome = find_flow(draft, FlowGoal::kFeasible, unused);
  if (outcome.status == FlowOutcome::Status::kFound)
    refuse(ErrorKind::kInvalid, "No valid flow keeps the flow of every arc whose w_flow is inf.");
  return outcome;
}

}  // namespace

NearestFlow find_nearest_flow(const std::shared_ptr<const Draft>& draft, Patch& patch, const Progress& progress) {
  const Validation validation = validate_ignoring_flow(draft);
  const Instance& instance = validation.valid();
  require_finite_flows(*draft);
  const std::optional<std::vector<Integer>> changes = NearestFlowFinder(instance).run(progress);
  if (!changes) return {explain_infeasibility(draft), {}, {}};
  NearestFlow nearest;
  const Scale& scale = instance.scale();
  Integer value;
  Integer cost;
  for_each_index(instance.arc_count(), [&](Arc arc) {
    const Integer& change = (*changes)[arc];
    const Integer flow = instance.wide()[Field::kFlow][arc] + change;
    if (instance.data().from[arc] == instance.source()) value += flow;
    if (instance.data().to[arc] == instance.source()) value -= flow;
    if (change == 0 || arc >= draft->arc_count()) return;
    cost += instance.wide()[Field::kFlowWeight][arc] * magnitude(change);
    nearest.changes.push_back({arc, {flow, scale.amounts()}});
    patch.set(arc, Field::kFlow, nearest.changes.back().new_value);
  });
  nearest.outcome.value = {value, scale.amounts()};
  nearest.cost = {cost, scale.amounts() * scale.weights()};
  return nearest;
}

}  // namespace trimf
