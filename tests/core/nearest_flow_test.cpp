#include "trimf/edit/nearest_flow.hpp"

#include "read_support.hpp"

namespace trimf::test {
namespace {

// Replaces the draft's flow by the nearest valid one.
NearestFlow mend(const std::shared_ptr<Draft>& draft) {
  Patch patch(*draft);
  NearestFlow nearest = find_nearest_flow(draft, patch);
  patch.swap_into(*draft);
  return nearest;
}

NearestFlow mend(std::string_view text) { return mend(std::make_shared<Draft>(read(text).draft)); }

// Returns the least cost of a valid flow with whole numbers up to 3, trying every one from the arc `arc` on.
Amount least_cost(const Draft& given, const std::shared_ptr<Draft>& tried, Arc arc = 0, const Amount& cost = 0) {
  if (arc == given.arc_count()) return validate(tried).instance ? cost : Amount::infinity();
  Amount least = Amount::infinity();
  for (int flow = 0; flow <= *given.amount(arc, Field::kCapacity); ++flow) {
    tried->set_text(arc, Field::kFlow, std::to_string(flow));
    const Amount change = Amount(flow) - *given.amount(arc, Field::kFlow);
    const Amount price = std::max(change, Amount() - change) * *given.amount(arc, Field::kFlowWeight);
    least = std::min(least, least_cost(given, tried, arc + 1, cost + price));
  }
  return least;
}

TEST_CASE("the nearest flow is valid, and as near as exhaustive search finds") {
  Dice dice(25);
  for (int round = 0; round < 60; ++round) {
    std::string text = "# node: s\n# node: t\n# node: a\nfrom,to,lower,capacity,flow,w_flow\n";
    for (int arc = 0; arc < 4; ++arc) {
      for (int end = 0; end < 2; ++end) text += dice.among<std::string>({"s,", "a,", "a,", "b,", "t,"});
      for (const int value : {dice.between(0, 4) / 4, dice.between(1, 3), dice.between(-2, 5)})
        text += std::to_string(value) + ",";
      text += std::to_string(dice.between(0, round % 4 == 0 ? 3 : 90)) + "\n";
    }
    CAPTURE(text, round);
    const auto draft = std::make_shared<Draft>(read(text).draft);
    if (round % 2 == 0) draft->node_data.set_text(draft->nodes.find("s"), NodeField::kSupply, "2");
    if (round % 3 == 0) draft->node_data.set_text(draft->nodes.find("a"), NodeField::kCapacity, "1");
    const Amount least = least_cost(*draft, std::make_shared<Draft>(*draft));
    const NearestFlow nearest = mend(draft);
    REQUIRE((nearest.outcome.status == FlowOutcome::Status::kNone) == least.is_infinite());
    if (least.is_infinite()) continue;
    CHECK(nearest.cost == least);
    const Validation validation = validate(draft);
    CHECK(validation.valid().flow_value() == nearest.outcome.value);
  }
}

TEST_CASE("the nearest flow is exact, and leaves a valid flow as it is") {
  const NearestFlow nearest = mend("from,to,capacity,flow,w_flow\ns,a,inf,1/3,0.5\na,t,inf,1e30,1\n");
  CHECK(nearest.outcome.value == amount("1e30"));
  CHECK(nearest.cost == (amount("1e30") - Amount(1, 3)) / 2);
  CHECK(mend("from,to,capacity,flow,w_flow\ns,a,9,1e-30,17\na,t,9,4,500\na,t,9,2,3\n").cost ==
        amount("74") - amount("17e-30"));
  CHECK(mend(kWorkedExample).changes.empty());
}

TEST_CASE("a flow that is frozen or is no number is not changed") {
  CHECK(mend("from,to,capacity,flow,w_flow\ns,a,9,4,inf\na,t,9,7,100\n").cost == 300);
  CHECK_THROWS_WITH(mend("from,to,capacity,flow,w_flow\ns,t,3,4,inf\n"),
                    "No valid flow keeps the flow of every arc whose w_flow is inf.");
  CHECK_THROWS_WITH(mend("from,to,capacity,flow\ns,t,3,inf\n"), "row 1 (s → t, line 2): flow cannot be inf");
}

}  // namespace
}  // namespace trimf::test
