#include "circulation.hpp"

#include <queue>
#include <utility>

#include "trimf/batches.hpp"

namespace trimf::rerouting {
namespace {

// One run of the primal-dual method. `Int` is std::int64_t if every number fits in it, and otherwise Integer.
template <class Int>
class PrimalDual {
 public:
  // Each visit to an edge adds `visit_work` to the counter `work`. Callers pass a larger `visit_work` for wider
  // integers, whose arithmetic is slower.
  PrimalDual(const Network& network, const Residuals& residuals, const ConvexCost& cost, WorkCounter& work,
             std::uint64_t visit_work)
      : network_(network), residuals_(residuals), cost_(cost), work_(work), visit_work_(visit_work) {}

  std::optional<NodeSet> run(Circulation& circulation) {
    for (Index node = 0; node < nodes_.size(); ++node)
      nodes_[node].potential = narrowed<Int>(circulation.potential[node]);
    for_each_index(network_.arc_count(), [&](Index arc) { start_arc(arc, circulation.change[arc]); });
    for (Index node = 0; node < circulation.excess.size(); ++node)
      nodes_[merged(node)].excess += narrowed<Int>(circulation.excess[node]);
    while (find_imbalances()) {
      if (circulation.progress) report_progress(circulation.progress);
      if (!call_without_inlining([&] { return raise_potentials(); })) return settled_nodes();
      while (call_without_inlining([&] { return find_levels(); })) {
        for (const Index node : excess_nodes_) call_without_inlining([&] { discharge(node); });
      }
    }
    for (Index arc = 0; arc < change_.size(); ++arc) circulation.change[arc] = change_[arc];
    for (Index node = 0; node < nodes_.size(); ++node)
      circulation.potential[node] = nodes_[merged(node)].potential - nodes_[network_.graph.source].potential;
    return std::nullopt;
  }

 private:
  // The linear piece of an edge's convex cost that applies at its current flow: up to `residual` more units can be
  // sent, at a cost of `slope` each.
  struct EdgeState {
    Int slope{};
    Int residual{};
  };

  enum class DijkstraState : std::uint8_t { kUnseen, kQueued, kSettled };

  struct NodeState {
    Int potential{};
    // The node's inflow less its outflow. A negative excess is a deficit.
    Int excess{};
    Int distance{};
    // The node's level in Dinic's algorithm: the number of edges on a shortest path to a node with a deficit, or kNone
    // if there is no path. The path may use only residual edges whose reduced cost is 0.
    Index level = 0;
    // The position in the node's edge list from which Dinic's algorithm continues. The edges before it are dead ends.
    Index current_arc = 0;
    DijkstraState state = DijkstraState::kUnseen;
  };

  // Maps the sink to the source, since the two count as one node, and every other node to itself.
  [[nodiscard]] Index merged(Index node) const { return node == network_.graph.sink ? network_.graph.source : node; }
  [[nodiscard]] Index tail(Index edge) const { return merged(network_.tail(edge)); }
  [[nodiscard]] Index head(Index edge) const { return merged(network_.head(edge)); }

  // Returns the edges that leave `node`. The sink is merged into the source, so the source gets the edges of both. The
  // source and the sink are nodes 0 and 1, so their edges lie next to each other in the adjacency array.
  [[nodiscard]] cut::Adjacency::Entries edges_at(Index node) const {
    return {network_.out.at(node).first,
            network_.out.at(node == network_.graph.source ? network_.graph.sink : node).last};
  }

  [[nodiscard]] Int reduced_cost(Index edge, Index from, Index to) const {
    return edges_[edge].slope + nodes_[from].potential - nodes_[to].potential;
  }

  // Recomputes the slope and residual capacity of the arc's two edges. Call this after the arc's flow has changed.
  void update_segments(Index arc) {
    for (const Index edge : {forward_of(arc), backward_of(arc)}) {
      const Integer sent = edge == forward_of(arc) ? change_[arc] : -change_[arc];
      const Integer residual = residuals_[edge] - sent;
      const Segment segment = residual > 0 ? cost_.next_segment(edge, sent) : Segment();
      edges_[edge] = {narrowed<Int>(segment.slope),
                      narrowed<Int>(segment.length > 0 ? std::min(segment.length, residual) : residual)};
    }
    work_.add(4 * visit_work_);
  }

  void send(Index edge, const Int& amount) {
    change_[arc_of(edge)] += edge % 2 == 0 ? amount : -amount;
    update_segments(arc_of(edge));
  }

  // Sets the arc's initial flow: clamps `guess` to the arc's bounds, and then sends flow along either of its edges for
  // as long as that edge has a negative reduced cost.
  void start_arc(Index arc, const Integer& guess) {
    change_[arc] = narrowed<Int>(std::max(-residuals_[backward_of(arc)], std::min(guess, residuals_[forward_of(arc)])));
    update_segments(arc);
    for (const Index edge : {forward_of(arc), backward_of(arc)}) {
      while (edges_[edge].residual > 0 && reduced_cost(edge, tail(edge), head(edge)) < 0)
        send(edge, Int(edges_[edge].residual));
    }
    nodes_[head(forward_of(arc))].excess += change_[arc];
    nodes_[tail(forward_of(arc))].excess -= change_[arc];
  }

  // Fills `excess_nodes_` and `deficit_count_`. Returns whether any node still has an excess.
  bool find_imbalances() {
    excess_nodes_.clear();
    deficit_count_ = 0;
    for (Index node = 0; node < nodes_.size(); ++node) {
      if (nodes_[node].excess > 0) excess_nodes_.push_back(node);
      if (nodes_[node].excess < 0) ++deficit_count_;
    }
    return !excess_nodes_.empty();
  }

  void report_progress(const Progress& progress) {
    Integer left;
    for (const Index node : excess_nodes_) left += nodes_[node].excess;
    if (first_excess_ == 0) first_excess_ = left;
    progress(1 - Amount(left, first_excess_).to_double());
  }

  // Runs Dijkstra's algorithm from all excess nodes until every deficit is reached, and adds the distances to the
  // potentials. Returns false if no deficit can be reached.
  bool raise_potentials() {
    using Entry = std::pair<Int, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap;
    // Most nodes are reached by an edge of reduced cost 0, so they are no farther than the node being scanned. For
    // speed, those nodes go into the plain list `queue_` instead of the heap.
    queue_ = excess_nodes_;
    for (NodeState& node : nodes_) node.state = DijkstraState::kUnseen;
    for (const Index node : excess_nodes_) nodes_[node].state = DijkstraState::kQueued;
    Int farthest{};
    Index deficits_reached = 0;
    while (deficits_reached < deficit_count_ && !(queue_.empty() && heap.empty())) {
      const bool is_farther = queue_.empty();
      const Index from = is_farther ? heap.top().second : queue_.back();
      is_farther ? heap.pop() : queue_.pop_back();
      if (std::exchange(nodes_[from].state, DijkstraState::kSettled) == DijkstraState::kSettled) continue;
      if (is_farther) farthest = nodes_[from].distance;
      nodes_[from].distance = farthest;
      if (nodes_[from].excess < 0) ++deficits_reached;
      for (const auto [neighbour, edge] : edges_at(from)) {
        NodeState& to = nodes_[merged(neighbour)];
        if (to.state == DijkstraState::kSettled || edges_[edge].residual == 0) continue;
        // Count a negative reduced cost as 0. A slightly negative one can occur if the cost has a fractional exponent,
        // because the slopes are then rounded.
        const Int distance = farthest + std::max(Int{}, reduced_cost(edge, from, merged(neighbour)));
        if (to.state == DijkstraState::kQueued && to.distance <= distance && distance != farthest) continue;
        to.state = DijkstraState::kQueued;
        to.distance = distance;
        distance == farthest ? queue_.push_back(merged(neighbour)) : void(heap.emplace(distance, merged(neighbour)));
      }
    }
    for (NodeState& node : nodes_) node.potential += node.state == DijkstraState::kSettled ? node.distance : farthest;
    work_.add(network_.arc_count() * visit_work_);
    return deficits_reached > 0;
  }

  [[nodiscard]] bool is_admissible(Index edge, Index from, Index to) const {
    return edges_[edge].residual > 0 && reduced_cost(edge, from, to) <= 0;
  }

  // Sets every node's level, by a breadth-first search backward from the deficits over the admissible edges. Returns
  // whether the search reached a node with an excess.
  bool find_levels() {
    queue_.clear();
    for (Index node = 0; node < nodes_.size(); ++node) {
      nodes_[node].current_arc = 0;
      nodes_[node].level = nodes_[node].excess < 0 ? 0 : cut::kNone;
      if (nodes_[node].excess < 0) queue_.push_back(node);
    }
    bool reaches_excess = false;
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      const Index to = queue_[next];
      reaches_excess = reaches_excess || nodes_[to].excess > 0;
      for (const auto [neighbour, edge] : edges_at(to)) {
        const Index from = merged(neighbour);
        if (nodes_[from].level != cut::kNone || !is_admissible(reverse(edge), from, to)) continue;
        nodes_[from].level = nodes_[to].level + 1;
        queue_.push_back(from);
      }
    }
    work_.add((queue_.size() + nodes_.size() / 4) * visit_work_);
    return reaches_excess;
  }

  // Returns the next admissible edge from `from` to a node one level lower, or kNone if there is no such edge.
  Index next_edge_down(Index from) {
    const auto edges = edges_at(from);
    for (Index& at = nodes_[from].current_arc; nodes_[from].level > 0 && edges.first + at < edges.last; ++at) {
      const auto [neighbour, edge] = edges.first[at];
      const Index to = merged(neighbour);
      if (nodes_[to].level == nodes_[from].level - 1 && is_admissible(edge, from, to)) return edge;
    }
    return cut::kNone;
  }

  // Sends as much of `origin`'s excess to deficits as the level graph allows, by depth-first search.
  void discharge(Index origin) {
    path_.clear();
    while (nodes_[origin].excess > 0 && nodes_[origin].level != cut::kNone) {
      const Index end = path_.empty() ? origin : head(path_.back());
      if (nodes_[end].excess < 0) {
        augment(origin, end);
      } else if (const Index edge = next_edge_down(end); edge != cut::kNone) {
        path_.push_back(edge);
      } else {
        nodes_[end].level = cut::kNone;
        if (!path_.empty()) path_.pop_back();
      }
    }
  }

  // Sends as much as possible along `path_`, which leads from `origin` to `end`.
  void augment(Index origin, Index end) {
    Int amount = std::min<Int>(nodes_[origin].excess, -nodes_[end].excess);
    for (const Index edge : path_) amount = std::min(amount, edges_[edge].residual);
    for (const Index edge : path_) send(edge, amount);
    nodes_[origin].excess -= amount;
    nodes_[end].excess += amount;
    path_.clear();
  }

  // Returns the nodes that the last run of Dijkstra's algorithm reached.
  [[nodiscard]] NodeSet settled_nodes() const {
    NodeSet set(nodes_.size());
    for (Index node = 0; node < set.size(); ++node) set[node] = nodes_[merged(node)].state == DijkstraState::kSettled;
    return set;
  }

  const Network& network_;
  const Residuals& residuals_;
  const ConvexCost& cost_;
  WorkCounter& work_;
  std::uint64_t visit_work_;
  std::vector<Int> change_ = std::vector<Int>(network_.arc_count());
  std::vector<EdgeState> edges_ = std::vector<EdgeState>(network_.edge_count());
  std::vector<NodeState> nodes_ = std::vector<NodeState>(network_.node_count());
  std::vector<Index> excess_nodes_;
  Index deficit_count_ = 0;
  // The total excess at the first progress report.
  Integer first_excess_;
  std::vector<Index> queue_;
  std::vector<Index> path_;
};

}  // namespace

ConvexCost l1_cost(const std::vector<Integer>& weights) {
  return {[&weights](Index edge, const Integer& sent) {
            const Integer& weight = weights[arc_of(edge)];
            return sent < 0 && weight != 0 ? Segment{-weight, -sent} : Segment{weight, 0};
          },
          largest_of(weights)};
}

ConvexCost zero_cost() {
  return {[](Index /*edge*/, const Integer& /*sent*/) { return Segment(); }, 0};
}

std::optional<NodeSet> solve_circulation(const Network& network, const Residuals& residuals, const ConvexCost& cost,
                                         Circulation& circulation, WorkCounter& work) {
  // Callers reuse `circulation` from one call to the next, so its potentials could keep growing and overflow the
  // integer type chosen below. Reset them to 0 once they are well above the cost of any path.
  const int path_bits = (cost.max_slope * network.node_count()).bit_length();
  if (max_bit_length(circulation.potential) > path_bits + 2) circulation.potential.assign(network.node_count(), 0);
  const int amount_bits = std::max(max_bit_length(residuals), max_bit_length(circulation.excess));
  const int bits = std::max(path_bits + 5, amount_bits + Integer(network.edge_count()).bit_length());
  if (bits < 63) return PrimalDual<std::int64_t>(network, residuals, cost, work, 1).run(circulation);
  return PrimalDual<Integer>(network, residuals, cost, work, 4 + bits / 32).run(circulation);
}

}  // namespace trimf::rerouting
