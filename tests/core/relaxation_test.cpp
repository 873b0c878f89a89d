#include "../../core/src/problems/reroute/relaxation.hpp"

#include "../../core/src/problems/reroute/costing.hpp"
#include "reroute_support.hpp"

namespace trimf::test {
namespace {

using namespace rerouting;

// The bound after some sweeps, with no side's flow costing less than it says. Nothing where no side has a cost.
std::optional<double> checked_share_of_optimum(const Instance& instance, const Objective& objective, int sweeps) {
  const Network network(instance, objective.fixed_lower);
  Pace pace;
  Costing costing(network, objective, pace);
  std::vector<std::pair<NodeSet, Amount>> costed;
  Amount least = Amount::infinity();
  for_each_side(network, [&](const NodeSet& side) {
    if (const auto found = costing.cheapest(network.rooms_closing(side))) costed.emplace_back(side, found->cost);
    if (!costed.empty()) least = std::min(least, costed.back().second);
  });
  if (least == 0 || least.is_infinite()) return std::nullopt;
  const RoughCosts costs(network, costing.pricing, least * 2);
  Relaxation relaxation(network, pace);
  REQUIRE(relaxation.load(costs, 0.2, Choices(network, false), {}));
  for (int sweep = 0; sweep < sweeps; ++sweep) relaxation.sweep();
  const Relaxation::Bound bound = relaxation.bound();
  for (const auto& [side, cost] : costed) {
    if (cost >= costs.cutoff) continue;
    double highest = bound.value;
    for (Index node = 0; node < side.size(); ++node)
      highest = std::max(highest, bound.value + bound.rises[node][side[node]]);
    REQUIRE(highest <= (costs.has_costs ? (cost / costs.cutoff).to_double() : 0));
  }
  return bound.value * 2;
}

}  // namespace

TEST_CASE("the relaxation's bound is never above a flow's cost, however far it has got") {
  Dice dice(8);
  for (int round = 0; round < 60; ++round) {
    CAPTURE(round);
    const Validation made = random_instance(dice, 5, 3);
    for (const Objective& objective : every_objective())
      checked_share_of_optimum(made.valid(), objective, dice.among({1, 3, 60}));
  }
}

TEST_CASE("one flow does not serve shares of several cuts in a row") {
  // With one balance a node, a third of each cut and a flow of 2 would do, at a third of the cost.
  const Validation row = validated("from,to,capacity\ns,a,6\na,b,6\nb,t,6\n");
  const std::string k = GENERATE(as<std::string>(), "1", "2", "1.5");
  CHECK(checked_share_of_optimum(row.valid(), Objective::parse("lk", k), 500).value() > 0.999);
}

TEST_CASE("the portable power agrees with the library's") {
  for (const double base : {1e-200, 0.003, 0.70711, 1.0, 1.41421, 77.0}) {
    for (const double exponent : {0.0101, 0.5, 1.0, 1.5, 2.0, 7.0, 99.5}) {
      const double wanted = std::pow(base, exponent);
      CHECK(std::abs(real_power(base, exponent) - wanted) <= wanted * 1e-12 + 1e-300);
    }
  }
}

}  // namespace trimf::test
