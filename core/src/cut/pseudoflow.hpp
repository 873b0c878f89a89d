// The max-flow solver: the highest-label variant of D. S. Hochbaum, "The pseudoflow algorithm: a new algorithm for the
// maximum-flow problem", Operations Research, 2008.
//
// Formulation. A pseudoflow respects the capacities but need not be conserved, so nodes have excess or deficit. The
// solver starts with every edge at the source and the sink saturated, and moves excess toward deficits until no
// residual path leads from an excess to a deficit. The nodes that excess can then reach, with the source, are the
// smallest source side of a minimum cut.
//
// Invariants. The nodes form a forest, and each node has a distance label.
//   - Only roots hold excess or deficit.
//   - A node with a deficit has label 0, and label(u) ≤ label(v) + 1 for each residual arc u → v. So a node's label is
//     a lower bound on its distance to a deficit. The label n marks a node that can reach no deficit.
//   - A child's label is at least its parent's.
//   - The total excess never grows, which bounds the size of the integers.
//
// One step. Take the root with excess that has the highest label, L. Search its tree's nodes of label L for a "merger
// arc", which is a residual arc to a node of label L − 1.
//   - If there is one, attach the tree to that node, and push the excess up to the new root. Split the tree at each arc
//     that cannot carry all of the excess.
//   - If there is none, give the searched nodes the label L + 1.
//   - If L > 0 and no node at all has the label L − 1, skip the search and discard the tree. It can reach no deficit
//     (the gap heuristic).
//
// Rounds (not in the paper). Raising labels by one at a time is slow on long paths. So the work is split into rounds,
// each about as long as a few graph searches.
//   - Every round starts with a global relabel, which sets each label to the exact distance.
//   - From round 2 on, a "sweep" follows. It pushes all excess along shortest paths, in one pass over the nodes.
//   - Rounds 2, 4, 8 and so on end with another relabel and sweep. This relabel skips arcs of small residual capacity.
//     That keeps a large excess from being split up among many short paths of small capacity.
//
// Running time. Without rounds the algorithm takes O(n²m) time. Rounds grow longer, so one of them is eventually long
// enough to finish. Nothing is recursive, so long paths need no deep stack.
#pragma once

#include <utility>

#include "residual_network.hpp"
#include "trimf/batches.hpp"
#include "trimf/progress.hpp"

namespace trimf::cut {

// Whether the caller needs only the minimum cut, or the flow too. The order in which the solver processes nodes affects
// the flow but not the cut. Keep that order for kFlow: release 1.1 and earlier stored "fill in a flow" without its
// result, so their records need the same flow again.
enum class SolveFor : std::uint8_t { kCut, kFlow };

// One run of the pseudoflow algorithm on a residual network. `Residual` is the integer type of residual capacities, and
// `Excess` that of the nodes' excesses.
template <class Residual, class Excess>
class Pseudoflow {
 public:
  using Network = ResidualNetwork<Residual, Excess>;

  Pseudoflow(Network& network, SolveFor goal)
      : network_(network),
        goal_(goal),
        arcs_(network.arcs.data()),
        node_count_(network.node_count()),
        label_(node_count_),
        bfs_order_(node_count_ + 1),
        nodes_(node_count_),
        buckets_(node_count_ + 1) {}

  // Changes the network's pseudoflow until no excess can reach a deficit.
  void run(const Progress& progress) {
    for (unsigned round = 1;; ++round) {
      global_relabel(1);
      if (round > 1) sweep();
      reset_forest();
      if (process_roots(round)) return;
      report(progress, round / (round + 6.0));
      // Rounds 2, 4, 8 and so on end with an extra relabel and sweep. The other rounds skip it.
      if (round == 1 || (round & (round - 1)) != 0) continue;
      global_relabel(std::max<Residual>(1, largest_push() / 2));
      sweep();
    }
  }

 private:
  // A round is the time between two global relabels. Its step limit starts at this factor times (residual arcs +
  // nodes). Values from 2 to 4 were measured to be about equally fast.
  static constexpr std::uint64_t kWorkPerRound = 3;
  // Replaces kWorkPerRound in the first round, if only the cut is wanted. This longer first round does most of the work
  // on a network with short paths, before a second global relabel is needed.
  static constexpr std::uint64_t kWorkInFirstRound = 5;

  using ResidualArc = typename Network::ResidualArc;

  struct TreeNode {
    Index parent;
    // The residual arc from this node to its parent.
    Index parent_arc;
    Index first_child;
    // This node's next sibling. A root has no siblings, so in a root this field links to the next root with the same
    // label.
    Index next_sibling;
    Index previous_sibling;
    // The arc at which find_merger_arc() resumes its scan of this node's arcs. The earlier arcs have been ruled out.
    Index current_arc;
    Index end_arc;
  };

  // The data for one label. `node_count` counts all the nodes with this label. The roots among them that have excess
  // form a linked list.
  struct Bucket {
    Index node_count;
    Index first_root;
    Index last_root;
  };
  static constexpr Bucket kEmptyBucket{0, kNone, kNone};

  // Processes the tree roots that have excess, until this round's work budget runs out. Returns true if no such root is
  // left, in which case the algorithm has finished.
  bool process_roots(unsigned round) {
    work_ = 0;
    const std::uint64_t visits = round == 1 && goal_ == SolveFor::kCut ? kWorkInFirstRound : kWorkPerRound + round / 16;
    const std::uint64_t budget = visits * (network_.arcs.size() + node_count_);
    repeat_while([&] { return process_until(std::min(budget, work_ + kBatch)) && work_ <= budget; });
    return is_finished_;
  }

  // Processes tree roots that have excess. Returns true once the step counter `work_` has passed the given limit.
  // Returns false if no root with excess is left.
  bool process_until(std::uint64_t work) {
    for (Index root = next_root(); root != kNone; root = next_root()) {
      process(root);
      if (work_ > work) return true;
    }
    is_finished_ = true;
    return false;
  }

  // Returns the largest amount that a single push could move: the maximum over all arcs of min(the tail's excess, the
  // residual capacity). It ignores nodes that are known to reach no deficit.
  [[nodiscard]] Residual largest_push() const {
    Excess largest = 0;
    for_each_index(node_count_, [&](Index node) {
      const Excess& excess = network_.excess[node];
      if (excess <= largest || label_[node] == node_count_) return;
      for (Index at = network_.first[node]; at < network_.first[node + 1]; ++at) {
        if (label_[arcs_[at].head] != node_count_)
          largest = std::max(largest, std::min<Excess>(excess, arcs_[at].residual));
      }
    });
    return static_cast<Residual>(largest);
  }

  // Sets each label to the node's exact distance to a deficit, by a backward breadth-first search. Only arcs with a
  // residual capacity of at least `min_residual` count.
  void global_relabel(const Residual& min_residual) {
    labelled_ = 0;
    for_each_index(node_count_, [&](Index node) {
      const bool has_deficit = network_.excess[node] < 0;
      label_[node] = has_deficit ? 0 : node_count_;
      bfs_order_[labelled_] = node;
      labelled_ += has_deficit ? 1 : 0;
    });
    Index next = 0;
    repeat_while([&] { return (next = label_neighbours(next, min_residual)) < labelled_; });
  }

  // Continues global_relabel()'s breadth-first search for up to kBatch nodes. `next` is the queue position at which to
  // start. Returns the position at which the following call must start.
  // NOLINTNEXTLINE(performance-unnecessary-value-param): a copy cannot alias the arcs, so it stays in a register
  Index label_neighbours(Index next, const Residual min_residual) {
    const Index unlabelled = node_count_;
    const ResidualArc* const arcs = arcs_;
    const Index* const first = network_.first.data();
    Index* const label = label_.data();
    Index* const queue = bfs_order_.data();
    Index count = labelled_;
    for (const std::size_t stop = next + kBatch; next < count && next < stop; ++next) {
      const Index node = queue[next];
      const Index next_label = label[node] + 1;
      for (const ResidualArc *arc = arcs + first[node], *end = arcs + first[node + 1]; arc < end; ++arc) {
        if (label[arc->head] != unlabelled || arcs[arc->reverse].residual < min_residual) continue;
        label[arc->head] = next_label;
        queue[count++] = arc->head;
      }
    }
    labelled_ = count;
    return next;
  }

  // Pushes excess to nodes one label lower, in a single pass. The farthest nodes go first, so that amounts that share a
  // path are pushed along it together.
  void sweep() {
    Excess* const excess = network_.excess.data();
    const Index* const first = network_.first.data();
    for_each_index(labelled_, [&](Index swept) {
      const Index node = bfs_order_[labelled_ - 1 - swept];
      if (excess[node] <= 0) return;
      const Index lower_label = label_[node] - 1;
      for (ResidualArc *arc = arcs_ + first[node], *end = arcs_ + first[node + 1]; arc < end && excess[node] > 0;
           ++arc) {
        if (label_[arc->head] != lower_label || arc->residual == 0) continue;
        const auto moved = static_cast<Residual>(std::min<Excess>(excess[node], arc->residual));
        push(*arc, moved);
        excess[node] -= moved;
        excess[arc->head] += moved;
      }
    });
  }

  void push(ResidualArc& arc, const Residual& amount) {
    arc.residual -= amount;
    arcs_[arc.reverse].residual += amount;
  }

  // Makes every node a tree of its own, and rebuilds `buckets_` from the current labels.
  void reset_forest() {
    const Index* const first = network_.first.data();
    top_bucket_ = labelled_ == 0 ? 0 : label_[bfs_order_[labelled_ - 1]];
    std::fill_n(buckets_.begin(), top_bucket_ + 1, kEmptyBucket);
    highest_label_ = 0;
    for_each_index(node_count_, [&](Index node) {
      if (label_[node] == node_count_) return;
      nodes_[node] = {kNone, kNone, kNone, kNone, kNone, first[node], first[node + 1]};
      ++buckets_[label_[node]].node_count;
      if (network_.excess[node] > 0) enqueue(node);
    });
  }

  // Adds a root with excess to its label's bucket.
  void enqueue(Index root) {
    const Index label = label_[root];
    if (label == node_count_) return;
    Bucket& bucket = buckets_[label];
    highest_label_ = std::max(highest_label_, label);
    if (goal_ == SolveFor::kCut) {
      // The cut does not depend on the order of the roots. So put the newest root first, while its tree is still
      // cached.
      nodes_[root].next_sibling = std::exchange(bucket.first_root, root);
      return;
    }
    nodes_[root].next_sibling = kNone;
    (bucket.first_root == kNone ? bucket.first_root : nodes_[bucket.last_root].next_sibling) = root;
    bucket.last_root = root;
  }

  // Takes the highest-labelled root with excess out of its bucket, and returns it. Returns kNone if there is none. A
  // root is skipped, and its tree discarded, if no node has the label just below the root's (the gap heuristic).
  Index next_root() {
    for (;;) {
      Bucket& bucket = buckets_[highest_label_];
      const Index root = bucket.first_root;
      if (root == kNone) {
        if (highest_label_ == 0) return kNone;
        --highest_label_;
        ++work_;
        continue;
      }
      bucket.first_root = nodes_[root].next_sibling;
      if (highest_label_ == 0 || buckets_[highest_label_ - 1].node_count > 0) return root;
      discard_tree(root);
    }
  }

  // Marks every node of the tree as unable to reach a deficit.
  void discard_tree(Index root) {
    for (Index node = root;;) {
      --buckets_[label_[node]].node_count;
      label_[node] = node_count_;
      if (nodes_[node].first_child != kNone) {
        node = nodes_[node].first_child;
        continue;
      }
      while (node != root && nodes_[node].next_sibling == kNone) node = nodes_[node].parent;
      if (node == root) return;
      node = nodes_[node].next_sibling;
    }
  }

  // Searches `root`'s tree depth first for a merger arc: a residual arc to a node one label lower. Only nodes with the
  // same label as `root` are searched. The first merger arc found is passed to merge(). A node without a merger arc is
  // relabelled, but only after its children, so that no child ever has a lower label than its parent.
  void process(Index root) {
    const Index label = label_[root];
    for (Index node = root;;) {
      if (const Index arc = find_merger_arc(node, label); arc != kNone) return merge(root, node, arc);
      Index child = nodes_[node].first_child;
      for (;;) {
        while (child != kNone && label_[child] != label) child = nodes_[child].next_sibling;
        if (child != kNone) break;
        relabel(node, label);
        if (node == root) return enqueue(root);
        child = nodes_[node].next_sibling;
        node = nodes_[node].parent;
      }
      node = child;
    }
  }

  // Returns the node's next residual arc to a node labelled `label` − 1, or kNone if there is none.
  Index find_merger_arc(Index node, Index label) {
    TreeNode& entry = nodes_[node];
    const Index start = entry.current_arc;
    const Index end = entry.end_arc;
    const Index lower_label = label - 1;
    Index at = start;
    while (at < end && (label_[arcs_[at].head] != lower_label || arcs_[at].residual == 0)) ++at;
    work_ += at - start + 1;
    entry.current_arc = at;
    return at < end ? at : kNone;
  }

  void relabel(Index node, Index label) {
    if (label == top_bucket_) buckets_[++top_bucket_] = kEmptyBucket;
    --buckets_[label].node_count;
    ++buckets_[label + 1].node_count;
    label_[node] = label + 1;
    nodes_[node].current_arc = network_.first[node];
  }

  void attach(Index child, Index parent, Index arc) {
    TreeNode& entry = nodes_[child];
    entry.parent = parent;
    entry.parent_arc = arc;
    entry.previous_sibling = kNone;
    entry.next_sibling = std::exchange(nodes_[parent].first_child, child);
    if (entry.next_sibling != kNone) nodes_[entry.next_sibling].previous_sibling = child;
  }

  void detach(Index child) {
    TreeNode& entry = nodes_[child];
    (entry.previous_sibling == kNone ? nodes_[entry.parent].first_child : nodes_[entry.previous_sibling].next_sibling) =
        entry.next_sibling;
    if (entry.next_sibling != kNone) nodes_[entry.next_sibling].previous_sibling = entry.previous_sibling;
    entry.parent = kNone;
  }

  // Attaches `root`'s tree to another tree. The residual arc `arc` leads from `node`, in `root`'s tree, to the other
  // tree. The parent pointers between `node` and `root` are reversed, so that the whole tree hangs from `arc`. Then the
  // excess of `root` is pushed up to the other tree's root.
  void merge(Index root, Index node, Index arc) {
    Index parent = arcs_[arc].head;
    while (node != root) {
      const Index old_parent = nodes_[node].parent;
      const Index reverse_arc = arcs_[nodes_[node].parent_arc].reverse;
      detach(node);
      attach(node, parent, arc);
      parent = std::exchange(node, old_parent);
      arc = reverse_arc;
    }
    attach(root, parent, arc);
    push_to_root(root);
  }

  // Pushes the node's excess up to its root. If an arc cannot carry it all, the tree is split there, and the arc's tail
  // becomes a root that keeps the remainder.
  void push_to_root(Index node) {
    Excess* const excess = network_.excess.data();
    Excess carried = std::exchange(excess[node], 0);
    for (Index parent = nodes_[node].parent; parent != kNone; node = std::exchange(parent, nodes_[parent].parent)) {
      ResidualArc& arc = arcs_[nodes_[node].parent_arc];
      if (carried > arc.residual) {
        excess[node] = carried - arc.residual;
        carried = arc.residual;
        detach(node);
        enqueue(node);
        if (carried == 0) return;
      }
      push(arc, static_cast<Residual>(carried));
      ++work_;
    }
    const bool was_queued = excess[node] > 0;
    excess[node] += carried;
    if (!was_queued && excess[node] > 0) enqueue(node);
  }

  Network& network_;
  SolveFor goal_;
  ResidualArc* arcs_;
  // The number of nodes, n. It is also the label of a node that can reach no deficit.
  Index node_count_;
  Buffer<Index> label_;
  // The first `labelled_` entries are the nodes that the last global relabel reached, nearest to a deficit first.
  Buffer<Index> bfs_order_;
  Buffer<TreeNode> nodes_;
  // One bucket per label. Those above `top_bucket_` are uninitialised, so the memory of unused labels is never touched.
  Buffer<Bucket> buckets_;
  Index top_bucket_ = 0;
  Index labelled_ = 0;
  Index highest_label_ = 0;
  std::uint64_t work_ = 0;
  bool is_finished_ = false;
};

}  // namespace trimf::cut
