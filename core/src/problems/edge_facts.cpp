#include "change_rules.hpp"

namespace trimf {

Amount price_of(const Objective& objective, const Amount& weight, const Amount& size) {
  if (weight.is_infinite() || weight == 0 || objective.exponent() == 0) return weight;
  if (size.is_infinite()) return size;
  if (!objective.is_exact()) {
    return FractionalPrice(size.denominator(), weight.denominator(), objective.k)(weight.numerator(), size.numerator())
        .amount();
  }
  const int exponent = whole_exponent(objective);
  return weight * Amount(power(size.numerator(), exponent), power(size.denominator(), exponent));
}

EdgeFacts edge_facts(const Instance& instance, const Question& question, Edge edge) {
  const ChangeRules<Integer> rules(instance.wide(), question);
  const auto unscaled = [&](Integer value) { return Amount(std::move(value), instance.scale().amounts()); };
  EdgeFacts facts;
  facts.slack = rules.has_infinite_slack(edge) ? Amount::infinity() : unscaled(rules.slack(edge));
  facts.allowance = rules.has_unlimited_allowance(edge) ? Amount::infinity() : unscaled(rules.allowance(edge));
  facts.blocks = rules.blocks(edge);
  if (rules.is_loosened(edge)) {
    facts.allowance = facts.slack;
    facts.blocks = false;
  }
  facts.is_open = rules.is_open(edge);
  if (!facts.is_open) return facts;
  const bool by_slack = question.problem == Problem::kInverse || facts.slack.is_infinite();
  facts.size = by_slack ? facts.slack : facts.slack - facts.allowance;
  facts.price =
      rules.size(edge) < 0
          ? Amount::infinity()
          : price_of(question.objective, instance.amount(edge.arc(), rules.weight_field(edge.side())), facts.size);
  return facts;
}

Amount cost_of(const Instance& instance, const Question& question, const std::vector<Edge>& edges) {
  Amount cost;
  for (const Edge edge : edges) {
    Amount price = edge_facts(instance, question, edge).price;
    if (price.is_infinite()) return price;
    cost = question.objective.is_sum() ? cost + price : std::max(cost, price);
  }
  return cost;
}

Change change_of(const Instance& instance, const Question& question, Edge edge) {
  EdgeFacts facts = edge_facts(instance, question, edge);
  if (question.problem == Problem::kRepair) {
    return {allowance_field(edge.side()), std::move(facts.allowance), std::move(facts.slack), std::move(facts.price)};
  }
  const Field bound = bound_field(edge.side());
  return {bound, instance.amount(edge.arc(), bound), instance.amount(edge.arc(), Field::kFlow), std::move(facts.price)};
}

}  // namespace trimf
