// Takes a change of flow apart into paths and rounds, by walking along the edges that have the most left.
#include <algorithm>
#include <map>

#include "trimf/problems/reroute.hpp"

namespace trimf {
namespace {

class Remainder {
 public:
  Remainder(const Instance& instance, const std::vector<FlowChange>& changes)
      : draft_(instance.data()), source_(instance.source()), sink_(instance.sink()) {
    for (const auto& [arc, value] : changes) {
      const Amount change = value - instance.amount(arc, Field::kFlow);
      const Edge edge(arc, change > 0 ? Side::kForward : Side::kBackward);
      const Amount size = change > 0 ? change : Amount() - change;
      leaving_[edge.tail(draft_)].push_back({edge, size});
      if (edge.tail(draft_) == source_) gain_ += size;
      if (edge.head(draft_) == source_) gain_ -= size;
    }
  }

  [[nodiscard]] bool is_empty() const { return leaving_.empty(); }

  Move take() {
    const Node start = gain_ == 0 ? leaving_.begin()->first : (gain_ > 0 ? source_ : sink_);
    const Node goal = gain_ == 0 ? kNoNode : (gain_ > 0 ? sink_ : source_);
    Move move{Amount::infinity(), walk(start, goal)};
    const bool is_round = move.path.back().head(draft_) != goal;
    if (!is_round) move.amount = std::max(gain_, Amount() - gain_);
    for (const Edge edge : move.path) move.amount = std::min(move.amount, widest(edge.tail(draft_))->size);
    for (const Edge edge : move.path) use_up(edge.tail(draft_), move.amount);
    // Less along the arrows is easier to follow than more against them.
    const auto forward = std::count_if(move.path.begin(), move.path.end(), [](Edge edge) { return edge.is_forward(); });
    if (is_round ? 2 * forward < std::ssize(move.path) : goal == source_) turn(move);
    if (!is_round) gain_ -= move.amount;
    return move;
  }

 private:
  struct Left {
    Edge edge;
    Amount size;
  };

  static void turn(Move& move) {
    move.amount = Amount() - move.amount;
    std::reverse(move.path.begin(), move.path.end());
    for (Edge& edge : move.path) edge = Edge::from_id(edge.id() ^ 1U);
  }

  std::vector<Left>::iterator widest(Node node) {
    std::vector<Left>& edges = leaving_.at(node);
    return std::max_element(edges.begin(), edges.end(), [](const Left& a, const Left& b) { return a.size < b.size; });
  }

  // To the goal, or the round that the walk runs into.
  std::vector<Edge> walk(Node node, Node goal) {
    std::vector<Edge> path;
    for (std::map<Node, std::ptrdiff_t> seen; node != goal; node = path.back().head(draft_)) {
      const auto [known, is_new] = seen.emplace(node, std::ssize(path));
      if (!is_new) return {path.begin() + known->second, path.end()};
      path.push_back(widest(node)->edge);
    }
    return path;
  }

  void use_up(Node node, const Amount& amount) {
    const auto left = widest(node);
    if ((left->size -= amount) == 0) leaving_[node].erase(left);
    if (leaving_[node].empty()) leaving_.erase(node);
  }

  const Draft& draft_;
  Node source_;
  Node sink_;
  std::map<Node, std::vector<Left>> leaving_;
  // What is left of the rise in the flow's value.
  Amount gain_;
};

}  // namespace

std::vector<Move> moves_of(const Instance& instance, const std::vector<FlowChange>& changes, std::size_t most) {
  std::vector<Move> moves;
  for (Remainder remainder(instance, changes); !remainder.is_empty() && moves.size() < most;)
    moves.push_back(remainder.take());
  return moves;
}

}  // namespace trimf
