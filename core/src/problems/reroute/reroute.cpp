#include "trimf/problems/reroute.hpp"

#include <chrono>

#include "search.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/print.hpp"
#include "trimf/problems/pricing.hpp"

namespace trimf {
namespace {

using namespace rerouting;

// Turns what a search has found into the instance's own terms.
class Findings {
 public:
  Findings(const Instance& instance, const Objective& objective, const Network& network)
      : instance_(instance),
        objective_(objective),
        network_(network),
        unit_cost_(price_of(objective, network.weight_unit, network.unit)) {}

  [[nodiscard]] NewFlow new_flow(const Answer& answer) const {
    NewFlow flow{.changes = {}, .source_side = cut::NodeSet(instance_.node_count()), .cost = answer.cost * unit_cost_};
    flow.distance = reroute_distance(flow.cost, objective_);
    const Amount unit = network_.unit / answer.flow.divisor;
    for (Index link = 0; link < network_.link_count(); ++link) {
      const Arc arc = network_.arcs[link];
      const Integer& change = answer.flow.change[link];
      if (change != 0) flow.changes.push_back({arc, instance_.amount(arc, Field::kFlow) + unit * change});
    }
    for (Index node = 0; node < answer.side.size(); ++node) flow.source_side[network_.nodes[node]] = answer.side[node];
    return flow;
  }

  [[nodiscard]] Standing standing(const Search& search) const {
    Standing standing{.cost = {}, .bound = search.bound(), .branches = search.branches()};
    if (search.best()) standing.cost = search.best()->cost * unit_cost_;
    if (standing.bound.is_infinite()) return standing;
    // What is taken off covers the rounding of fractional powers, and of the bound's text.
    standing.bound = standing.bound * unit_cost_ * (reroute_is_exact(objective_) ? 1 : Amount(9'999'999, 10'000'000));
    return standing;
  }

 private:
  const Instance& instance_;
  const Objective& objective_;
  const Network& network_;
  Amount unit_cost_;
};

// False where it was stopped. The handler has a function to itself: inlined among others, it traps in Emscripten 3.1.6.
bool finishes(Search& search) {
  return call_apart([&] {
    try {
      call_apart([&] { search.run(); });
      return true;
    } catch (const Stopped&) {
      return false;
    }
  });
}

}  // namespace

Rerouting reroute(const Instance& instance, const Objective& objective, const RerouteOptions& options) {
  const auto started = std::chrono::steady_clock::now();
  const Network network(instance, objective.fixed_lower);
  const Findings findings(instance, objective, network);
  if (const cut::Search blocking = network.search_blocking(network.no_change()); !blocking.reaches_sink)
    return {Rerouting::Status::kOptimal, findings.new_flow({network.no_change(), blocking.reached, 0}), 0, 0, {}};
  if (const cut::Search stuck = network.search([&](Index edge) { return !network.can_close(edge); });
      stuck.reaches_sink)
    return {Rerouting::Status::kImpossible, std::nullopt, Amount::infinity(), 0, network.named(stuck.path)};

  Pace pace;
  Costing costing(network, objective, pace);
  Search search(costing);
  const std::function<NewFlow()> best = [&] { return findings.new_flow(search.best().value()); };
  pace = Pace([&] {
    if (options.watch && !options.watch(findings.standing(search), best)) return false;
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - started).count() < options.time_limit;
  });
  Rerouting found;
  if (!finishes(search)) {
    found.status = Rerouting::Status::kStopped;
  } else if (search.best()) {
    found.status = Rerouting::Status::kOptimal;
  }
  if (search.best()) found.best = best();
  found.bound = findings.standing(search).bound;
  found.branches = search.branches();
  return found;
}

bool reroute_is_exact(const Objective& objective) { return objective.exponent() <= 1; }

double reroute_distance(const Amount& cost, const Objective& objective) {
  return root(cost, objective.has_k() ? objective.k : 1);
}

std::string reroute_cost_text(const Amount& cost, const Objective& objective) {
  constexpr int kDigits = 8;
  return reroute_is_exact(objective) ? to_text(cost) : to_rounded_text(cost, kDigits);
}

}  // namespace trimf
