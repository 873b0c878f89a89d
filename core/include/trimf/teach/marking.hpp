#pragma once

#include "trimf/teach/exercise.hpp"

namespace trimf::teach {

struct Answer {
  // For a check: feasible. For a repair or an inverse problem: solvable, which is assumed where it is not given.
  std::optional<bool> claim{};
  // The blocking edges; or, in any order, a path that shows a claim of "no".
  std::vector<Edge> edges{};
  // The source side that shows a check's "yes".
  std::vector<Node> nodes{};
  // The new allowance or bound of an edge, as typed.
  std::vector<std::pair<Edge, std::string>> values{};
};

struct Mark {
  bool correct = false;
  // Why, in terms of this answer. A wrong answer's reason never tells the right one.
  std::string reason;
  std::vector<std::string> remarks{};
  // What the reason speaks of, to be drawn.
  std::vector<Edge> edges{};
};

// Any optimal answer is right, one with needless changes too.
Mark mark(const Instance& instance, const Task& task, const Answer& answer);

// The question, in words.
std::string prompt(const Task& task);

// From the gentlest to the most telling.
std::vector<std::string> hints(const Instance& instance, const Task& task);

struct WorkedSolution {
  Answer answer;
  std::vector<std::string> sentences;
};

WorkedSolution worked_solution(const Instance& instance, const Task& task);

}  // namespace trimf::teach
