// Branch and bound over the source sides. The branch with the lowest bound goes first, so the bound keeps rising.
#pragma once

#include "examiner.hpp"

namespace trimf::rerouting {

class Search {
 public:
  // Once the branches that wait take this much, each is searched to its end, depth first, which takes no more.
  static constexpr std::size_t kWaitingBytes = 64 << 20;

  explicit Search(Costing& costing, std::size_t waiting_bytes = kWaitingBytes);

  // No path may consist of edges that nothing closes. Throws Stopped where the pace does, and the rest still holds
  // then.
  void run();

  [[nodiscard]] const std::optional<Answer>& best() const { return scout_.best(); }
  // No answer costs less. It is infinite where there is none.
  [[nodiscard]] Amount bound() const;
  [[nodiscard]] std::uint64_t branches() const { return branches_; }

 private:
  struct Branch {
    Amount bound;
    std::uint64_t number;
    Choices choices;
    // Its twin has the same.
    std::shared_ptr<const Relaxation::Start> start;

    // Not by sizeof, which differs between platforms.
    [[nodiscard]] std::size_t bytes() const { return 256 + choices.bytes() + start->bytes() / 2; }
    // Whether it has to wait for `other`. Of two with one bound, the newer is nearer to an answer.
    bool operator<(const Branch& other) const {
      return bound != other.bound ? bound > other.bound : number < other.number;
    }
  };

  // The other half of a split, in a search that goes depth first.
  struct Deferred {
    Amount bound;
    std::size_t depth;
    Decision decision;
  };

  void try_first_cuts();
  void narrow_threshold();
  std::optional<Decision> examine(Choices& choices, const Relaxation::Start& start);
  void split(Branch& branch);
  void dive(Branch& branch);
  void push(Branch branch);
  Branch pop();

  Costing& costing_;
  const Network& network_;
  Scout scout_;
  Examiner examiner_;
  // A heap.
  std::vector<Branch> waiting_;
  std::vector<Deferred> deferred_;
  std::size_t most_bytes_;
  std::size_t bytes_ = 0;
  // Of the branch in hand.
  Amount bound_;
  std::uint64_t branches_ = 0;
  std::uint64_t numbered_ = 0;
};

}  // namespace trimf::rerouting
