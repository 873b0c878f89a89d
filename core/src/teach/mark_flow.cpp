// Marks a new flow in the order in which a student would check it: bounds, balance, blocking paths, cost.
#include "lesson.hpp"
#include "reroute_exercise.hpp"
#include "trimf/cut/search.hpp"
#include "trimf/number/parse.hpp"

namespace trimf::teach {
namespace {

class FlowMarker {
 public:
  FlowMarker(const Instance& instance, bool fixed_lower)
      : instance_(instance),
        data_(instance.data()),
        question_{.objective = {.fixed_lower = fixed_lower}},
        say_(instance, question_),
        moved_(instance.arc_count()) {}

  Mark run(const Answer& answer) {
    for (const auto& [edge, text] : answer.values) {
      if (const std::string fault = take(edge.arc(), text); !fault.empty())
        return {false, fault, {}, {edge}, Mistake::kForbiddenValue};
    }
    if (const std::vector<Node> nodes = out_of_balance(); !nodes.empty()) return unbalanced(nodes);
    if (const std::vector<Edge> path = blocking_path(true); !path.empty()) return still_blocked(path);
    Amount cost;
    for (Arc arc = 0; arc < moved_.size(); ++arc) {
      if (moved_[arc] != 0) cost += instance_.amount(arc, Field::kFlowWeight) * gap(moved_[arc], 0);
    }
    const Lesson lesson = lesson_of(Problem::kRepair);
    if (cost <= required_reroute(instance_, question_.objective.fixed_lower).cost)
      return {true, join({lesson.solved, shown(cost), "."})};
    return {
        false,       join({lesson.solved_dearly, shown(cost), ", and less is possible."}), {}, {}, Mistake::kNotLeast,
        Amount(1, 2)};
  }

 private:
  // Records a typed flow. Returns what forbids it, or an empty text where nothing does.
  std::string take(Arc arc, const std::string& text) {
    if (trimmed(text).empty()) return "";
    const std::string name = say_.symbol(arc, Field::kFlow);
    const auto [value, fault] = parse_amount(text);
    const auto own = [&](Field field) { return instance_.amount(arc, field); };
    if (fault != NumberFault::kNone) return join({name, ": ", explain_fault(text), "."});
    if (value == own(Field::kFlow)) return "";
    if (moved_[arc] != 0) return name + " is given twice.";
    if (value.is_infinite()) return name + " cannot be inf.";
    if (own(Field::kFlowWeight).is_infinite()) return name + " is frozen.";
    if (value > own(Field::kCapacity))
      return join({name, " = ", shown(value), " is above the capacity, ", shown(own(Field::kCapacity)), "."});
    if (value < own(Field::kLower))
      return join({name, " = ", shown(value), " is below the lower bound, ", shown(own(Field::kLower)), "."});
    moved_[arc] = value - own(Field::kFlow);
    return "";
  }

  [[nodiscard]] std::vector<Node> out_of_balance() const {
    std::vector<Amount> surplus(instance_.node_count());
    for (Arc arc = 0; arc < moved_.size(); ++arc) {
      surplus[data_.from[arc]] -= moved_[arc];
      surplus[data_.to[arc]] += moved_[arc];
    }
    std::vector<Node> nodes;
    for (Node node = 0; node < surplus.size(); ++node) {
      if (surplus[node] != 0 && node != instance_.source() && node != instance_.sink()) nodes.push_back(node);
    }
    return nodes;
  }

  [[nodiscard]] Mark unbalanced(const std::vector<Node>& nodes) const {
    Mark result{.reason = "", .mistake = Mistake::kOutOfBalance};
    Amount in;
    Amount out;
    for (Arc arc = 0; arc < moved_.size(); ++arc) {
      if ((data_.to[arc] == nodes.front()) == (data_.from[arc] == nodes.front())) continue;
      (data_.to[arc] == nodes.front() ? in : out) += instance_.amount(arc, Field::kFlow) + moved_[arc];
      result.edges.emplace_back(arc, Side::kForward);
    }
    result.reason = join({"The node ", say_.node(nodes.front()), " is out of balance: ", shown(in), " flows in and ",
                          shown(out), " flows out."});
    if (nodes.size() > 1)
      result.remarks.push_back(join({"Besides this one, ", counted(nodes.size() - 1, "node"), " to look at again."}));
    return result;
  }

  // Under the new flow.
  [[nodiscard]] EdgeFacts facts(Edge edge) const {
    EdgeFacts own = edge_facts(instance_, question_, edge);
    if (own.slack.is_infinite()) return own;
    own.slack += moved_[edge.arc()] * (edge.is_forward() ? -1 : 1);
    own.blocks = own.slack > own.allowance;
    return own;
  }

  [[nodiscard]] std::vector<Edge> blocking_path(bool with_backward) const {
    OpenEdges open{{instance_.node_count(), instance_.source(), instance_.sink(), {}}, {}};
    for (std::uint32_t id = 0; id < 2 * instance_.arc_count(); ++id) {
      const Edge edge = Edge::from_id(id);
      if (!facts(edge).blocks || !(edge.is_forward() || with_backward)) continue;
      open.graph.edges.push_back({edge.tail(data_), edge.head(data_)});
      open.edges.push_back(edge);
    }
    return open.named(cut::search(open.graph).path);
  }

  [[nodiscard]] Mark still_blocked(const std::vector<Edge>& path) const {
    Mark result{false, join({lesson_of(Problem::kRepair).path_left_open, say_.path(path), "."}), {}, path};
    result.mistake = blocking_path(false).empty() ? Mistake::kBackwardPathOpen : Mistake::kPathOpen;
    for (const Edge edge : path) {
      if (edge_facts(instance_, question_, edge).blocks) continue;
      result.remarks.push_back(
          join({"Your change makes ", say_.edge(edge), " block: its slack is now ", shown(facts(edge).slack),
                ", above its allowance of ", shown(facts(edge).allowance), "."}));
    }
    return result;
  }

  const Instance& instance_;
  const Draft& data_;
  Question question_;
  Phrases say_;
  // By arc: the new flow less the old.
  std::vector<Amount> moved_;
};

}  // namespace

Mark mark_flow(const Instance& instance, bool fixed_lower, const Answer& answer) {
  return FlowMarker(instance, fixed_lower).run(answer);
}

}  // namespace trimf::teach
