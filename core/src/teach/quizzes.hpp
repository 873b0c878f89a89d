// The questions of the traces. Each copies what it needs to judge a guess, since the run goes on changing.
#pragma once

#include "phrases.hpp"
#include "trimf/teach/quiz.hpp"

namespace trimf::teach {

// `why` explains the right answer to whoever gives the other.
Quiz yes_no_quiz(std::string question, bool answer, std::string why, std::vector<Edge> edges = {});

// Does this edge block?
Quiz blocking_quiz(const Instance& instance, const Question& question, Edge edge);

// Which nodes outside `reached` do the blocking edges from `node` lead to?
Quiz scan_quiz(const Instance& instance, const OpenEdges& blocking, Node node, const cut::NodeSet& reached);

// What does this edge cost? Nothing where the price is infinite or rounded, and so cannot be typed.
std::optional<Quiz> price_quiz(const Instance& instance, const Question& question, Edge edge);

// Which is a shortest path of `residual`, the edges of `priced` with room? `length` is 0 where there is none.
Quiz path_quiz(const Instance& instance, const cut::Graph& priced, const cut::Graph& residual, std::size_t length);

struct Room {
  Edge edge;
  // The path runs against the edge, and so has room for what the edge carries.
  bool undoes;
  Amount amount;
};

// How much fits along this path?
Quiz amount_quiz(const Phrases& say, const std::string& through, const std::vector<Room>& path);

}  // namespace trimf::teach
