#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace trimf {

using Node = std::uint32_t;
constexpr Node kNoNode = UINT32_MAX;

// A two-way map between node names and node indices. Nodes are indexed from 0, in the order in which they are added.
class NodeNames {
 public:
  NodeNames() = default;
  // Starts with `count` nodes named "1", "2" and so on, whose names take no memory.
  explicit NodeNames(Node count) : numbered_(count) {}

  [[nodiscard]] Node size() const { return numbered_ + static_cast<Node>(ends_.size()); }
  // Returns the number of nodes that the constructor NodeNames(count) created.
  [[nodiscard]] Node numbered_count() const { return numbered_; }
  [[nodiscard]] std::string name(Node node) const;
  // Returns the node with this name, or kNoNode if there is none.
  [[nodiscard]] Node find(std::string_view name) const;
  // Quickly looks up a node with a numeric name: 42 finds the node named "42". It may miss a node that exists, so a
  // caller that gets kNoNode must try find() next.
  [[nodiscard]] Node known_by_number(std::uint32_t number) const {
    return number < by_number_.size() ? by_number_[number] : kNoNode;
  }
  // Returns whether every name is a small whole number, with no sign or leading zero.
  [[nodiscard]] bool are_numbers() const { return hashed_count_ == 0; }
  // Returns the node's name without copying it. `node` must not be one of the numbered nodes that NodeNames(count)
  // creates, because their names are not stored.
  [[nodiscard]] std::string_view stored(Node node) const {
    const Node at = node - numbered_;
    const std::uint32_t start = at == 0 ? 0 : ends_[at - 1];
    return {characters_.data() + start, ends_[at] - start};
  }
  // Returns the node with this name, adding it if it is new. The caller must have trimmed white space from the name. An
  // empty name gives kNoNode.
  Node find_or_add(std::string_view name);
  // Adds a node that find() will not know, which is much quicker. The caller must make sure that its name is new.
  Node add_unindexed(std::string_view name);
  // Sizes the tables for about `count` names. It has no effect once there are nodes.
  void expect(std::size_t count);

 private:
  // An entry of the hash table, which uses linear probing. `key` holds the name itself if that has at most eight bytes,
  // and otherwise a hash of it. So a short name can be compared without reading any other memory.
  struct Slot {
    std::uint64_t key = 0;
    std::uint32_t length = 0;
    Node node = kNoNode;
  };

  Node add(std::string_view name);
  [[nodiscard]] std::size_t slot_of(std::string_view name, std::uint64_t key) const;
  [[nodiscard]] std::size_t home_slot(std::uint64_t key) const;
  void grow();

  // The number of nodes that the constructor NodeNames(count) created. They come first. Their names are "1", "2" and so
  // on, and are not stored.
  Node numbered_ = 0;
  // Maps a name that is a small number to its node. Most large files number their nodes, and an array is far quicker
  // than hashing.
  std::vector<Node> by_number_;
  // Names that are numbers below this limit go in `by_number_`, which grows on demand. All other names are hashed.
  std::size_t number_limit_ = 0;
  std::size_t hashed_count_ = 0;
  // The added names, concatenated, and the offset at which each one ends.
  std::string characters_;
  std::vector<std::uint32_t> ends_;
  std::vector<Slot> slots_ = std::vector<Slot>(16);
};

}  // namespace trimf
