#pragma once

#include <utility>

#include "phrases.hpp"
#include "trimf/teach/trace.hpp"

namespace trimf::teach {

// The state of a run, of which each step takes a copy.
class Recorder {
 public:
  Trace trace;
  std::vector<TraceRow> rows;
  cut::NodeSet reached;
  std::vector<std::pair<std::string, std::string>> variables;
  std::string phase;
  // The next step takes this with it.
  std::optional<Quiz> quiz;

  explicit Recorder(const Instance& instance) : reached(instance.node_count()) {
    if (instance.arc_count() > kMostTracedArcs)
      refuse_past_limit("For stepping through, the network", kMostTracedArcs, "arcs");
  }

  void add_row(Edge edge) {
    rows.push_back({edge, EdgeState::kWaiting, "", std::vector<std::string>(trace.headings.size())});
  }

  // The rows at `highlighted` take `state` for this step alone.
  void step(std::size_t line, std::string sentence, const std::vector<cut::Index>& highlighted = {},
            EdgeState state = EdgeState::kCurrent) {
    TraceStep& added = trace.steps.emplace_back(
        TraceStep{line, std::move(sentence), rows, cut::members(reached), variables, phase, std::exchange(quiz, {})});
    for (const cut::Index row : highlighted) added.rows[row].state = state;
  }
};

}  // namespace trimf::teach
