#include "read_support.hpp"

namespace trimf::test {
namespace {

const ReadOptions both_ways = {.choices = {Choice::kBothWays}};

}  // namespace

TEST_CASE("a column that marks edges as undirected is asked about") {
  const auto [heading, yes, no] = GENERATE(table<std::string, std::string, std::string>(
      {{"Type", "Undirected", "Directed"}, {"edge_direction", "both", "one-way"}}));
  const std::string text = "Source,Target," + heading + ",capacity\ns,a," + no + ",5\nt,a," + yes + ",4\n";
  CHECK_THROWS_WITH(read(text), contains("line 3: this edge is undirected"));
  CHECK(ambiguity_of(text).offered == std::vector{Choice::kBothWays, Choice::kOneWay});
  CHECK(arcs_of(text, both_ways) == "s>a:5 t>a:4 a>t:4");
  CHECK(arcs_of(text, {.choices = {Choice::kOneWay}}) == "s>a:5 t>a:4");
  CHECK(warnings_of(text, {.choices = {Choice::kOneWay}}).empty());
}

TEST_CASE("a type column that gives no direction is ignored") {
  CHECK_THAT(warnings_of("from,to,type,capacity\ns,t,1,5\n"), contains("\"type\" is ignored"));
}

TEST_CASE("any network can be read as undirected, and a negative flow reverses its arc") {
  const std::string text = "from,to,capacity,flow,delta\ns,a,1/3,1/4,2\nt,a,inf,-1/4,\na,a,1,,\n";
  CHECK(arcs_of(text, both_ways) == "s>a:1/3/0.25 a>t:inf/0.25 a>a:1 a>s:1/3 t>a:inf");
  CHECK(column_of(text, Field::kDelta, both_ways) == "2 _ _ 2 _");
  CHECK(arcs_of("p max 2 1\na 2 1 5\n", both_ways) == "2>1:5 1>2:5");
  CHECK(arcs_of(R"({"directed":false,"links":[{"source":"t","target":"s","capacity":5}]})", both_ways) ==
        "t>s:5 s>t:5");
}

TEST_CASE("a graph's weights or labels stand in for capacities that it lacks") {
  const auto graph = [](const std::string& attributes) {
    return R"({"links":[{"source":"s","target":"t",)" + attributes + "}]}";
  };
  CHECK(arcs_of(graph(R"("weight":6,"label":"7")")) == "s>t:6");
  CHECK_THAT(warnings_of(graph(R"("weight":6)")), contains(R"("weight" is taken as "capacity")"));
  CHECK(arcs_of(graph(R"("weight":1,"label":"2 / 6")")) == "s>t:6/2");
  CHECK(arcs_of(graph(R"("label":"6 MW")")) == "s>t:6");
  CHECK(arcs_of(graph(R"("weight":1,"capacity":"1/3","label":"2/6")")) == "s>t:1/3");
  CHECK(arcs_of("u v w\ns t 6\n") == "s>t:6");
  CHECK(arcs_of("Source,Target,Weight\ns,t,6\n") == "s>t:6");
}

TEST_CASE("a graph's attributes mean what a table's headings do") {
  const auto graph = [](const std::string& attributes) {
    return R"({"edges":[{"source":"s","target":"t",)" + attributes + "}]}";
  };
  CHECK(arcs_of(graph(R"("c":1,"u":6,"from":"x","flow":NaN)")) == "s>t:6");
  CHECK(arcs_of(R"({"links":[{"source_name":"x","target_name":"y","c":6,"source":"s","target":"t"}]})") == "s>t:6");
  CHECK(ambiguity_of(graph(R"x("capacity":6,"delta (%)":10)x")).about == "percent");
  CHECK(ambiguity_of(graph(R"("capacity":6,"type":"Undirected")")).about == "direction");
  CHECK(arcs_of(R"({"edges":[{"src":"s","dst":"a","c":6},{"src":"a","dst":"t","capacity":1.125}]})") ==
        "s>a:6 a>t:1.125");
  const std::string other = graph(R"("bandwidth":6,"load":2)");
  CHECK(ambiguity_of(other).arrangement == Arrangement::kAttributes);
  CHECK(arcs_of(other, {.headings = {{Field::kCapacity, "bandwidth"}, {Field::kFlow, "load"}}}) == "s>t:6/2");
}

TEST_CASE("a list of records is a list of edges") {
  CHECK(arcs_of(R"([{"from":"s","to":"a","capacity":6},{"from":"a","to":"t","capacity":4}])") == "s>a:6 a>t:4");
  CHECK_THROWS_WITH(read("[1, 2]"), contains("an arc is an object"));
}

TEST_CASE("an edge with no capacity is unlimited in a graph, and an error in Trimf's own format") {
  const std::string list = R"(":[{"source":"s","target":"a"},{"source":"a","target":"b","capacity":NaN},
      {"source":"b","target":"t","capacity":null},{"source":"s","target":"t","capacity":4}]})";
  CHECK(arcs_of("{\"links" + list) == "s>a:inf a>b:inf b>t: s>t:4");
  CHECK_THAT(warnings_of("{\"links" + list), contains("(s → a): this edge has no capacity") && contains("1 more"));
  CHECK(arcs_of("{\"arcs" + list) == "s>a: a>b:NaN b>t: s>t:4");
  CHECK(arcs_of(R"({"arcs":[{"from":"s","to":"t","capacity":"6 MW","flow":"NA"}]})") == "s>t:6 MW/NA");
}

}  // namespace trimf::test
