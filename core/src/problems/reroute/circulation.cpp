// The primal-dual method. Each link starts where it is cheapest at the potentials, which leaves some nodes with too
// much and some with too little. Shortest paths then raise the potentials, and Dinic's method sends what it can over
// the edges that cost exactly what they are worth.
#include "circulation.hpp"

#include <queue>

#include "trimf/batches.hpp"

namespace trimf::rerouting {
namespace {

template <class Int>
class PrimalDual {
 public:
  // `effort` is what a visit to an edge counts as.
  PrimalDual(const Network& network, const Rooms& rooms, const Curve& curve, Pace& pace, std::uint64_t effort)
      : network_(network),
        rooms_(rooms),
        curve_(curve),
        pace_(pace),
        effort_(effort),
        change_(network.link_count()),
        steps_(network.edge_count()),
        nodes_(network.node_count()) {}

  std::optional<NodeSet> run(Circulation& circulation) {
    for (Index node = 0; node < nodes_.size(); ++node)
      nodes_[node].potential = narrowed<Int>(circulation.potential[node]);
    for_each_index(network_.link_count(), [&](Index link) { start(link, circulation.change[link]); });
    while (list_surpluses()) {
      if (!call_apart([&] { return raise_potentials(); })) return reached();
      while (call_apart([&] { return find_levels(); })) {
        for (const Index node : surpluses_) call_apart([&] { drain(node); });
      }
    }
    for (Index link = 0; link < change_.size(); ++link) circulation.change[link] = change_[link];
    for (Index node = 0; node < nodes_.size(); ++node)
      circulation.potential[node] = nodes_[merged(node)].potential - nodes_[network_.graph.source].potential;
    return std::nullopt;
  }

 private:
  struct Step {
    Int slope{};
    Int room{};
  };

  enum class Mark : std::uint8_t { kUnseen, kSeen, kSettled };

  struct NodeState {
    Int potential{};
    Int surplus{};
    Int distance{};
    Index level = 0;
    // How many of its edges lead nowhere, in this round of levels.
    Index spent = 0;
    Mark mark = Mark::kUnseen;
  };

  [[nodiscard]] Index merged(Index node) const { return node == network_.graph.sink ? network_.graph.source : node; }
  [[nodiscard]] Index tail(Index edge) const { return merged(network_.tail(edge)); }
  [[nodiscard]] Index head(Index edge) const { return merged(network_.head(edge)); }

  // The source and the sink are the first two nodes, so their edges stand together.
  [[nodiscard]] cut::Adjacency::Entries edges_at(Index node) const {
    return {network_.out.at(node).first,
            network_.out.at(node == network_.graph.source ? network_.graph.sink : node).last};
  }

  [[nodiscard]] Int loss(Index edge, Index from, Index to) const {
    return steps_[edge].slope + nodes_[from].potential - nodes_[to].potential;
  }

  void refresh(Index link) {
    for (const Index edge : {forward_of(link), backward_of(link)}) {
      const Integer sent = edge == forward_of(link) ? change_[link] : -change_[link];
      const Integer room = rooms_[edge] - sent;
      const Piece piece = room > 0 ? curve_.next(edge, sent) : Piece();
      steps_[edge] = {narrowed<Int>(piece.slope),
                      narrowed<Int>(piece.length > 0 ? std::min(piece.length, room) : room)};
    }
    pace_.spend(4 * effort_);
  }

  void send(Index edge, const Int& amount) {
    change_[link_of(edge)] += edge % 2 == 0 ? amount : -amount;
    refresh(link_of(edge));
  }

  void start(Index link, const Integer& near) {
    change_[link] = narrowed<Int>(std::max(-rooms_[backward_of(link)], std::min(near, rooms_[forward_of(link)])));
    refresh(link);
    for (const Index edge : {forward_of(link), backward_of(link)}) {
      while (steps_[edge].room > 0 && loss(edge, tail(edge), head(edge)) < 0) send(edge, Int(steps_[edge].room));
    }
    nodes_[head(forward_of(link))].surplus += change_[link];
    nodes_[tail(forward_of(link))].surplus -= change_[link];
  }

  bool list_surpluses() {
    surpluses_.clear();
    shortages_ = 0;
    for (Index node = 0; node < nodes_.size(); ++node) {
      if (nodes_[node].surplus > 0) surpluses_.push_back(node);
      if (nodes_[node].surplus < 0) ++shortages_;
    }
    return !surpluses_.empty();
  }

  // Dijkstra's method, until every shortage is reached. False where none is.
  bool raise_potentials() {
    using Entry = std::pair<Int, Index>;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> heap;
    // Nodes as near as the last one settled. Most are, and they need no heap.
    queue_ = surpluses_;
    for (NodeState& node : nodes_) node.mark = Mark::kUnseen;
    for (const Index node : surpluses_) nodes_[node].mark = Mark::kSeen;
    Int farthest{};
    Index found = 0;
    while (found < shortages_ && !(queue_.empty() && heap.empty())) {
      const Index from = queue_.empty() ? heap.top().second : queue_.back();
      const bool is_farther = queue_.empty();
      is_farther ? heap.pop() : queue_.pop_back();
      if (std::exchange(nodes_[from].mark, Mark::kSettled) == Mark::kSettled) continue;
      if (is_farther) farthest = nodes_[from].distance;
      nodes_[from].distance = farthest;
      if (nodes_[from].surplus < 0) ++found;
      for (const auto [neighbour, edge] : edges_at(from)) {
        NodeState& to = nodes_[merged(neighbour)];
        if (to.mark == Mark::kSettled || steps_[edge].room == 0) continue;
        // Rounded slopes may miss convexity by their last digit.
        const Int distance = farthest + std::max(Int{}, loss(edge, from, merged(neighbour)));
        if (to.mark == Mark::kSeen && to.distance <= distance && distance != farthest) continue;
        to.mark = Mark::kSeen;
        to.distance = distance;
        distance == farthest ? queue_.push_back(merged(neighbour)) : void(heap.emplace(distance, merged(neighbour)));
      }
    }
    for (NodeState& node : nodes_) node.potential += node.mark == Mark::kSettled ? node.distance : farthest;
    pace_.spend(network_.link_count() * effort_);
    return found > 0;
  }

  [[nodiscard]] bool is_tight(Index edge, Index from, Index to) const {
    return steps_[edge].room > 0 && loss(edge, from, to) <= 0;
  }

  // Levels count tight edges to the nearest shortage. False where no surplus has one.
  bool find_levels() {
    queue_.clear();
    for (Index node = 0; node < nodes_.size(); ++node) {
      nodes_[node].spent = 0;
      nodes_[node].level = nodes_[node].surplus < 0 ? 0 : cut::kNone;
      if (nodes_[node].surplus < 0) queue_.push_back(node);
    }
    bool has_way = false;
    for (std::size_t next = 0; next < queue_.size(); ++next) {
      const Index to = queue_[next];
      has_way = has_way || nodes_[to].surplus > 0;
      for (const auto [neighbour, edge] : edges_at(to)) {
        const Index from = merged(neighbour);
        if (nodes_[from].level != cut::kNone || !is_tight(reverse(edge), from, to)) continue;
        nodes_[from].level = nodes_[to].level + 1;
        queue_.push_back(from);
      }
    }
    pace_.spend((queue_.size() + nodes_.size() / 4) * effort_);
    return has_way;
  }

  // The next tight edge from `from` to the level below; kNone where none is left.
  Index way_down(Index from) {
    const auto edges = edges_at(from);
    for (Index& spent = nodes_[from].spent; nodes_[from].level > 0 && edges.first + spent < edges.last; ++spent) {
      const auto [neighbour, edge] = edges.first[spent];
      const Index to = merged(neighbour);
      if (nodes_[to].level == nodes_[from].level - 1 && is_tight(edge, from, to)) return edge;
    }
    return cut::kNone;
  }

  void drain(Index origin) {
    path_.clear();
    while (nodes_[origin].surplus > 0 && nodes_[origin].level != cut::kNone) {
      const Index end = path_.empty() ? origin : head(path_.back());
      if (nodes_[end].surplus < 0) {
        send_along_path(origin, end);
      } else if (const Index edge = way_down(end); edge != cut::kNone) {
        path_.push_back(edge);
      } else {
        nodes_[end].level = cut::kNone;
        if (!path_.empty()) path_.pop_back();
      }
    }
  }

  void send_along_path(Index origin, Index end) {
    Int amount = std::min<Int>(nodes_[origin].surplus, -nodes_[end].surplus);
    for (const Index edge : path_) amount = std::min(amount, steps_[edge].room);
    for (const Index edge : path_) send(edge, amount);
    nodes_[origin].surplus -= amount;
    nodes_[end].surplus += amount;
    path_.clear();
  }

  [[nodiscard]] NodeSet reached() const {
    NodeSet set(nodes_.size());
    for (Index node = 0; node < set.size(); ++node) set[node] = nodes_[merged(node)].mark == Mark::kSettled ? 1 : 0;
    return set;
  }

  const Network& network_;
  const Rooms& rooms_;
  const Curve& curve_;
  Pace& pace_;
  std::uint64_t effort_;
  std::vector<Int> change_;
  std::vector<Step> steps_;
  std::vector<NodeState> nodes_;
  std::vector<Index> surpluses_;
  Index shortages_ = 0;
  std::vector<Index> queue_;
  std::vector<Index> path_;
};

int widest(const std::vector<Integer>& values) {
  int bits = 0;
  for (const Integer& value : values) bits = std::max(bits, value.bit_length());
  return bits;
}

}  // namespace

Curve linear_curve(const std::vector<Integer>& weights) {
  return {[&weights](Index edge, const Integer& sent) {
            const Integer& weight = weights[link_of(edge)];
            return sent < 0 && weight != 0 ? Piece{-weight, -sent} : Piece{weight, 0};
          },
          largest_of(weights)};
}

Curve flat_curve() {
  return {[](Index /*edge*/, const Integer& /*sent*/) { return Piece(); }, 0};
}

std::optional<NodeSet> circulate(const Network& network, const Rooms& rooms, const Curve& curve,
                                 Circulation& circulation, Pace& pace) {
  // No path costs more, so potentials beyond it have only drifted, from one start to the next.
  const int path_bits = (curve.steepest * network.node_count()).bit_length();
  if (widest(circulation.potential) > path_bits + 2) circulation.potential.assign(network.node_count(), 0);
  const int bits = std::max(path_bits + 5, widest(rooms) + Integer(network.edge_count()).bit_length());
  if (bits < 63) return PrimalDual<std::int64_t>(network, rooms, curve, pace, 1).run(circulation);
  return PrimalDual<Integer>(network, rooms, curve, pace, 4 + bits / 32).run(circulation);
}

}  // namespace trimf::rerouting
