#include "read_support.hpp"

namespace trimf::test {

TEST_CASE("a column of floats names the same nodes as a column of whole numbers") {
  const std::string text = "from,to,capacity\n1,2.0,6\n2,3.0,4\n";
  CHECK(arcs_of(text) == "1>2:6 2>3:4");
  CHECK(arcs_of("from;to;capacity\n1,0;2;6\n2,0;t;4\n") == "1>2:6 2>t:4");
  CHECK_THAT(warnings_of(text), contains("2.0"));
  CHECK(terminals_of(text, {.source = "1.0", .sink = "3.0"}) == "1>3");
  CHECK(terminals_of("# source: 1\n# sink: 3\n" + text) == "1>3");
  CHECK(arcs_of(text, {.choices = {Choice::kKeepNames}}) == "1>2.0:6 2>3.0:4");
}

TEST_CASE("names that are written alike throughout, or marked as text, stay as they are") {
  CHECK(arcs_of("from,to,c\n1.0,2.0,6\n") == "1.0>2.0:6");
  CHECK(terminals_of("from,to,c\n1.0,2.0,6\n", {.source = "1", .sink = "2"}) == "1.0>2.0");
  CHECK(arcs_of("from,to,c\n1,1.0,6\n1,1.1,6\n") == "1>1.0:6 1>1.1:6");
  CHECK(arcs_of("from,to,c\n1,'2.0,6\n") == "1>2.0:6");
  CHECK(arcs_of(R"({"arcs":[{"from":"1","to":"2.0","capacity":6}]})") == "1>2.0:6");
}

TEST_CASE("names that differ only in case or spelling are warned of, and merge on request") {
  const auto [one, other] = GENERATE(table<std::string, std::string>({{"Depot", "depot"},
                                                                      {"DEPOT", "Depot"},
                                                                      {"Écluse", "écluse"},
                                                                      {"Москва", "МОСКВА"},
                                                                      {"7", "007"},
                                                                      {"new york", "new  york"},
                                                                      {"New York", "New\u00a0York"},
                                                                      {"100000", "1e+05"}}));
  const std::string text = "from,to,capacity\ns," + one + ",5\n" + other + ",t,4\n";
  CHECK_THAT(warnings_of(text),
             contains("\"" + one + "\"") && contains("\"" + other + "\"") && contains("different nodes"));
  CHECK(arcs_of(text, {.choices = {Choice::kMergeNames}}) == "s>" + one + ":5 " + one + ">t:4");
  CHECK(warnings_of(text, {.choices = {Choice::kKeepNames}}).empty());
  CHECK(warnings_of("from,to,capacity\ns," + one + ",5\n" + one + "x,t,4\n").empty());
}

TEST_CASE("a spreadsheet's error in place of a name is warned of") {
  CHECK_THAT(warnings_of("from,to,c\ns,#REF!,5\n"), contains("\"#REF!\", which is a spreadsheet's error"));
}

}  // namespace trimf::test
