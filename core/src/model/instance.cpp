#include "trimf/model/instance.hpp"

#include <algorithm>

#include "reach.hpp"
#include "trimf/batches.hpp"
#include "trimf/model/edge.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Flows exported by other programs are often rounded. So a flow may violate a bound, or conservation at a node, by up
// to (largest flow) / kToleranceDivisor. Such a violation gives a warning and not an error.
constexpr std::int64_t kToleranceDivisor = 1'000'000'000;

// Returns what is wrong with one cell, regardless of the other cells, or an empty string if nothing is.
std::string cell_fault(const Draft& draft, Arc arc, Field field) {
  const Column& column = draft.column(field);
  const Cell cell = column.cell(arc);
  if (cell.tag() == Cell::kFaulty) return explain_fault(column.text(arc));
  if (cell.tag() == Cell::kEmpty && field == Field::kCapacity) return "is missing";
  if (cell.tag() == Cell::kInfinite && !may_be_infinite(field)) return "cannot be inf";
  // A negative flow is not reported here. It may be a rounding error, so it is compared with the lower bound later.
  if (cell.tag() == Cell::kOther && field != Field::kFlow && column.others()[cell.payload()] < 0) {
    return shortened(column.text(arc)) + " is negative";
  }
  return "";
}

// Returns what is wrong with the flow at a node: `size` is above the node's `amount`, or goes the wrong way.
std::string node_flow_fault(NodeField amount, bool is_negative, std::string_view size, std::string_view limit) {
  if (amount == NodeField::kCapacity) return join({size, " flows through the node, and at most ", limit, " may"});
  const bool is_source = amount == NodeField::kSupply;
  const std::string net =
      join({size, is_source != is_negative ? " more flows out than in" : " more flows in than out"});
  if (is_negative) return join({net, ", though the node is a ", is_source ? "source" : "sink"});
  return join({net, is_source ? ", which a supply of " : ", which is above the demand of ", limit,
               is_source ? " cannot cover" : ""});
}

bool has_fractions(const Column& column, const ColumnExtent& extent) {
  const auto& tags = extent.has_tag;
  return std::any_of(tags.begin() + 1, tags.begin() + Cell::kMaxPlaces + 1, [](bool has) { return has; }) ||
         std::any_of(column.others().begin(), column.others().end(), [](const Amount& a) { return !a.is_whole(); });
}

}  // namespace

// Checks a Draft (a network as it was typed or read) for invalid cells, violated bounds and violated flow conservation.
// If there are no errors, it builds an Instance from the Draft.
class Validator {
 public:
  explicit Validator(std::shared_ptr<const Draft> draft) {
    result_.network = expand(std::move(draft), result_.errors, result_.warnings);
    instance_.reset(new Instance(result_.network));
    if (has_fractions(data().column(Field::kFlow), instance_->scale().extent(Field::kFlow))) {
      largest_rounded_flow_ = instance_->scale().largest(Field::kFlow);
    }
  }

  // Runs the checks. If `with_flow` is false, it skips all those that involve the flow.
  Validation run(bool with_flow) && {
    check_terminals();
    has_bad_cell_.resize(data().nodes.size());
    for (const Field field : kAmountFields) {
      if (may_have_faults(field) && (with_flow || field != Field::kFlow)) fields_to_check_.push_back(field);
    }
    instance_->narrow() != nullptr ? check_arcs(*instance_->narrow(), with_flow)
                                   : check_arcs(instance_->wide(), with_flow);
    if (with_flow && !column(Field::kFlow).is_blank()) {
      clamp_rounded_flows();
      const bool sums_fit = (instance_->scale().largest(Field::kFlow) * data().arc_count()).bit_length() < 63;
      const auto* const narrow = sums_fit ? instance_->narrow() : nullptr;
      narrow != nullptr ? check_balance((*narrow)[Field::kFlow]) : check_balance(column(Field::kFlow));
    }
    if (result_.errors.count() > 0) return std::move(result_);
    // warn_of_tiny_shortfalls() looks for differences that lie strictly between 0 and the rounding tolerance. The
    // amounts are scaled to integers, so there can be none unless the scaled tolerance is above 1.
    if (largest_rounded_flow_ > kToleranceDivisor) warn_of_tiny_shortfalls();
    if (with_flow) warn_if_disconnected();
    result_.instance = std::move(instance_);
    return std::move(result_);
  }

 private:
  [[nodiscard]] const Draft& data() const { return instance_->data(); }
  [[nodiscard]] const ScaledColumn<Integer>& column(Field field) const { return instance_->wide()[field]; }
  [[nodiscard]] std::string unscaled(const Integer& value) const {
    return to_text(Amount(value, instance_->scale().amounts()));
  }
  [[nodiscard]] bool is_tolerated(const Integer& gap) const { return gap * kToleranceDivisor <= largest_rounded_flow_; }

  // Returns whether the field's column may contain an invalid cell. If not, it need not be checked cell by cell.
  [[nodiscard]] bool may_have_faults(Field field) const {
    const auto& has = instance_->scale().extent(field).has_tag;
    const bool has_empty = has[Cell::kEmpty] || data().column(field).cells().size() < data().arc_count();
    return has[Cell::kFaulty] || has[Cell::kOther] || (has[Cell::kInfinite] && !may_be_infinite(field)) ||
           (has_empty && field == Field::kCapacity);
  }

  void check_terminals() {
    const auto check = [&](const std::string& role, const std::string& name, Node node) {
      if (node != kNoNode) return;
      result_.errors.add({.message = name.empty()
                                         ? join({"Nothing tells which node is the ", role, "."})
                                         : join({"The ", role, " ", in_quotes(name), " is not a node of the network."}),
                          .field = role});
    };
    check("source", data().source, instance_->source());
    check("sink", data().sink, instance_->sink());
    if (instance_->source() != kNoNode && instance_->source() == instance_->sink()) {
      result_.errors.add(
          {.message = join({"The source and the sink are both ", in_quotes(data().sink), "; they must differ."}),
           .field = "sink"});
    }
  }

  // Reports the arc's bad cells. Returns whether its bounds and flow are valid numbers, and so can be compared.
  bool check_cells(Arc arc) {
    const Node from = data().from[arc];
    const Node to = data().to[arc];
    bool comparable = true;
    bool flow_known = from != kNoNode && to != kNoNode;
    const auto fault = [&](Field field, std::string_view what) {
      result_.errors.add_lazily([&] {
        if (data().added(arc) != nullptr) return data().at_cell(arc, field, what);
        return data().at_cell(arc, field, join({heading(field), " ", what, data().guess_remark({field})}));
      });
    };
    if (from == kNoNode) fault(Field::kFrom, "is missing");
    if (to == kNoNode) fault(Field::kTo, "is missing");
    for (const Field field : fields_to_check_) {
      const std::string what = cell_fault(data(), arc, field);
      if (what.empty()) continue;
      fault(field, what);
      comparable = comparable && field > Field::kFlow;
      flow_known = flow_known && field != Field::kFlow;
    }
    if (!flow_known && from != kNoNode) has_bad_cell_[from] = true;
    if (!flow_known && to != kNoNode) has_bad_cell_[to] = true;
    return comparable;
  }

  template <class Int>
  void check_arcs(const ScaledColumns<Int>& columns, bool with_flow) {
    const Draft& draft = data();
    const bool has_bounds = !columns[Field::kLower].is_blank() || !columns[Field::kFlow].is_blank();
    for_each_index(draft.arc_count(), [&](Arc arc) {
      const bool needs_no_check = fields_to_check_.empty() && draft.from[arc] != kNoNode && draft.to[arc] != kNoNode;
      if (!(needs_no_check || check_cells(arc)) || !has_bounds) return;
      const Int lower = columns[Field::kLower][arc];
      const Int capacity = columns[Field::kCapacity][arc];
      const Int flow = columns[Field::kFlow][arc];
      const bool bounded = !columns[Field::kCapacity].is_infinite(arc);
      if (bounded && lower > capacity) {
        report_crossed_bounds(arc);
      } else if (with_flow && flow < lower) {
        report_out_of_bounds(arc, Field::kLower, " is below the lower bound ");
      } else if (with_flow && bounded && flow > capacity) {
        report_out_of_bounds(arc, Field::kCapacity, " is above the capacity ");
      }
    });
  }

  void report_crossed_bounds(Arc arc) {
    result_.errors.add_lazily([&] {
      return data().at_cell(
          arc, Field::kLower,
          join({"lower bound ", unscaled(column(Field::kLower)[arc]), " is above the capacity ",
                unscaled(column(Field::kCapacity)[arc]), data().guess_remark({Field::kLower, Field::kCapacity})}));
    });
  }

  // Reports a flow that violates `bound`: as a warning if the gap is within the rounding tolerance, and otherwise as an
  // error.
  void report_out_of_bounds(Arc arc, Field bound, std::string_view relation) {
    const Integer flow = column(Field::kFlow)[arc];
    const AddedArc* const added = data().added(arc);
    // An added arc's flow is the sum of others, which have been reported if they are invalid or negative.
    if (added != nullptr && (has_bad_cell_[data().from[arc]] || has_bad_cell_[data().to[arc]] ||
                             has_bad_cell_[added->node] || (added->amount == NodeField::kCapacity && flow < 0)))
      return;
    const bool tolerated = is_tolerated(magnitude(flow - column(bound)[arc]));
    if (tolerated) rounded_.emplace_back(arc, bound);
    if (!tolerated) ++result_.flow_faults.out_of_bounds;
    if (!tolerated && flow < 0 && added == nullptr) ++result_.flow_faults.negative;
    (tolerated ? result_.warnings : result_.errors).add_lazily([&] {
      const std::string limit = unscaled(column(bound)[arc]);
      return data().at_cell(
          arc, Field::kFlow,
          join({added != nullptr ? node_flow_fault(added->amount, flow < 0, unscaled(magnitude(flow)), limit)
                                 : join({"flow ", unscaled(flow), relation, limit}),
                tolerated ? " by a rounding error, so it is taken as the bound"
                          : data().guess_remark({Field::kFlow, bound})}));
    });
  }

  // Moves each flow that is out of bounds by only a rounding error onto the bound that it violates. This is done in a
  // copy of the network, so the user's own numbers are never rewritten.
  void clamp_rounded_flows() {
    if (rounded_.empty()) return;
    const Integer old_scale = instance_->scale().amounts();
    auto copy = std::make_shared<Draft>(data());
    for (const auto& [arc, bound] : rounded_) copy->set_text(arc, Field::kFlow, data().text(arc, bound));
    instance_.reset(new Instance(std::move(copy)));
    largest_rounded_flow_ = largest_rounded_flow_ * instance_->scale().amounts() / old_scale;
  }

  template <class Int>
  void check_balance(const ScaledColumn<Int>& flows) {
    const Draft& draft = data();
    const Node source = instance_->source();
    // The source and the sink are exempt from conservation, so it cannot be checked unless both are known.
    if (source == kNoNode || instance_->sink() == kNoNode) return;
    std::vector<Int> in(draft.nodes.size());
    std::vector<Int> out(draft.nodes.size());
    for_each_index(draft.arc_count(), [&](Arc arc) {
      if (draft.from[arc] == kNoNode || draft.to[arc] == kNoNode) return;
      const Int flow = flows[arc];
      out[draft.from[arc]] += flow;
      in[draft.to[arc]] += flow;
    });
    instance_->flow_value_ = Amount(out[source] - in[source], instance_->scale().amounts());
    for (Node node = 0; node < in.size(); ++node) {
      if (in[node] != out[node] && node != source && node != instance_->sink() && !has_bad_cell_[node])
        report_imbalance(node, in[node], out[node]);
    }
    for (Node node = 0; result_.flow_faults.unbalanced > 0 && node < draft.own_node_count(); ++node) {
      if ((in[node] != 0 || out[node] != 0) && !is_terminal(node)) ++result_.flow_faults.checked_nodes;
    }
  }

  [[nodiscard]] bool is_terminal(Node node) const {
    if (!data().expansion) return node == instance_->source() || node == instance_->sink();
    const auto& [sources, sinks] = data().expansion->terminals;
    return std::binary_search(sources.begin(), sources.end(), node) ||
           std::binary_search(sinks.begin(), sinks.end(), node);
  }

  void report_imbalance(Node node, const Integer& in, const Integer& out) {
    const bool tolerated = is_tolerated(magnitude(in - out));
    if (!tolerated) ++result_.flow_faults.unbalanced;
    (tolerated ? result_.warnings : result_.errors).add_lazily([&] {
      const std::string name = data().own_name(node);
      return Diagnostic{
          .message = join({"node ", shortened(name), ": ", unscaled(in), " in, ", unscaled(out), " out",
                           tolerated ? ", let pass as a rounding error" : data().guess_remark({Field::kFlow})}),
          .node = name};
    });
  }

  // Warns if no path leads from the source to the sink, which usually means a mistake in the file. The flow is then
  // trivially maximum, so the solver's answer would not reveal the mistake.
  void warn_if_disconnected() {
    if (data().arc_count() == 0 || has_path(data(), instance_->source(), instance_->sink())) return;
    const auto named = [&](std::string_view role, Node node) {
      return data().own_node(node) == kNoNode ? join({"any ", role})
                                              : join({"the ", role, " ", in_quotes(data().own_name(node))});
    };
    result_.warnings.add(
        {.message = join({"No arcs join ", named("source", instance_->source()), " to ",
                          named("sink", instance_->sink()), ". Check the nodes' names and the arcs' directions."}),
         .node = data().sink});
  }

  // Warns of each edge whose residual capacity exceeds its allowance (how far its bound may move) by less than the
  // rounding tolerance. Such an edge cannot be saturated, but perhaps only because the input's flow was rounded.
  void warn_of_tiny_shortfalls() {
    const EdgeRules<Integer> rules(instance_->wide(), false);
    for (Arc arc = 0; arc < data().arc_count(); ++arc) {
      for (const Side side : kSides) {
        const Edge edge(arc, side);
        if (rules.has_infinite_residual(edge) || !rules.stays_open(edge)) continue;
        const Integer shortfall = rules.shortfall(edge);
        if (shortfall * kToleranceDivisor >= largest_rounded_flow_) continue;
        result_.warnings.add_lazily([&] {
          return data().at_cell(arc, allowance_field(side),
                                join({"the ", side_name(side), " edge stays open by only ", unscaled(shortfall),
                                      ", which may be a rounding error; it still counts as staying open"}));
        });
      }
    }
  }

  std::shared_ptr<Instance> instance_;
  Validation result_;
  // The largest flow on any arc, scaled to an integer. The tolerance for rounding errors is a billionth of this value.
  // If all the input's flows are whole numbers, they are taken to be exact, so this value and the tolerance are 0.
  Integer largest_rounded_flow_;
  std::vector<Field> fields_to_check_;
  // For each node, whether one of its arcs has an invalid flow or a missing end, so that its balance is unknown.
  std::vector<bool> has_bad_cell_;
  // The flows that are out of bounds by only a rounding error. Each entry holds the arc and the violated bound.
  std::vector<std::pair<Arc, Field>> rounded_;
};

Instance::Instance(std::shared_ptr<const Draft> data)
    : data_(std::move(data)),
      scale_(*data_),
      wide_(*data_, scale_),
      narrow_(scale_.is_narrow() ? std::make_unique<ScaledColumns<std::int64_t>>(*data_, scale_) : nullptr),
      source_(data_->nodes.find(data_->source)),
      sink_(data_->nodes.find(data_->sink)) {}

const Instance& Validation::valid() const& {
  if (!instance) throw Error(ErrorKind::kInvalid, errors);
  return *instance;
}

Validation validate(std::shared_ptr<const Draft> draft) { return Validator(std::move(draft)).run(true); }

Validation validate_ignoring_flow(std::shared_ptr<const Draft> draft) { return Validator(std::move(draft)).run(false); }

}  // namespace trimf
