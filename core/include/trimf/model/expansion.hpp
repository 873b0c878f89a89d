// Expands a network with several terminals or with node data into a plain one, which has one source, one sink and
// bounds on its arcs only. These are the standard transformations (Ahuja, Magnanti and Orlin, "Network Flows", sections
// 2.4 and 6.1):
//
//   given                                   added
//   several sources, or any with a supply   a super source, with an arc to each source whose capacity is its supply
//   several sinks, or any with a demand     a super sink, likewise
//   a node's capacity                       a second half of the node, from which its arcs leave, and an arc to it
//
// The user's own arcs and nodes keep their indices, and a split node's index is that of its first half. The added arcs
// follow in the order of their nodes, with a supply or a demand before a capacity. Stored edits and links depend on
// this order.
//
// An added arc carries the flow that balances its node. Its lower bound is 0 and can never move, and changing its flow
// costs nothing.
#pragma once

#include <memory>

#include "trimf/model/diagnostic.hpp"
#include "trimf/model/node_data.hpp"

namespace trimf {

struct Draft;

// An arc that stands for one amount of a node.
struct AddedArc {
  Node node;
  NodeField amount;
  FilePlace place;
};

// Relates an expanded network to the user's own.
struct Expansion {
  std::uint32_t own_arc_count = 0;
  Node own_node_count = 0;
  std::vector<AddedArc> arcs;
  // For each added node, the node whose second half it is, or kNoNode for the super source and the super sink.
  std::vector<Node> halves;
  // The user's sources and sinks, in ascending order, indexed by Role.
  std::array<std::vector<Node>, kRoles.size()> terminals;
  // A copy of NodeData::files.
  std::vector<std::string> files;
};

// Returns the plain network that `draft` stands for, which is `draft` itself if that is plain. The result may be
// invalid. Faults that it would not show, such as a source that is no node, are added to `errors`.
std::shared_ptr<const Draft> expand(std::shared_ptr<const Draft> draft, Diagnostics& errors, Diagnostics& warnings);

}  // namespace trimf
