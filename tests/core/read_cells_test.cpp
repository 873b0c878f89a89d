#include "read_support.hpp"

namespace trimf::test {

TEST_CASE("a mark for no value is an empty cell, except as a capacity or a name") {
  const std::string gap = GENERATE(as<std::string>(), "NA", "NaN", "<NA>", "n/a", "NULL", "None", "-");
  const std::string text = "from,to,capacity,flow\ns,NA,6," + gap + "\nNA,t," + gap + ",1\n";
  CHECK(arcs_of(text) == "s>NA:6 NA>t:" + gap + "/1");
  CHECK_THAT(warnings_of(text), contains("line 2: \"" + gap + "\" is read as an empty cell"));
}

TEST_CASE("a spreadsheet's error, and a dash as a weight, stay bad cells") {
  CHECK(column_of("from,to,c,flow\ns,t,6,#N/A\n", Field::kFlow) == "#N/A");
  CHECK(column_of("from,to,c,w_delta\ns,t,6,-\n", Field::kDeltaWeight) == "-");
}

}  // namespace trimf::test
