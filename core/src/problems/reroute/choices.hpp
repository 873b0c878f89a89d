#pragma once

#include "network.hpp"

namespace trimf::rerouting {

// A question that the search may settle. The first are the nodes: is it on the source side? Then, for a sum of weights,
// come the edges: is anything sent along it?
using Variable = Index;

struct Decision {
  Variable variable;
  bool is_yes;
};

// What one branch of the search has settled.
class Choices {
 public:
  Choices(const Network& network, bool with_edges);

  [[nodiscard]] Variable of_edge(Index edge) const { return network_->node_count() + edge; }
  [[nodiscard]] bool has_edges() const { return answers_.size() > network_->node_count(); }
  [[nodiscard]] bool is_open(Variable variable) const { return answers_[variable] == kOpen; }
  [[nodiscard]] bool allows(Variable variable, bool is_yes) const {
    return answers_[variable] != (is_yes ? kNo : kYes);
  }
  [[nodiscard]] bool is_settled_as(Variable variable, bool is_yes) const { return !allows(variable, !is_yes); }
  // Whether the edge is settled to leave the source side.
  [[nodiscard]] bool cuts(Index edge) const {
    return is_settled_as(network_->tail(edge), true) && is_settled_as(network_->head(edge), false);
  }
  [[nodiscard]] std::size_t bytes() const { return answers_.size() + trail_.size() * sizeof(Variable); }

  // The variable must be open.
  void decide(Decision decision);
  // An edge that is not `closable` cannot leave the source side. Settles what follows; false where that contradicts.
  bool follow(const std::vector<bool>& closable);
  // The rooms that every flow of this branch keeps within.
  [[nodiscard]] Rooms rooms() const;

  // For going back: how many decisions there have been since the last forget_order().
  [[nodiscard]] std::size_t depth() const { return trail_.size(); }
  void back_to(std::size_t depth);
  void forget_order() { trail_ = std::vector<Variable>(); }

 private:
  enum Answer : std::uint8_t { kOpen, kNo, kYes };

  const Network* network_;
  std::vector<Answer> answers_;
  std::vector<Variable> trail_;
};

}  // namespace trimf::rerouting
