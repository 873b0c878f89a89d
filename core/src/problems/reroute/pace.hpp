#pragma once

#include <cstdint>
#include <functional>
#include <utility>

namespace trimf::rerouting {

// Thrown to end a search, from wherever it is.
struct Stopped {};

// Counts work, in visits to an arc. The search shares out its effort by this count and never by the clock, which only
// stops it. So a finished search takes the same steps everywhere.
class Pace {
 public:
  Pace() = default;
  explicit Pace(std::function<bool()> may_go_on) : may_go_on_(std::move(may_go_on)) {}

  [[nodiscard]] std::uint64_t spent() const { return spent_; }

  void spend(std::uint64_t work) {
    if ((spent_ += work) - asked_at_ > kBetweenQuestions) ask();
  }

  void ask() {
    asked_at_ = spent_;
    if (may_go_on_ && !may_go_on_()) throw Stopped();
  }

 private:
  static constexpr std::uint64_t kBetweenQuestions = 20'000;

  std::function<bool()> may_go_on_;
  std::uint64_t spent_ = 0;
  std::uint64_t asked_at_ = 0;
};

}  // namespace trimf::rerouting
