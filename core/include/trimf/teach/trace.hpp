// Runs the textbook methods and records each step, for a student to watch. They reach the fast solvers' costs.
#pragma once

#include "trimf/problems/solve.hpp"
#include "trimf/teach/quiz.hpp"

namespace trimf::teach {

// Every step holds a whole table, and nobody follows a longer run by eye.
constexpr std::size_t kMostTracedArcs = 60;

enum class EdgeState : std::uint8_t {
  // Not looked at yet.
  kWaiting,
  // Not part of the graph at hand.
  kOut,
  kIn,
  kCurrent,
  kOnPath,
  kCut,
};

struct TraceRow {
  Edge edge;
  EdgeState state = EdgeState::kWaiting;
  // For the drawing.
  std::string label;
  // Under the trace's headings.
  std::vector<std::string> cells;

  friend bool operator==(const TraceRow&, const TraceRow&) = default;
};

struct TraceStep {
  // The index of the pseudocode's line that this step runs.
  std::size_t line = 0;
  std::string sentence;
  std::vector<TraceRow> rows;
  std::vector<Node> reached;
  std::vector<std::pair<std::string, std::string>> variables;
  // The part of the method that this step is in, in a word or two. A phase's steps stand together.
  std::string phase{};
  // To be asked while the step before is still shown.
  std::optional<Quiz> quiz{};
};

struct Trace {
  std::string title;
  std::vector<std::string> pseudocode;
  std::vector<std::string> headings;
  std::vector<TraceStep> steps;
  // For the check: feasible. Otherwise: possible.
  bool succeeded = false;
  Amount cost;
  std::vector<Edge> changed;
};

// All three refuse an instance past kMostTracedArcs.
Trace trace_check(const Instance& instance, bool fixed_lower);
// The paper's ATRIMF1 for a sum and ATRIMF2 for a largest. The inverse problem runs them on its own prices.
Trace trace_solve(const Instance& instance, const Question& question);
// Branch and bound at its plainest, with none of the fast search's guesses. It refuses the Hamming sum, and a run that
// is too long to follow.
Trace trace_reroute(const Instance& instance, const Objective& objective);

}  // namespace trimf::teach
