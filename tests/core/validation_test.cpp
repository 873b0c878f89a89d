#include "support.hpp"

namespace trimf::test {

TEST_CASE("every broken rule is listed together, with its place and amounts") {
  const Validation found = validated(
      "from,to,lower,capacity,flow,w_lower\ns,b,0,9,7,1\nb,t,0,4,5,1\ns,t,3,2,2,inf\ns,t,0,,0,-1\ns,c,0,1,x,1\n");
  CHECK_FALSE(found.instance);
  CHECK(messages(found.errors) ==
        "row 2 (b → t, line 3): flow 5 is above the capacity 4\n"
        "row 3 (s → t, line 4): w_lower cannot be inf\n"
        "row 3 (s → t, line 4): lower bound 3 is above the capacity 2\n"
        "row 4 (s → t, line 5): capacity is missing\n"
        "row 4 (s → t, line 5): w_lower -1 is negative\n"
        "row 5 (s → c, line 6): flow \"x\" is not a number; write it like 12, 0.5, 2.5e3, 1/3 or inf\n"
        "node b: 7 in, 5 out\n");
}

TEST_CASE("the first 50 errors are kept, and all are counted") {
  std::string text = "from,to,capacity\n";
  for (int row = 0; row < 70; ++row) text += "s,t,-2\n";
  const Validation found = validated(text);
  CHECK(found.errors.listed().size() == 50);
  CHECK(found.errors.count() == 70);
}

TEST_CASE("the terminals are two different nodes") {
  CHECK_THAT(messages(validated("# source: q\nfrom,to,capacity\ns,t,1").errors),
             contains("source \"q\" is not a node"));
  CHECK_THAT(messages(validated("# source: s\n# sink: s\nfrom,to,capacity\ns,t,1").errors), contains("must differ"));
  CHECK_THAT(messages(validated("from,to,capacity\na,b,1\nb,a,1").errors), contains("which node is the source"));
}

TEST_CASE("rounding errors pass within a billionth of the largest flow") {
  const Validation found =
      validated("from,to,capacity,flow\ns,a,0.3,0.30000000000000004\na,t,1,0.3000000001\ns,t,1,-1e-17\n");
  REQUIRE(found.instance);
  CHECK(found.instance->amount(0, Field::kFlow) == amount("0.3"));
  CHECK(found.instance->amount(2, Field::kFlow) == 0);
  CHECK_THAT(messages(found.warnings), contains("taken as the bound") && contains("node a: 0.3 in, 0.3000000001 out"));
  CHECK(validated("from,to,capacity,flow\ns,a,1,0.3\na,t,1,0.300000001\n").errors.count() == 1);
  CHECK(validated("from,to,capacity,flow\ns,a,1e20,1e19\na,t,1e20,10000000000000000001\n").errors.count() == 1);
}

TEST_CASE("an edge with a tiny shortfall still stays open, with a warning") {
  const Validation found = validated("from,to,capacity,flow,delta,beta\ns,t,0.8,0.1,0.69999999999999,1\n");
  CHECK_FALSE(check(found.valid()).feasible);
  CHECK_THAT(messages(found.warnings), contains("stays open by only 0.00000000000001"));
}

TEST_CASE("the common denominator has a limit") {
  std::string text = "from,to,capacity\n";
  for (int row = 0; row < 400; ++row) text += "s,t,1/" + std::to_string(1000 + row) + "\n";
  CHECK_THROWS_WITH(validated(text), contains("limit of 256 digits"));
}

TEST_CASE("a source that no arcs join to the sink is warned of") {
  const auto warnings = [](const std::string& arcs) {
    return messages(validated("from,to,capacity,flow\n" + arcs).warnings);
  };
  CHECK_THAT(warnings("s,a,1,0\nb,t,1,0\n"), contains("No arcs join the source \"s\" to the sink \"t\""));
  CHECK_THAT(warnings("t,a,1,0\na,s,1,\n"), contains("No arcs join"));
  CHECK(warnings("t,s,1,1\n").empty());
}

TEST_CASE("a path is found whatever the order of its arcs") {
  Dice dice(5);
  std::vector<std::string> rows;
  for (int node = 0; node < 200; ++node)
    rows.insert(rows.begin() + dice.between(0, node), std::to_string(node) + "," + std::to_string(node + 1) + ",1\n");
  std::string text = "# source: 0\n# sink: 200\nfrom,to,capacity\n";
  for (const std::string& row : rows) text += row.starts_with("77,") ? "" : row;
  CHECK(validated(text).warnings.count() == 1);
  CHECK(validated(text + "77,78,1\n").warnings.count() == 0);
}

}  // namespace trimf::test
