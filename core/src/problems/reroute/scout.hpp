// Finds good flows, and keeps the best. Nothing here bears on a bound, so it may guess as it likes.
#pragma once

#include "costing.hpp"
#include "relaxation.hpp"

namespace trimf::rerouting {

struct Answer {
  Flow flow;
  // No blocking edge leaves it under the flow.
  NodeSet side;
  Amount cost;
};

class Scout {
 public:
  explicit Scout(Costing& costing);

  [[nodiscard]] const std::optional<Answer>& best() const { return best_; }
  // Only answers below it are worth finding. It is infinite until there is one.
  [[nodiscard]] const Amount& cutoff() const { return cutoff_; }

  // Whether a branch with this bound holds no such answer.
  [[nodiscard]] bool is_hopeless(const Amount& bound) const { return costing_.pricing.rounded_up(bound) >= cutoff_; }

  // Keeps the flow if no path blocks under it and it is the cheapest so far. Returns a path that blocks, or none.
  std::vector<Index> offer(Costed found);
  // Offers any flow that closes the side's edges, which is much quicker to find than the cheapest.
  void try_in_haste(const NodeSet& side);
  void try_side(const NodeSet& side);
  // Tries the sides that the shares come near to. Edges that are not `closable` stay inside them.
  void round(const Relaxation& relaxation, const std::vector<bool>& closable);
  // Goes on trying small changes to the best answer, within its part of the effort.
  void polish();
  // Of the flows that tie with the best one for its side, takes one that moves the least.
  void tidy();

  // Whether guessing has had less than its part of all the effort so far.
  [[nodiscard]] bool has_turn() const;

 private:
  bool is_new(const NodeSet& side);
  void try_neighbour(Index number);
  [[nodiscard]] bool is_at_cut(Index node) const;

  Costing& costing_;
  const Network& network_;
  std::optional<Answer> best_;
  Amount cutoff_ = Amount::infinity();
  bool is_tidy_ = false;
  // Hashes of sides that have been costed. A new one may push an old one out.
  std::vector<std::uint64_t> tried_;
  // The best answer's neighbours are tried in a ring, until a whole turn has gained nothing.
  Index neighbour_count_;
  Index next_neighbour_ = 0;
  Index untried_ = 0;
  std::uint64_t effort_ = 0;
};

}  // namespace trimf::rerouting
