#include "trimf/model/expansion.hpp"

#include "trimf/batches.hpp"
#include "trimf/model/scaled.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// The total flow into and out of each node, over the user's own arcs. A flow that is not a number counts as 0.
class NodeFlows {
 public:
  explicit NodeFlows(const Draft& draft) : in_(draft.nodes.size()), out_(draft.nodes.size()) {
    const Scale scale(draft);
    denominator_ = scale.amounts();
    while (power_of_ten(places_) < denominator_) ++places_;
    is_decimal_ = power_of_ten(places_) == denominator_ && places_ <= int{Cell::kMaxPlaces};
    const ScaledColumn<Integer> flows(draft.column(Field::kFlow), scale.extent(Field::kFlow), denominator_, 0);
    for_each_index(draft.arc_count(), [&](Arc arc) {
      if (draft.from[arc] == kNoNode || draft.to[arc] == kNoNode) return;
      const Integer flow = flows[arc];
      out_[draft.from[arc]] += flow;
      in_[draft.to[arc]] += flow;
    });
  }

  // Gives an added arc the flow that balances its node.
  void balance(Arc arc, const AddedArc& added, bool is_source, Draft& plain) const {
    const Integer& in = in_[added.node];
    const Integer& out = out_[added.node];
    const Integer net = added.amount == NodeField::kSupply ? out - in : in - out;
    set(arc, added.amount == NodeField::kCapacity ? (is_source ? out : in) : net, plain);
  }

 private:
  void set(Arc arc, const Integer& scaled, Draft& plain) const {
    constexpr int kCellBits = 56;
    Column& column = plain.column(Field::kFlow);
    if (is_decimal_ && scaled >= 0 && scaled.bit_length() <= kCellBits) {
      std::int64_t digits = scaled.to_int64();
      int places = places_;
      for (; places > 0 && digits % 10 == 0; --places) digits /= 10;
      column.set_cell(arc, Cell::of(digits, places));
    } else if (!column.set_amount(arc, {scaled, denominator_})) {
      refuse_past_limit("The total flow at a node", limits::kDigits, "digits");
    }
  }

  std::vector<Integer> in_;
  std::vector<Integer> out_;
  Integer denominator_;
  // If `is_decimal_`, the denominator is 10 to the power `places_`.
  int places_ = 0;
  bool is_decimal_ = false;
};

// Counts the nodes that one warning is about, and remembers the first.
struct NodeTally {
  Node first = kNoNode;
  std::size_t count = 0;

  void add(Node node) {
    if (count++ == 0) first = node;
  }
};

class Expander {
 public:
  Expander(const Draft& draft, Diagnostics& errors, Diagnostics& warnings)
      : own_(draft), data_(draft.node_data), errors_(errors), warnings_(warnings) {}

  std::shared_ptr<const Draft> run() && {
    expansion_->own_arc_count = own_.arc_count();
    expansion_->own_node_count = own_.nodes.size();
    expansion_->files = data_.files;
    for (const Role role : kRoles) mark_named(role);
    for_each_index(own_.nodes.size(), [&](Node node) { classify(node); });
    warn_of(netted_, " has both a supply and a demand, so their difference is used.");
    warn_of(unused_[0], " has a supply, but is not chosen as a source, so its supply is not used.");
    warn_of(unused_[1], " has a demand, but is not chosen as a sink, so its demand is not used.");
    copy_own_network();
    for (const Role role : kRoles) add_super_terminal(role);
    for_each_index(own_.nodes.size(), [&](Node node) { add_arcs_of(node); });
    for_each_index(own_.arc_count(), [&](Arc arc) {
      if (Node& tail = plain_->from[arc]; tail != kNoNode) tail = exits_[tail];
    });
    weigh_added_arcs(Field::kBetaWeight, Cell::of(0, Cell::kInfinite));
    weigh_added_arcs(Field::kFlowWeight, Cell::of(0, 0));
    for (const Role role : kRoles) name_terminal(role);
    if (!own_.column(Field::kFlow).is_blank()) balance_nodes();
    plain_->expansion = std::move(expansion_);
    return std::move(plain_);
  }

 private:
  // Marks the terminals that the user has named.
  void mark_named(Role role) {
    const std::vector<std::string> names = own_.terminals(role);
    is_named_[index(role)] = !names.empty();
    for (const std::string& name : names) {
      const Node node = own_.nodes.find(name);
      const bool is_both = node != kNoNode && roles_[node] && roles_[node] != role;
      if (node != kNoNode && !is_both) {
        roles_[node] = role;
        continue;
      }
      errors_.add({.message = join({"The ", role_name(role), " ", in_quotes(name),
                                    is_both ? " is also a source." : " is not a node of the network."}),
                   .field = std::string(role_name(role))});
      has_bad_name_[index(role)] = true;
    }
  }

  // Returns whether the node's supply or demand is the only one of the two, and is not negative.
  [[nodiscard]] bool stands_alone(Node node, NodeField amount) const {
    return data_.has(node, amount) && !data_.has(node, opposite_of(amount)) &&
           data_.column(amount).cell(node).tag() != Cell::kOther;
  }

  // Returns whether the node's cell is `inf` or is not a number. Such a cell is passed on as it is.
  [[nodiscard]] bool is_not_finite(Node node, NodeField amount) const {
    const unsigned tag = data_.column(amount).cell(node).tag();
    return tag == Cell::kInfinite || tag == Cell::kFaulty;
  }

  // Returns the node's supply less its demand, or the reverse. Both must be finite.
  [[nodiscard]] Amount net(Node node, NodeField amount) const {
    return data_.column(amount).amount(node).value_or(0) - data_.column(opposite_of(amount)).amount(node).value_or(0);
  }

  // Returns the role that the node's supply and demand give it.
  [[nodiscard]] std::optional<Role> role_by_amounts(Node node) const {
    if (!data_.has(node, NodeField::kSupply) && !data_.has(node, NodeField::kDemand)) return std::nullopt;
    for (const Role role : kRoles) {
      if (stands_alone(node, amount_of(role)) || is_not_finite(node, amount_of(role))) return role;
    }
    const Amount supply = net(node, NodeField::kSupply);
    return supply == 0 ? std::nullopt : std::optional(supply > 0 ? Role::kSource : Role::kSink);
  }

  // Decides whether the node is a terminal, and whether it is split.
  void classify(Node node) {
    if (const std::optional<Role> role = role_by_amounts(node)) {
      if (!roles_[node] && !is_named_[index(*role)]) roles_[node] = role;
      is_limited_[node] = roles_[node] == role;
      if (is_limited_[node]) has_limits_[index(*role)] = true;
      if (!is_limited_[node]) unused_[index(*role)].add(node);
    }
    if (data_.has(node, NodeField::kSupply) && data_.has(node, NodeField::kDemand)) netted_.add(node);
    if (const std::optional<Role> role = roles_[node]) expansion_->terminals[index(*role)].push_back(node);
    if (is_split(node)) ++split_count_;
  }

  [[nodiscard]] bool is_closed(Node node) const { return !roles_[node] && data_.has(node, NodeField::kNoThrough); }
  [[nodiscard]] bool is_split(Node node) const { return data_.has(node, NodeField::kCapacity) || is_closed(node); }

  void warn_of(const NodeTally& nodes, std::string_view what) {
    if (nodes.count == 0) return;
    const std::string name = own_.nodes.name(nodes.first);
    warnings_.add(
        {.message = join({in_quotes(name), what,
                          nodes.count > 1 ? " The same holds for " + grouped(nodes.count - 1) + " more." : ""}),
         .node = name});
  }

  void copy_own_network() {
    const auto& [sources, sinks] = expansion_->terminals;
    const std::size_t added = split_count_ + sources.size() + sinks.size();
    expansion_->arcs.reserve(added);
    plain_->name = own_.name;
    plain_->nodes = own_.nodes;
    plain_->guessed_headings = own_.guessed_headings;
    plain_->expect_arcs(own_.arc_count() + added);
    plain_->from = own_.from;
    plain_->to = own_.to;
    plain_->lines = own_.lines;
    for (const Field field : kAmountFields) plain_->column(field).assign(own_.column(field));
  }

  // Adds a node with this name, or with as many primes after it as make it new.
  Node add_node(std::string name, Node half_of) {
    while (!own_.nodes.are_numbers() && own_.nodes.find(name) != kNoNode) name += "′";
    expansion_->halves.push_back(half_of);
    // Only the source and the sink are ever looked up by name.
    const bool may_be_terminal = half_of == kNoNode || (roles_[half_of] == Role::kSink && supers_[1] == kNoNode);
    return may_be_terminal ? plain_->nodes.find_or_add(name) : plain_->nodes.add_unindexed(name);
  }

  void add_super_terminal(Role role) {
    if (has_limits_[index(role)] || has_bad_name_[index(role)] || expansion_->terminals[index(role)].size() > 1)
      supers_[index(role)] = add_node(role == Role::kSource ? "all sources" : "all sinks", kNoNode);
  }

  void name_terminal(Role role) {
    const std::vector<Node>& own = expansion_->terminals[index(role)];
    Node node = supers_[index(role)];
    if (node == kNoNode && !own.empty()) node = role == Role::kSource ? own.front() : exits_[own.front()];
    if (node != kNoNode) plain_->set_terminals(role, {plain_->nodes.name(node)});
  }

  void add_arcs_of(Node node) {
    const Node exit = exits_[node] = is_split(node) ? add_node(own_.nodes.name(node) + " (out)", node) : node;
    if (const std::optional<Role> role = roles_[node]; role && supers_[index(*role)] != kNoNode) {
      const Node super = supers_[index(*role)];
      const NodeField amount = amount_of(*role);
      set_limit(role == Role::kSource ? add_arc(super, node, node, amount) : add_arc(exit, super, node, amount), node,
                amount);
    }
    if (exit == node) return;
    const Arc arc = add_arc(node, exit, node, NodeField::kCapacity);
    Column& capacities = plain_->column(Field::kCapacity);
    is_closed(node) ? capacities.set_cell(arc, Cell::of(0, 0))
                    : capacities.copy_cell(arc, data_.column(NodeField::kCapacity), node);
  }

  Arc add_arc(Node tail, Node head, Node node, NodeField amount) {
    const Arc arc = plain_->add_arc(tail, head);
    expansion_->arcs.push_back({node, amount, data_.place(node, amount)});
    if (data_.has(node, delta_of(amount)))
      plain_->column(Field::kDelta).copy_cell(arc, data_.column(delta_of(amount)), node);
    return arc;
  }

  void weigh_added_arcs(Field field, Cell weight) {
    Column& column = plain_->column(field);
    if (column.cells().empty()) {
      column = Column::tail_filled(own_.arc_count(), expansion_->arcs.size(), weight);
    } else {
      column.append(own_.arc_count(), std::vector(expansion_->arcs.size(), weight));
    }
  }

  // Sets the capacity of a terminal's arc to the terminal's supply or demand, or to `inf` if it has none.
  void set_limit(Arc arc, Node node, NodeField amount) {
    Column& capacities = plain_->column(Field::kCapacity);
    if (!is_limited_[node]) return capacities.set_cell(arc, Cell::of(0, Cell::kInfinite));
    if (stands_alone(node, amount) || is_not_finite(node, amount))
      return capacities.copy_cell(arc, data_.column(amount), node);
    capacities.set_text(arc, to_text(net(node, amount)));
  }

  void balance_nodes() {
    const NodeFlows flows(own_);
    for_each_index(expansion_->arcs.size(), [&](std::size_t nth) {
      const AddedArc& added = expansion_->arcs[nth];
      flows.balance(own_.arc_count() + nth, added, roles_[added.node] == Role::kSource, *plain_);
    });
  }

  template <class Value>
  using PerRole = std::array<Value, kRoles.size()>;

  const Draft& own_;
  const NodeData& data_;
  Diagnostics& errors_;
  Diagnostics& warnings_;
  std::shared_ptr<Draft> plain_ = std::make_shared<Draft>();
  std::shared_ptr<Expansion> expansion_ = std::make_shared<Expansion>();
  std::vector<std::optional<Role>> roles_ = std::vector<std::optional<Role>>(own_.nodes.size());
  // For each node, whether it is a source with a supply or a sink with a demand.
  std::vector<bool> is_limited_ = std::vector<bool>(own_.nodes.size());
  // For each node, the node from which its arcs leave: its second half, or the node itself.
  std::vector<Node> exits_ = std::vector<Node>(own_.nodes.size());
  std::size_t split_count_ = 0;
  PerRole<Node> supers_ = {kNoNode, kNoNode};
  PerRole<bool> is_named_{};
  PerRole<bool> has_bad_name_{};
  PerRole<bool> has_limits_{};
  PerRole<NodeTally> unused_;
  NodeTally netted_;
};

}  // namespace

std::shared_ptr<const Draft> expand(std::shared_ptr<const Draft> draft, Diagnostics& errors, Diagnostics& warnings) {
  return draft->is_plain() ? std::move(draft) : Expander(*draft, errors, warnings).run();
}

}  // namespace trimf
