#include "trimf/edit/edits.hpp"

#include "trimf/number/parse.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Parses an amount that the user typed, and throws an Error if it is invalid or negative. `role` names the amount in
// the message, as in "The percentage".
Amount parse_argument(std::string_view role, std::string_view text, bool may_be_unlimited) {
  auto [value, fault] = parse_amount(text);
  if (fault != NumberFault::kNone) refuse(ErrorKind::kInvalid, join({role, " ", explain_fault(text), "."}));
  if (value < 0) refuse(ErrorKind::kInvalid, join({role, " cannot be negative."}));
  if (value.is_infinite() && !may_be_unlimited) refuse(ErrorKind::kInvalid, join({role, " cannot be inf."}));
  return value;
}

}  // namespace

void Patch::set(Arc arc, Field field, const Amount& value) {
  std::optional<Column>& column = columns_[index(field)];
  if (!column) column = draft_.column(field);
  if (column->set_amount(arc, value)) return;
  throw Error(ErrorKind::kLimit, draft_.at_cell(arc, field,
                                                join({"the new ", heading(field), " would be past the limit of ",
                                                      grouped(limits::kDigits), " digits"})));
}

void Patch::set(const AddedArc& arc, Field field, const Amount& value) {
  if (!node_data_) node_data_ = draft_.node_data;
  const NodeField changed = field == Field::kDelta ? delta_of(arc.amount) : arc.amount;
  if (!node_data_->column(changed).set_amount(arc.node, value))
    refuse_past_limit(join({"The new ", draft_.label(arc)}), limits::kDigits, "digits");
  // The arc's capacity is the difference between the node's supply and its demand.
  if (changed < NodeField::kCapacity) node_data_->set_text(arc.node, opposite_of(changed), "");
}

void Patch::swap_into(Draft& draft) {
  if (node_data_) std::swap(draft.node_data, *node_data_);
  for (const Field field : kAmountFields) {
    if (!columns_[index(field)]) continue;
    std::swap(draft.column(field), *columns_[index(field)]);
    std::swap(draft.guessed_headings[index(field)], guessed_headings_[index(field)]);
  }
}

void fill(const Draft& draft, Field field, std::string_view value, Patch& patch) {
  const Amount amount = parse_argument(join({"The ", heading(field)}), value, may_be_infinite(field));
  for (Arc arc = 0; arc < draft.arc_count(); ++arc) patch.set(arc, field, amount);
}

void fill_percent(const Draft& draft, Field field, std::string_view percent, Patch& patch) {
  const Amount share = parse_argument("The percentage", percent, false) / 100;
  for (Arc arc = 0; arc < draft.arc_count(); ++arc) {
    const auto capacity = draft.amount(arc, Field::kCapacity);
    if (!capacity) continue;
    if (!capacity->is_infinite()) {
      patch.set(arc, field, *capacity * share);
    } else if (field == Field::kBeta || field == Field::kDelta) {
      patch.set(arc, field, share == 0 ? share : *capacity);
    }
  }
}

void send(const Draft& draft, const std::vector<Edge>& path, std::string_view amount, Patch& patch) {
  const Amount sent = parse_argument("The amount", amount, false);
  std::map<Arc, Amount> flows;
  for (std::size_t step = 0; step < path.size(); ++step) {
    const Edge edge = path[step];
    const auto refuse_step = [&](std::string_view what) {
      throw Error(ErrorKind::kInvalid, draft.at_cell(edge.arc(), Field::kFlow, what));
    };
    if (step > 0 && edge.tail(draft) != path[step - 1].head(draft)) refuse_step("this arc does not continue the path");
    const auto flow = draft.amount(edge.arc(), Field::kFlow);
    if (!flow || flow->is_infinite()) refuse_step("its flow has to be a number first");
    flows.try_emplace(edge.arc(), *flow).first->second += edge.is_forward() ? sent : Amount() - sent;
  }
  for (const auto& [arc, flow] : flows) patch.set(arc, Field::kFlow, flow);
}

void check_residual_capacity(const Draft& draft, const std::vector<Edge>& path, std::string_view amount) {
  // The path may use an arc several times and in either direction. So count the net passes over each arc: +1 for a
  // forward pass, and -1 for a backward pass.
  std::map<Arc, std::int64_t> passes;
  for (const Edge edge : path) passes[edge.arc()] += edge.is_forward() ? 1 : -1;
  Amount sendable = parse_argument("The amount", amount, false);
  std::optional<Edge> tightest;
  for (const auto& [arc, count] : passes) {
    const Edge edge(arc, count > 0 ? Side::kForward : Side::kBackward);
    const auto flow = draft.amount(arc, Field::kFlow);
    const auto bound = draft.amount(arc, bound_field(edge.side()));
    if (count == 0 || !flow || !bound || flow->is_infinite() || bound->is_infinite()) continue;
    const Amount fitting = std::max(Amount(), (*bound - *flow) * Amount(count > 0 ? 1 : -1, std::abs(count)));
    if (fitting >= sendable) continue;
    sendable = fitting;
    tightest = edge;
  }
  if (!tightest) return;
  const Arc arc = tightest->arc();
  const Field bound = bound_field(tightest->side());
  const auto text_of = [&](Field field) { return to_text(*draft.amount(arc, field)); };
  throw Error(ErrorKind::kInvalid,
              draft.at_cell(arc, bound,
                            join({"it carries ", text_of(Field::kFlow), " and its ",
                                  tightest->is_forward() ? "capacity" : "lower bound", " is ", text_of(bound), ", so ",
                                  sendable == 0 ? "nothing" : "at most " + to_text(sendable), " can be sent"})));
}

void apply(const Instance& instance, Problem problem, const std::vector<Edge>& changed, Patch& patch) {
  const Question question{problem};
  for (const Edge edge : changed) {
    const Change change = change_of(instance, question, edge);
    const AddedArc* const added = instance.data().added(edge.arc());
    added != nullptr ? patch.set(*added, change.field, change.new_value)
                     : patch.set(edge.arc(), change.field, change.new_value);
  }
}

}  // namespace trimf
