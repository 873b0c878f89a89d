#include "read_support.hpp"

namespace trimf::test {
namespace {

const ReadOptions both_ways = {.choices = {Choice::kBothWays}};

}  // namespace

TEST_CASE("a column that marks edges as undirected is asked about") {
  const auto [heading, yes, no] =
      GENERATE(table<std::string, std::string, std::string>({{"Type", "Undirected", "Directed"},
                                                             {"directed", "FALSE", "TRUE"},
                                                             {"edge_direction", "both", "one-way"},
                                                             {"undirected", "1", "0"}}));
  const std::string text = "Source,Target," + heading + ",capacity\ns,a," + no + ",5\nt,a," + yes + ",4\n";
  CHECK_THROWS_WITH(read(text), contains("line 3: this edge is undirected"));
  CHECK(ambiguity_of(text).offered == std::vector{Choice::kBothWays, Choice::kOneWay});
  CHECK(arcs_of(text, both_ways) == "s>a:5 t>a:4 a>t:4");
  CHECK(arcs_of(text, {.choices = {Choice::kOneWay}}) == "s>a:5 t>a:4");
  CHECK(warnings_of(text, {.choices = {Choice::kOneWay}}).empty());
}

TEST_CASE("a type that is no direction is an ignored column") {
  CHECK_THAT(warnings_of("from,to,type,capacity\ns,t,1,5\n"), contains("\"type\" is ignored"));
}

TEST_CASE("any network can be read both ways, with its flow along the way that it runs") {
  const std::string text = "from,to,capacity,flow,delta\ns,a,1/3,1/4,2\nt,a,inf,-1/4,\na,a,1,,\n";
  CHECK(arcs_of(text, both_ways) == "s>a:1/3/0.25 a>t:inf/0.25 a>a:1 a>s:1/3 t>a:inf");
  CHECK(column_of(text, Field::kDelta, both_ways) == "2 _ _ 2 _");
  CHECK(arcs_of("p max 2 1\na 2 1 5\n", both_ways) == "2>1:5 1>2:5");
  CHECK(arcs_of(R"({"directed":false,"links":[{"source":"t","target":"s","capacity":5}]})", both_ways) ==
        "t>s:5 s>t:5");
}

}  // namespace trimf::test
