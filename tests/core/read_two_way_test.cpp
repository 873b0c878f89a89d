#include "read_support.hpp"

namespace trimf::test {
namespace {

TEST_CASE("a column of yes and no makes two-way links row by row, with no question") {
  const auto [heading, two_way, one_way] =
      GENERATE(table<std::string, std::string, std::string>({{"oneway", "no", "yes"},
                                                             {"One way", "", "Y"},
                                                             {"two_way", "1", "0"},
                                                             {"directed", "FALSE", "TRUE"},
                                                             {"bidirectional", "true", ""}}));
  const std::string text = "from,to," + heading + ",capacity\ns,a," + one_way + ",5\nt,a," + two_way + ",4\n";
  CHECK(arcs_of(text) == "s>a:5 t>a:4 a>t:4");
  CHECK(arcs_of(text, {.choices = {Choice::kBothWays}}) == "s>a:5 t>a:4 a>t:4");
  CHECK(arcs_of(text, {.choices = {Choice::kOneWay}}) == "s>a:5 t>a:4");
  CHECK(warnings_of(text).find("ignored") == std::string::npos);
}

TEST_CASE("OpenStreetMap's conventions for oneway are followed") {
  CHECK(arcs_of("from,to,capacity,oneway\nt,s,5,-1\n") == "s>t:5");
  CHECK(arcs_of("u,v,capacity,oneway\ns,a,5,False\na,s,5,False\na,t,1,True\n") == "s>a:5 a>s:5 a>t:1");
  CHECK(arcs_of("from,to,capacity,oneway\ns,t,5,\n") == "s>t:5");
  CHECK(warnings_of("from,to,capacity,oneway\ns,t,5,yes\ns,t,5,often\n").find("line 3: \"oneway\" is neither") !=
        std::string::npos);
  CHECK(arcs_of(R"({"links": [{"source": "t", "target": "s", "capacity": 2, "oneway": false}]})") == "t>s:2 s>t:2");
}

TEST_CASE("a second capacity is that of the opposite arc") {
  const std::string headings = GENERATE("capacity;reverse_capacity", "capacity_ab;capacity_ba", "AB_CAP;BA_CAP");
  const std::string text = "from;to;" + headings + ";flow\ns;a;6;2,5;-1\na;t;8;0;1\ns;t;1;;0\n";
  CHECK(arcs_of(text) == "a>s:2.5/1 a>t:8/1 s>t:1/0 s>a:6");
  CHECK(arcs_of(R"([{"from": "s", "to": "t", "capacity": 2, "reverseCapacity": 3}])") == "s>t:2 t>s:3");
  CHECK(ambiguity_of("from,to,capacity (MW),reverse capacity (GW)\ns,t,1,1\n").about == "units");
}

TEST_CASE("the user is asked which code of a direction column marks a two-way link") {
  constexpr std::string_view kCoded = "from,to,capacity,Direction\ns,a,5,1\nt,a,4,0\n";
  CHECK(ambiguity_of(kCoded).about == "twoWay");
  CHECK(arcs_of(kCoded, {.choices = {Choice::kZeroIsTwoWay}}) == "s>a:5 t>a:4 a>t:4");
  CHECK(arcs_of(kCoded, {.choices = {Choice::kOneIsTwoWay}}) == "s>a:5 t>a:4 a>s:5");
  CHECK(arcs_of(kCoded, {.choices = {Choice::kNoTwoWayCode}}) == "s>a:5 t>a:4");
  CHECK(arcs_of(kCoded, {.edition = 3}) == "s>a:5 t>a:4");
}

}  // namespace
}  // namespace trimf::test
