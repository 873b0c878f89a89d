#include "trimf/edit/find_flow.hpp"

#include "trimf/cut/minimum_cut.hpp"
#include "trimf/cut/search.hpp"

namespace trimf {
namespace {

// The input for the max-flow solver, built edge by edge. `prices` holds the capacities, which the solver calls prices.
struct Network {
  cut::Graph graph;
  cut::Prices prices = cut::Buffer<Integer>();

  void add(Node tail, Node head, Integer residual) {
    graph.edges.push_back({tail, head});
    std::get<1>(prices).push_back(std::move(residual));
  }
};

class FlowFinder {
 public:
  FlowFinder(const Draft& draft, const Progress& progress)
      : draft_(draft),
        scale_(draft),
        columns_(draft, scale_),
        source_(draft.nodes.find(draft.source)),
        sink_(draft.nodes.find(draft.sink)),
        progress_(progress) {
    for (Arc arc = 0; arc < draft.arc_count(); ++arc) flow_.push_back(lower(arc));
  }

  FlowOutcome run(FlowGoal goal, Patch& patch) && {
    if (!meet_lower_bounds() || (goal == FlowGoal::kMaximum && !maximise())) return std::move(outcome_);
    Integer value;
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) {
      if (arc < draft_.own_arc_count()) patch.set(arc, Field::kFlow, unscaled(flow_[arc]));
      if (draft_.from[arc] == source_) value += flow_[arc];
      if (draft_.to[arc] == source_) value -= flow_[arc];
    }
    outcome_.value = unscaled(value);
    return std::move(outcome_);
  }

 private:
  [[nodiscard]] Amount unscaled(const Integer& value) const { return {value, scale_.amounts()}; }
  [[nodiscard]] Integer lower(Arc arc) const { return columns_[Field::kLower][arc]; }
  // Returns how much more flow the arc can carry, or cut::kUnremovable if its capacity is infinite.
  [[nodiscard]] Integer residual(Arc arc) const {
    const auto& capacity = columns_[Field::kCapacity];
    return capacity.is_infinite(arc) ? cut::kUnremovable : capacity[arc] - flow_[arc];
  }

  // Makes `flow_` a feasible flow. If there is none, it records the reason in `outcome_` and returns false.
  bool meet_lower_bounds() {
    const Node count = draft_.nodes.size();
    Network network{{count + 2, count, count + 1, {}}};
    std::vector<Integer> excess(count);
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) {
      network.add(draft_.from[arc], draft_.to[arc], residual(arc));
      excess[draft_.to[arc]] += flow_[arc];
      excess[draft_.from[arc]] -= flow_[arc];
    }
    network.add(sink_, source_, cut::kUnremovable);
    network.add(source_, sink_, cut::kUnremovable);
    Integer unmet;
    for (Node node = 0; node < count; ++node) {
      if (excess[node] < 0) network.add(node, count + 1, -excess[node]);
      if (excess[node] <= 0) continue;
      network.add(count, node, excess[node]);
      unmet += excess[node];
    }
    const cut::NodeSet start = cut::search_unremovable(network.graph, network.prices).reached;
    const cut::MinimumCut solved = cut::minimum_cut(network.graph, network.prices, start, true, progress_);
    for (const cut::Index edge : solved.cut.edges) unmet -= cut::price_at(network.prices, edge);
    if (unmet > 0) {
      describe_violated_cut(solved.cut.source_side);
      return false;
    }
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) flow_[arc] += solved.flow[arc];
    return true;
  }

  // Records in `outcome_` a set of nodes that proves that no feasible flow exists. The lower bounds force more flow
  // into the set than the capacities let out of it, or the reverse.
  //
  // `side` describes the minimum cut from meet_lower_bounds(). One side of that cut contains both `source_` and
  // `sink_`. The recorded set is the other side.
  void describe_violated_cut(const cut::NodeSet& side) {
    outcome_.status = FlowOutcome::Status::kNone;
    outcome_.inward = side[source_] == 0;
    for (Node node = 0; node < draft_.nodes.size(); ++node) {
      if (side[node] != side[source_]) outcome_.nodes.push_back(node);
    }
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) {
      if (side[draft_.from[arc]] < side[draft_.to[arc]]) outcome_.forced += unscaled(lower(arc));
      if (side[draft_.from[arc]] > side[draft_.to[arc]]) outcome_.allowed += unscaled(columns_[Field::kCapacity][arc]);
    }
  }

  // Augments the feasible flow `flow_` to a maximum flow. If the maximum is unbounded, it records a path of infinite
  // capacity in `outcome_` and returns false.
  bool maximise() {
    Network network{{draft_.nodes.size(), source_, sink_, {}}};
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) {
      network.add(draft_.from[arc], draft_.to[arc], residual(arc));
      network.add(draft_.to[arc], draft_.from[arc], flow_[arc] - lower(arc));
    }
    const cut::Search unlimited = cut::search_unremovable(network.graph, network.prices);
    if (unlimited.reaches_sink) {
      outcome_.status = FlowOutcome::Status::kUnbounded;
      for (const cut::Index edge : unlimited.path) outcome_.path.emplace_back(edge / 2, Side::kForward);
      return false;
    }
    const auto more = cut::minimum_cut(network.graph, network.prices, unlimited.reached, true, progress_).flow;
    for (Arc arc = 0; arc < draft_.arc_count(); ++arc) {
      flow_[arc] += more[Edge(arc, Side::kForward).id()] - more[Edge(arc, Side::kBackward).id()];
    }
    return true;
  }

  const Draft& draft_;
  Scale scale_;
  ScaledColumns<Integer> columns_;
  Node source_;
  Node sink_;
  const Progress& progress_;
  std::vector<Integer> flow_;
  FlowOutcome outcome_;
};

}  // namespace

FlowOutcome find_flow(const std::shared_ptr<const Draft>& draft, FlowGoal goal, Patch& patch,
                      const Progress& progress) {
  const Validation validation = validate_ignoring_flow(draft);
  return FlowFinder(validation.valid().data(), progress).run(goal, patch);
}

}  // namespace trimf
