#include "cost_scaling.hpp"

#include <utility>

namespace trimf::rerouting {
namespace {

constexpr int kBitsPerSolve = 2;

std::vector<Integer> divided(std::vector<Integer> values, const Integer& divisor, const Integer& addend = 0) {
  for (Integer& each : values) each = each / divisor + addend;
  return values;
}

bool solve_l1(const Network& network, const Residuals& residuals, const std::vector<Integer>& weights,
              Circulation& circulation) {
  WorkCounter work;
  return !solve_circulation(network, residuals, l1_cost(weights), circulation, work);
}

// Returns the power of two by which the amounts must be divided so that the solver can use machine integers.
Integer coarse_unit(const Network& network, const Residuals& residuals, const std::vector<Integer>& excess) {
  constexpr int kMachineBits = 60;
  const int bits = std::max(max_bit_length(residuals), max_bit_length(excess));
  return power(2, std::max(0, bits + Integer(network.edge_count()).bit_length() - kMachineBits));
}

}  // namespace

bool solve_by_cost_scaling(const Network& network, const Residuals& residuals, const std::vector<Integer>& weights,
                           Circulation& circulation) {
  Integer common;
  for (const Integer& each : weights) common = gcd(common, each);
  const std::vector<Integer> reduced = divided(weights, std::max<Integer>(common, 1));
  const int early_solves = std::max(0, largest_of(reduced).bit_length() - 1) / kBitsPerSolve;
  if (early_solves == 0) return solve_l1(network, residuals, reduced, circulation);

  // The early solves only provide a start for the last one. So they may round amounts of many digits, which are slow.
  const Integer unit = coarse_unit(network, residuals, circulation.excess);
  const Residuals rounded = divided(residuals, unit, unit == 1 ? 0 : 1);
  Circulation early(network);
  early.excess = divided(circulation.excess, unit);
  Integer rounding_error;
  for (const Integer& each : early.excess) rounding_error += each;
  early.excess[network.graph.source] -= rounding_error;

  const int solves = early_solves + (unit == 1 ? 1 : 2);
  int finished = 0;
  const Progress progress = std::exchange(circulation.progress, {});
  early.progress = circulation.progress = [&](double done) { report(progress, (finished + done) / solves); };
  for (; finished + 1 < solves; ++finished) {
    const int shift = (early_solves - finished) * kBitsPerSolve;
    if (!solve_l1(network, rounded, divided(reduced, power(2, shift)), early)) break;
    for (Integer& each : early.potential) each *= shift > 0 ? 1 << kBitsPerSolve : 1;
  }
  circulation.potential = std::move(early.potential);
  for (std::size_t arc = 0; arc < early.change.size(); ++arc) circulation.change[arc] = early.change[arc] * unit;
  const bool is_feasible = solve_l1(network, residuals, reduced, circulation);
  circulation.progress = progress;
  return is_feasible;
}

}  // namespace trimf::rerouting
