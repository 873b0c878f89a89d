// The lower bound. Each link picks the sides of its two ends and a change that suits them, all by itself. Multipliers
// pay it to agree with the nodes about their sides, and to keep each node in balance.
//
// A node has to balance on the source side and on the sink side separately, with a multiplier for each. With only one,
// a single flow could serve shares of several cuts in a row, and the bound would be a fraction of the optimum.
//
// Any multipliers give a true bound. They are improved by the alternating direction method of multipliers, in which a
// link holds shares of several picks. Those shares also tell where to branch, and which cuts to try.
#pragma once

#include <array>

#include "pace.hpp"
#include "rough_costs.hpp"

namespace trimf::rerouting {

class Relaxation {
 public:
  // Where a run has got to, for a branch to start from.
  struct Start {
    // By link, for each of its placings: the share and the mean change; and then its two multipliers.
    std::vector<std::array<float, 10>> links;
    // By node: its two multipliers, and its share of the source side.
    std::vector<std::array<float, 3>> nodes;

    [[nodiscard]] std::size_t bytes() const {
      return links.size() * sizeof(links[0]) + nodes.size() * sizeof(nodes[0]);
    }
  };

  struct Bound {
    // No answer below the cutoff, within the choices, costs less. Rounding errors are taken off.
    double value;
    // By node: what is added to that where it is on the sink side, and where it is on the source side.
    std::vector<std::array<double, 2>> rises;
  };

  Relaxation(const Network& network, Pace& pace) : network_(network), pace_(pace) {}

  // False where some link has no change left. `costs` must outlive its use. `typical_cost` is about what closing one
  // edge comes to, and sets the pace of the method. An empty start is a first one.
  bool load(const RoughCosts& costs, double typical_cost, const Choices& choices, const Start& start);
  [[nodiscard]] Start start() const;

  // Visits every link once.
  void sweep();
  [[nodiscard]] Bound bound() const;

  // From 0 to 1: how far the variable is a yes.
  [[nodiscard]] double share(Variable variable) const;

  // What the node's links are paid to agree about its side.
  [[nodiscard]] double stake(Index node) const;

 private:
  // A placing is 2 where the tail is on the source side, plus 1 where the head is.
  static constexpr int kPlacings = 4;

  struct Pick {
    double change = 0;
    double cost = 0;
    double share = 0;
  };

  struct Placing {
    // A span's two ends, with its change nearest 0 between them.
    std::array<Pick, 3> picks;
  };

  struct LinkState {
    std::array<Placing, kPlacings> placings;
    // For the tail and the head: the multiplier, and the link's share of the source side there.
    std::array<double, 2> pulls{};
    std::array<double, 2> inside{};
    std::array<double, 2> mean_pulls{};
    std::array<Index, 2> ends{};
    // A bit for each placing.
    unsigned allowed = 0;
  };

  struct NodeState {
    // On the sink side and on the source side: the multiplier, and what flows out beyond what flows in.
    std::array<double, 2> potentials{};
    std::array<double, 2> surpluses{};
    std::array<double, 2> mean_potentials{};
    double inside = 0;
    // The sum of what its links would have `inside` be.
    double votes = 0;
    // The penalties on imbalance and on disagreement; 0 where there can be none.
    double balancing = 0;
    double agreeing = 0;
    Index degree = 0;
  };

  bool load_link(Index at, const Choices& choices, const std::array<float, 10>& start);
  void add_share(LinkState& link, int placing, Pick& pick, double share);
  void visit(Index at);
  void shift_share(LinkState& link);
  void renew_picks(Index at);
  [[nodiscard]] std::array<double, kPlacings> least_values(Index at, double& magnitude) const;

  const Network& network_;
  Pace& pace_;
  const RoughCosts* costs_ = nullptr;
  // The bound takes running means of the multipliers, which swing less. This is the last sweep's part in them.
  double novelty_ = 1;
  int sweeps_ = 0;
  std::vector<LinkState> links_;
  std::vector<NodeState> nodes_;
  // Only for curved costs, whose picks move: by link and placing.
  std::vector<std::array<Span, kPlacings>> spans_;
};

}  // namespace trimf::rerouting
