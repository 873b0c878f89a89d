// Moves excess toward deficits until no residual path joins the two. The method is the highest-label variant of
// D. Hochbaum, "The pseudoflow algorithm", Operations Research, 2008.
//
// The nodes form a forest in which only roots hold excess or deficit. Each node has a label, and these hold:
//   - a deficit has label 0, and along a link with room the label falls by at most 1, so it bounds the distance left;
//   - from a root down, labels never fall.
// The root with excess and the highest label searches the top of its tree, the nodes of its own label, for a link one
// label down. If there is one, the tree is hung from it and the excess runs to the new root, splitting the tree at
// each link that it fills. If not, that top rises by one. A tree above an unused label can reach no deficit.
//
// Labels that rise one step at a time are slow on long paths. So the work comes in rounds, each about as costly as a
// search, and a round starts from exact labels and a sweep that moves all excess at once. Rounds 2, 4, 8 and so on end
// with a sweep over the widest links alone, so that a large amount is not nibbled at by every narrow shortcut.
//
// No excess is ever created, which is what bounds the integers' width. Nothing recurses.
#pragma once

#include <utility>

#include "residual_network.hpp"
#include "trimf/batches.hpp"
#include "trimf/progress.hpp"

namespace trimf::cut {

// The cut is the same whatever order the work is done in, but the flow is not. Stored networks replay their flows, so
// only a run that is for the cut alone may be tuned.
enum class Wanted : std::uint8_t { kCut, kFlow };

template <class Residual, class Excess>
class Pseudoflow {
 public:
  using Network = ResidualNetwork<Residual, Excess>;

  Pseudoflow(Network& network, Wanted wanted)
      : network_(network),
        wanted_(wanted),
        links_(network.links.data()),
        dead_(network.node_count()),
        label_(dead_),
        nearest_first_(dead_ + 1),
        nodes_(dead_),
        levels_(dead_ + 1) {}

  void run(const Progress& progress) {
    for (unsigned round = 1;; ++round) {
      label_exactly(1);
      if (round > 1) sweep();
      plant_forest();
      if (grow_forest(round)) return;
      report(progress, round / (round + 6.0));
      if (round == 1 || (round & (round - 1)) != 0) continue;
      label_exactly(std::max<Residual>(1, largest_push() / 2));
      sweep();
    }
  }

 private:
  // In visits per link and node. Measured: from 2 to 4 differ little.
  static constexpr std::uint64_t kWorkPerRound = 3;
  // Where paths are short, most of the work fits in one round this long.
  static constexpr std::uint64_t kWorkInFirstRound = 5;

  using Link = typename Network::Link;

  struct TreeNode {
    Index parent;
    // From this node to its parent.
    Index parent_link;
    Index first_child;
    // Roots have no siblings, so this also chains the roots that wait at one label.
    Index next_sibling;
    Index previous_sibling;
    // No link before this one leads a label down.
    Index current_link;
    Index end_link;
  };

  struct Level {
    Index node_count;
    Index first_root;
    Index last_root;
  };
  static constexpr Level kEmptyLevel{0, kNone, kNone};

  // Tells whether it finished before the labels went stale. Rounds grow longer, so that one of them surely does.
  bool grow_forest(unsigned round) {
    work_ = 0;
    const std::uint64_t visits = round == 1 && wanted_ == Wanted::kCut ? kWorkInFirstRound : kWorkPerRound + round / 16;
    const std::uint64_t budget = visits * (network_.links.size() + dead_);
    repeat_while([&] { return process_until(std::min(budget, work_ + kBatch)) && work_ <= budget; });
    return is_finished_;
  }

  // Tells whether it stopped for having done that much work.
  bool process_until(std::uint64_t work) {
    for (Index root = next_root(); root != kNone; root = next_root()) {
      process(root);
      if (work_ > work) return true;
    }
    is_finished_ = true;
    return false;
  }

  // The most that any one node still in play could send over one link.
  [[nodiscard]] Residual largest_push() const {
    Excess largest = 0;
    for_each_index(dead_, [&](Index node) {
      const Excess& excess = network_.excess[node];
      if (excess <= largest || label_[node] == dead_) return;
      for (Index at = network_.first[node]; at < network_.first[node + 1]; ++at) {
        if (label_[links_[at].head] != dead_)
          largest = std::max(largest, std::min<Excess>(excess, links_[at].residual));
      }
    });
    return static_cast<Residual>(largest);
  }

  // Sets each label to the true distance from a deficit, over links with at least `least_room`.
  void label_exactly(const Residual& least_room) {
    labelled_ = 0;
    for_each_index(dead_, [&](Index node) {
      const bool has_deficit = network_.excess[node] < 0;
      label_[node] = has_deficit ? 0 : dead_;
      nearest_first_[labelled_] = node;
      labelled_ += has_deficit ? 1 : 0;
    });
    Index next = 0;
    repeat_while([&] { return (next = label_neighbours(next, least_room)) < labelled_; });
  }

  // One batch of the search, from the place `next` in its queue. Returns where to go on.
  // NOLINTNEXTLINE(performance-unnecessary-value-param): a copy cannot alias the links, so it stays in a register
  Index label_neighbours(Index next, const Residual least_room) {
    const Index dead = dead_;
    const Link* const links = links_;
    const Index* const first = network_.first.data();
    Index* const label = label_.data();
    Index* const queue = nearest_first_.data();
    Index count = labelled_;
    for (const std::size_t stop = next + kBatch; next < count && next < stop; ++next) {
      const Index node = queue[next];
      const Index further = label[node] + 1;
      for (const Link *link = links + first[node], *end = links + first[node + 1]; link < end; ++link) {
        if (label[link->head] != dead || links[link->twin].residual < least_room) continue;
        label[link->head] = further;
        queue[count++] = link->head;
      }
    }
    labelled_ = count;
    return next;
  }

  // Moves all excess down the labels in one pass, farthest first, so that amounts on a shared way travel together.
  void sweep() {
    Excess* const excess = network_.excess.data();
    const Index* const first = network_.first.data();
    for_each_index(labelled_, [&](Index swept) {
      const Index node = nearest_first_[labelled_ - 1 - swept];
      if (excess[node] <= 0) return;
      const Index wanted = label_[node] - 1;
      for (Link *link = links_ + first[node], *end = links_ + first[node + 1]; link < end && excess[node] > 0; ++link) {
        if (label_[link->head] != wanted || link->residual == 0) continue;
        const auto moved = static_cast<Residual>(std::min<Excess>(excess[node], link->residual));
        send(*link, moved);
        excess[node] -= moved;
        excess[link->head] += moved;
      }
    });
  }

  void send(Link& link, const Residual& amount) {
    link.residual -= amount;
    links_[link.twin].residual += amount;
  }

  // Makes every node a tree of its own.
  void plant_forest() {
    const Index* const first = network_.first.data();
    top_level_ = labelled_ == 0 ? 0 : label_[nearest_first_[labelled_ - 1]];
    std::fill_n(levels_.begin(), top_level_ + 1, kEmptyLevel);
    highest_ = 0;
    for_each_index(dead_, [&](Index node) {
      if (label_[node] == dead_) return;
      nodes_[node] = {kNone, kNone, kNone, kNone, kNone, first[node], first[node + 1]};
      ++levels_[label_[node]].node_count;
      if (network_.excess[node] > 0) enqueue(node);
    });
  }

  void enqueue(Index root) {
    const Index label = label_[root];
    if (label == dead_) return;
    Level& level = levels_[label];
    highest_ = std::max(highest_, label);
    if (wanted_ == Wanted::kCut) {
      // The root that came last is taken first, while its tree is still in the cache.
      nodes_[root].next_sibling = std::exchange(level.first_root, root);
      return;
    }
    nodes_[root].next_sibling = kNone;
    (level.first_root == kNone ? level.first_root : nodes_[level.last_root].next_sibling) = root;
    level.last_root = root;
  }

  Index next_root() {
    for (;;) {
      Level& level = levels_[highest_];
      const Index root = level.first_root;
      if (root == kNone) {
        if (highest_ == 0) return kNone;
        --highest_;
        ++work_;
        continue;
      }
      level.first_root = nodes_[root].next_sibling;
      if (highest_ == 0 || levels_[highest_ - 1].node_count > 0) return root;
      retire(root);
    }
  }

  // Takes a tree that can reach no deficit out of play.
  void retire(Index root) {
    for (Index node = root;;) {
      --levels_[label_[node]].node_count;
      label_[node] = dead_;
      if (nodes_[node].first_child != kNone) {
        node = nodes_[node].first_child;
        continue;
      }
      while (node != root && nodes_[node].next_sibling == kNone) node = nodes_[node].parent;
      if (node == root) return;
      node = nodes_[node].next_sibling;
    }
  }

  // Depth first over the top of the tree. A node rises only after its children, which keeps the labels in order.
  void process(Index root) {
    const Index label = label_[root];
    for (Index node = root;;) {
      if (const Index link = find_merger(node, label); link != kNone) return merge(root, node, link);
      Index child = nodes_[node].first_child;
      for (;;) {
        while (child != kNone && label_[child] != label) child = nodes_[child].next_sibling;
        if (child != kNone) break;
        raise(node, label);
        if (node == root) return enqueue(root);
        child = nodes_[node].next_sibling;
        node = nodes_[node].parent;
      }
      node = child;
    }
  }

  Index find_merger(Index node, Index label) {
    TreeNode& own = nodes_[node];
    const Index start = own.current_link;
    const Index end = own.end_link;
    const Index wanted = label - 1;
    Index at = start;
    while (at < end && (label_[links_[at].head] != wanted || links_[at].residual == 0)) ++at;
    work_ += at - start + 1;
    own.current_link = at;
    return at < end ? at : kNone;
  }

  void raise(Index node, Index label) {
    if (label == top_level_) levels_[++top_level_] = kEmptyLevel;
    --levels_[label].node_count;
    ++levels_[label + 1].node_count;
    label_[node] = label + 1;
    nodes_[node].current_link = network_.first[node];
  }

  void attach(Index child, Index parent, Index link) {
    TreeNode& own = nodes_[child];
    own.parent = parent;
    own.parent_link = link;
    own.previous_sibling = kNone;
    own.next_sibling = std::exchange(nodes_[parent].first_child, child);
    if (own.next_sibling != kNone) nodes_[own.next_sibling].previous_sibling = child;
  }

  void detach(Index child) {
    TreeNode& own = nodes_[child];
    (own.previous_sibling == kNone ? nodes_[own.parent].first_child : nodes_[own.previous_sibling].next_sibling) =
        own.next_sibling;
    if (own.next_sibling != kNone) nodes_[own.next_sibling].previous_sibling = own.previous_sibling;
    own.parent = kNone;
  }

  // Hangs the tree from `link`, which leaves `node`, by turning round the path from there to the root.
  void merge(Index root, Index node, Index link) {
    Index parent = links_[link].head;
    while (node != root) {
      const Index old_parent = nodes_[node].parent;
      const Index link_back = links_[nodes_[node].parent_link].twin;
      detach(node);
      attach(node, parent, link);
      parent = std::exchange(node, old_parent);
      link = link_back;
    }
    attach(root, parent, link);
    push_from(root);
  }

  void push_from(Index node) {
    Excess* const excess = network_.excess.data();
    Excess carried = std::exchange(excess[node], 0);
    for (Index parent = nodes_[node].parent; parent != kNone; node = std::exchange(parent, nodes_[parent].parent)) {
      Link& link = links_[nodes_[node].parent_link];
      if (carried > link.residual) {
        excess[node] = carried - link.residual;
        carried = link.residual;
        detach(node);
        enqueue(node);
        if (carried == 0) return;
      }
      send(link, static_cast<Residual>(carried));
      ++work_;
    }
    const bool was_waiting = excess[node] > 0;
    excess[node] += carried;
    if (!was_waiting && excess[node] > 0) enqueue(node);
  }

  Network& network_;
  Wanted wanted_;
  Link* links_;
  // The label of a node that can reach no deficit; also the number of nodes.
  Index dead_;
  Buffer<Index> label_;
  // The first `labelled_` are the nodes that were in play at the last exact labelling.
  Buffer<Index> nearest_first_;
  Buffer<TreeNode> nodes_;
  // Set only up to `top_level_`, so that the memory of unused labels is never touched.
  Buffer<Level> levels_;
  Index top_level_ = 0;
  Index labelled_ = 0;
  Index highest_ = 0;
  std::uint64_t work_ = 0;
  bool is_finished_ = false;
};

}  // namespace trimf::cut
