#include "mark_changes.hpp"

#include <algorithm>

#include "phrases.hpp"
#include "trimf/cut/search.hpp"
#include "trimf/number/parse.hpp"

namespace trimf::teach {
namespace {

Amount gap(const Amount& a, const Amount& b) {
  return a.is_infinite() || b.is_infinite() ? Amount::infinity() : std::max(a - b, b - a);
}

// An amount that the student has really changed.
struct Entry {
  Edge edge;
  Field field;
  Amount old_value;
  Amount value;
};

class ChangeMarker {
 public:
  ChangeMarker(const Instance& instance, const Question& question)
      : instance_(instance),
        question_(question),
        is_repair_(question.problem == Problem::kRepair),
        say_(instance, question) {}

  Mark run(const Answer& answer) {
    for (const auto& [edge, text] : answer.values) {
      if (const std::string fault = take(edge, text); !fault.empty()) return {false, fault, {}, {edge}};
    }
    if (const std::vector<Edge> path = open_path(nullptr); !path.empty()) return still_open(path);
    const Amount cost = own_cost();
    const Objective& objective = question_.objective;
    const Amount margin = objective.is_exact() ? 1 : Amount(1) + Amount::decimal(1, -9);
    const bool is_least = cost <= solve(instance_, question_).cost * margin;
    const std::string start = is_repair_ ? "Feasible" : "The flow is maximum";
    Mark result{is_least, is_least ? join({start, ", at the least cost: ", shown_cost(cost, objective), "."})
                                   : join({start, is_repair_ ? ", but costs " : ", but that costs ",
                                           shown_cost(cost, objective), ", and less is possible."})};
    for (const Entry& entry : entries_) remark_on(entry, result);
    return result;
  }

 private:
  [[nodiscard]] std::string name(const Entry& entry) const { return say_.symbol(entry.edge.arc(), entry.field); }
  [[nodiscard]] Amount flow(Edge edge) const { return instance_.amount(edge.arc(), Field::kFlow); }
  [[nodiscard]] EdgeFacts facts(Edge edge) const { return edge_facts(instance_, question_, edge); }
  [[nodiscard]] Amount weight(Edge edge) const {
    return instance_.amount(edge.arc(),
                            is_repair_ ? allowance_weight_field(edge.side()) : bound_weight_field(edge.side()));
  }

  // Says what forbids the value; empty where nothing does.
  std::string take(Edge edge, const std::string& text) {
    if (trimmed(text).empty()) return "";
    const Field field = is_repair_ ? allowance_field(edge.side()) : bound_field(edge.side());
    const auto [value, fault] = parse_amount(text);
    const Entry entry{edge, field, is_repair_ ? facts(edge).allowance : instance_.amount(edge.arc(), field), value};
    if (fault != NumberFault::kNone) return join({name(entry), ": ", explain_fault(text), "."});
    if (value == entry.old_value) return "";
    if (value < 0) return name(entry) + " cannot be negative.";
    if (std::any_of(entries_.begin(), entries_.end(), [&](const Entry& other) { return other.edge == edge; }))
      return name(entry) + " is given twice.";
    entries_.push_back(entry);
    if (weight(edge).is_infinite() || (question_.objective.fixed_lower && !edge.is_forward()))
      return name(entry) + " is locked.";
    return is_repair_ ? "" : fault_in_bound(entry);
  }

  [[nodiscard]] std::string fault_in_bound(const Entry& entry) const {
    const bool forward = entry.edge.is_forward();
    if (forward ? entry.value < flow(entry.edge) : entry.value > flow(entry.edge)) {
      return join({name(entry), " = ", shown(entry.value), forward ? " is below" : " is above", " the flow, ",
                   shown(flow(entry.edge)), ", which has to stay feasible."});
    }
    const bool tightens = forward == (entry.value < entry.old_value);
    const Amount moved = gap(entry.value, entry.old_value);
    const Amount allowance = facts(entry.edge).allowance;
    if (!tightens || (moved <= allowance && !moved.is_infinite())) return "";
    if (moved.is_infinite()) return name(entry) + " is unlimited, and no change closes it.";
    return join({name(entry), " moves by ", shown(moved), ", but its allowance is only ", shown(allowance), "."});
  }

  // A path that the changes leave open, with `undone` left out of them.
  [[nodiscard]] std::vector<Edge> open_path(const Entry* undone) const {
    auto changed = std::make_shared<Draft>(instance_.data());
    for (const Entry& entry : entries_) {
      if (&entry != undone) static_cast<void>(changed->column(entry.field).set_amount(entry.edge.arc(), entry.value));
    }
    const Validation validation = validate(std::move(changed));
    const PricedEdges open = price_edges(
        validation.valid(), {question_.problem, {Distance::kHammingSum, 1, question_.objective.fixed_lower}});
    return open.named(cut::search(open.graph).path);
  }

  [[nodiscard]] Mark still_open(const std::vector<Edge>& path) const {
    Mark result{false,
                join({is_repair_ ? "This path still blocks: " : "More flow still fits along ", say_.path(path), "."}),
                {},
                path};
    for (const Entry& entry : entries_) {
      const Amount slack = facts(entry.edge).slack;
      if (std::find(path.begin(), path.end(), entry.edge) == path.end() || slack.is_infinite()) continue;
      result.remarks.push_back(
          is_repair_
              ? join({"The allowance ", name(entry), " is still ", shown(slack - entry.value), " short."})
              : join({name(entry), " is still ", shown(gap(entry.value, flow(entry.edge))), " away from the flow."}));
    }
    return result;
  }

  [[nodiscard]] Amount own_cost() const {
    Amount cost;
    for (const Entry& entry : entries_) {
      Amount price = price_of(question_.objective, weight(entry.edge), gap(entry.value, entry.old_value));
      if (price.is_infinite()) return price;
      cost = question_.objective.is_sum() ? cost + price : std::max(cost, price);
    }
    return cost;
  }

  void remark_on(const Entry& entry, Mark& result) const {
    const Amount slack = facts(entry.edge).slack;
    if (open_path(&entry).empty()) {
      result.remarks.push_back(join({"The change to ", name(entry), " is needless: no path opens without it."}));
    } else if (is_repair_ && entry.value > slack) {
      result.remarks.push_back(
          join({name(entry), " is raised further than it has to be: ", shown(slack), " is enough."}));
    }
  }

  const Instance& instance_;
  const Question& question_;
  bool is_repair_;
  Phrases say_;
  std::vector<Entry> entries_;
};

}  // namespace

Mark mark_changes(const Instance& instance, const Question& question, const Answer& answer) {
  return ChangeMarker(instance, question).run(answer);
}

}  // namespace trimf::teach
