#pragma once

#include "trimf/problems/solve.hpp"

namespace trimf::teach {

enum class Kind : std::uint8_t { kClassify, kCheck, kRepair, kInverse };

inline constexpr std::array<std::string_view, 4> kKindNames = {"classify", "check", "repair", "inverse"};

// What a student is asked to do with an instance.
struct Task {
  Kind kind = Kind::kRepair;
  Objective objective{};

  [[nodiscard]] bool is_priced() const { return kind == Kind::kRepair || kind == Kind::kInverse; }
  // Classifying and checking look at the repair's edges.
  [[nodiscard]] Question question() const {
    return {kind == Kind::kInverse ? Problem::kInverse : Problem::kRepair, objective};
  }
};

// Everything that fixes a generated exercise.
struct Recipe {
  Task task;
  // From 1 to 3.
  int level = 1;
  std::uint32_t seed = 0;

  // Such as "g1-repair-l2-3-4711" or "g1-check-2-9". It refuses a recipe that the generator does not make.
  [[nodiscard]] std::string code() const;
  static Recipe from_code(std::string_view code);
};

// A small network with whole numbers, laid out with no crossing arcs, on which the task is not trivial. From level 2,
// a backward edge matters, and neither the cut at the source nor the one at the sink is an answer.
//
// A code gives the same exercise on every platform and in every release. Any change to what this makes needs a new
// prefix beside "g1".
Draft generate(const Recipe& recipe);

}  // namespace trimf::teach
