#include "read_support.hpp"

namespace trimf::test {

TEST_CASE("a marker such as NA is an empty cell, except as a capacity or a name") {
  const std::string gap = GENERATE(as<std::string>(), "NA", "NaN", "<NA>", "n/a", "NULL", "None", "-", ".");
  const std::string text = "from,to,capacity,flow\ns,NA,6," + gap + "\nNA,t," + gap + ",1\n";
  CHECK(arcs_of(text) == "s>NA:6 NA>t:" + gap + "/1");
  CHECK_THAT(warnings_of(text), contains("line 2: \"" + gap + "\" is read as an empty cell"));
}

TEST_CASE("a spreadsheet's error, and a dash as a weight, stay bad cells") {
  CHECK(column_of("from,to,c,flow\ns,t,6,#N/A\n", Field::kFlow) == "#N/A");
  CHECK(column_of("from,to,c,w_delta\ns,t,6,-\n", Field::kDeltaWeight) == "-");
}

TEST_CASE("a slash separates two amounts under a heading such as flow/capacity") {
  const std::string heading =
      GENERATE(as<std::string>(), "flow/capacity", "f / c", "capacity (flow/cap)", "Flow/Capacity (MW)", "flow (x/u)",
               "label [f/c]", "used/capacity", "capacity (used/total)");
  const std::string text = "from,to," + heading + "\ns,a,2/6\na,t,0 / inf\na,t,(1/3)/1.5\na,t,4\n";
  CHECK(arcs_of(text) == "s>a:6/2 a>t:inf/0 a>t:1.5/1/3 a>t:4");
  CHECK(warnings_of(text).empty());
}

TEST_CASE("a pair's heading gives its order and its parts") {
  CHECK(arcs_of("from,to,flow-capacity\ns,t,2/6\n") == "s>t:6/2");
  CHECK(arcs_of("from,to,label\ns,t,2/6\n",
                {.columns = {Field::kFrom, Field::kTo, Field::kCapacity}, .skip_rows = 1}) == "s>t:6/2");
  CHECK(arcs_of("from,to,capacity/flow\ns,t,6/2\n") == "s>t:6/2");
  CHECK(column_of("from,to,lower/flow/capacity\ns,t,1/2/6\n", Field::kLower) == "1");
  CHECK(column_of("from,to,flow/capacity\ns,t,5 / 2..8\n", Field::kLower) == "2");
  CHECK(column_of("from,to,c,beta/delta\ns,t,6,1/2\n", Field::kDelta) == "2");
  CHECK_THROWS_WITH(read("from,to,lower/flow/capacity\ns,t,2/6\n"), contains("line 2") && contains("2 parts, where 3"));
}

TEST_CASE("a ratio under flow/capacity is not read as a pair") {
  CHECK(arcs_of("from,to,capacity,flow/capacity\ns,t,6,1/3\n") == "s>t:6");
  CHECK(ambiguity_of("from,to,flow/capacity\ns,t,0.5\n").about == "columns");
}

TEST_CASE("under other headings a slash is a fraction, with a warning if a whole column looks like pairs") {
  const std::string pairs = "from,to,capacity\ns,a,2/6\na,t,2/3\n";
  CHECK(arcs_of(pairs) == "s>a:1/3 a>t:2/3");
  CHECK_THAT(warnings_of(pairs), contains("line 2") && contains("flow/capacity"));
  CHECK(arcs_of(pairs, {.choices = {Choice::kFlowFirst}}) == "s>a:6/2 a>t:3/2");
  CHECK(warnings_of(pairs, {.choices = {Choice::kFractions}}).empty());
  CHECK(warnings_of(pairs + "a,t,5\n").empty());
  CHECK(warnings_of("from,to,capacity,flow\ns,t,2/3,1/3\n").empty());
}

TEST_CASE("a capacity of -1 brings a question, in any format but Trimf's own") {
  const std::string text = GENERATE(
      as<std::string>(), "from,to,capacity\n1,2,-1\n2,3,6\n", "from;to;capacity\n1;2;-1,0\n2;3;6\n",
      "0 -1 0\n0 0 6\n0 0 0\n", "p max 3 2\nn 1 s\nn 3 t\na 1 2 -1\na 2 3 6\n",
      R"({"links": [{"source": 1, "target": 2, "capacity": -1.0}, {"source": 2, "target": 3, "capacity": 6}]})");
  CHECK(ambiguity_of(text).about == "minusOne");
  CHECK(arcs_of(text, {.choices = {Choice::kMinusOneUnlimited}}) == "1>2:inf 2>3:6");
  CHECK(arcs_of(text, {.choices = {Choice::kMinusOneInvalid}}) == "1>2:-1 2>3:6");
}

TEST_CASE("-1 stays an error in Trimf's JSON, and beside other negative capacities") {
  CHECK(arcs_of(R"({"arcs": [{"from": "s", "to": "t", "capacity": -1}]})") == "s>t:-1");
  CHECK(arcs_of("from,to,capacity\ns,a,-1\na,t,-6\n") == "s>a:-1 a>t:-6");
}

}  // namespace trimf::test
