// Works on one branch of the search, until it can be dropped or has to be split.
#pragma once

#include "scout.hpp"

namespace trimf::rerouting {

class Examiner {
 public:
  Examiner(Costing& costing, Scout& scout);

  // Settles what it can of `choices`, and raises `bound` as it goes. Returns where to split, with the likelier answer;
  // or nothing where the branch holds no answer below the cutoff. `is_first` gives it more patience.
  std::optional<Decision> examine(Choices& choices, const Relaxation::Start& start, Amount& bound, bool is_first);

  // Under a largest: whether it shows without splitting that no answer is below `threshold`. It looks for one
  // meanwhile.
  bool refutes(const Amount& threshold);

  // For the halves of the last branch.
  [[nodiscard]] Relaxation::Start start() const { return relaxation_.start(); }

 private:
  enum class Outcome : std::uint8_t { kDropped, kChanged, kStalled };

  // The sweeps end after so many rounds that together close less than this share of what is left to the ceiling.
  struct Patience {
    int rounds = 3;
    double gain = 0.1;
  };

  bool load(const Amount& cutoff, Choices& choices, const Relaxation::Start& start);
  [[nodiscard]] bool is_outdated() const;
  [[nodiscard]] Patience first_patience() const;
  Outcome tighten(Choices& choices, Amount& bound, Patience patience);
  void guess();
  bool settle_nodes(Choices& choices, const Relaxation::Bound& found) const;
  [[nodiscard]] std::optional<Decision> most_doubtful(const Choices& choices) const;
  [[nodiscard]] Decision toward(Variable variable) const { return {variable, relaxation_.share(variable) > 0.5}; }
  [[nodiscard]] Decision against(const Choices& choices, const Flow& flow, const std::vector<Index>& path) const;

  Costing& costing_;
  const Network& network_;
  Scout& scout_;
  Relaxation relaxation_;
  std::optional<RoughCosts> costs_;
  double typical_cost_ = 1;
  // A branch is dropped once the relaxation's bound is above this.
  double ceiling_ = 0;
};

}  // namespace trimf::rerouting
