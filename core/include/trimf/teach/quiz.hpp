// A question that a student can try before a step of a trace is shown.
#pragma once

#include <functional>

#include "trimf/model/edge.hpp"

namespace trimf::teach {

enum class GuessKind : std::uint8_t { kYesNo, kAmount, kPath, kNodes };

// A quiz reads only the member of its own kind.
struct Guess {
  bool yes = false;
  // As typed.
  std::string amount{};
  // A set; or a path's nodes in order, where none at all says that there is no path.
  std::vector<Node> nodes{};
};

struct Judgement {
  bool correct = false;
  // In terms of this guess. It may be empty for a right one, which the step itself explains.
  std::string reason{};
};

struct Quiz {
  GuessKind kind;
  std::string question;
  // What the question speaks of, to be drawn.
  std::vector<Edge> edges;
  // It may be called for as long as the traced instance lives.
  std::function<Judgement(const Guess&)> judge;
};

}  // namespace trimf::teach
