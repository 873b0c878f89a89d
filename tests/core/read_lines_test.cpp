#include "read_support.hpp"

namespace trimf::test {
namespace {

const std::string lines = "1 2 6\n1 3 4\n2 3 1\n2 4 3\n3 4 7\n";
const std::string arcs = "1>2:6 1>3:4 2>3:1 2>4:3 3>4:7";
const ColumnFields in_order = {Field::kFrom, Field::kTo, Field::kCapacity};

}  // namespace

TEST_CASE("lines of u v c are arcs, with no header or under counts that match them") {
  const std::string counts = GENERATE(as<std::string>(), "", "# by hand\n", "4 5\n", "4\n5\n", "5 4\n", "5\n",
                                      "Exercise two\n4  5\n\n", "4,5\n", "4 4 5\n");
  CHECK(arcs_of(counts + lines) == arcs);
  CHECK_THAT(warnings_of(counts + lines), contains("read as from, to and capacity"));
}

TEST_CASE("lines under counts are arcs with any delimiter, and tab-separated lines need no counts") {
  CHECK(arcs_of("3,2\ns,a,6\na,t,4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of("3 2\ns\ta\t6\na\tt\t4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of("s\tc\t6\nc\tf\t0,5\n") == "s>c:6 c>f:0.5");
  CHECK(arcs_of("2 1 1 2\n1 2 9\n") == "1>2:9");
}

TEST_CASE("the terminals may stand with the counts, or close the file") {
  CHECK(terminals_of("4 5 2 3\n" + lines) == "2>3");
  CHECK(terminals_of("4 5\n2 3\n" + lines) == "2>3");
  CHECK(terminals_of("4 5\n" + lines + "2 3\n") == "2>3");
  CHECK(arcs_of("4 5\n" + lines + "0 0\n") == arcs);
  CHECK(terminals_of("4 5 2 3\n" + lines, {.columns = in_order, .skip_rows = 1}) == "2>3");
}

TEST_CASE("lines may end in comments, and terminals may have names") {
  CHECK(arcs_of("4 5 # n m\n" + lines) == arcs);
  CHECK(arcs_of("1 2 6 # the main\n2 3 4\n2 3 1\n") == "1>2:6 2>3:4 2>3:1");
  CHECK(terminals_of("3 2\na t\ns a 6\na t 4\n") == "a>t");
  CHECK(terminals_of("2\ns a 6\na t 4\ns a\n") == "s>a");
}

TEST_CASE("counts that do not match are asked about") {
  CHECK_THROWS_WITH(read("4 6\n" + lines), contains("line 1") && contains("5 lines follow") && contains("cut off"));
  CHECK(ambiguity_of("4 6\n" + lines).skip_rows == 1);
  for (const char* counts : {"4 5\n", "4\n5\n", "4 5 1 4\n"})
    CHECK_THROWS_WITH(read(counts + lines.substr(6)), contains("4 lines follow"));
}

TEST_CASE("a first line of three numbers is counts only if all of it fits") {
  CHECK(arcs_of("5 1 4\n" + lines) == arcs);
  CHECK_THAT(warnings_of("5 1 4\n" + lines), contains("line 1: these are counts"));
  CHECK_THROWS_WITH(read("5 2 3\n" + lines), contains("line 1: this could be an arc, or counts"));
  CHECK(arcs_of("1 4 5\n" + lines) == "1>4:5 " + arcs);
  CHECK(arcs_of("1 2 3\n2 3 4\n") == "1>2:3 2>3:4");
}

TEST_CASE("with the user's columns, counts never become an arc without a warning") {
  CHECK(arcs_of("4 5\n" + lines, {.columns = in_order}) == arcs);
  const ColumnFields with_flow = {Field::kFrom, Field::kTo, Field::kCapacity, Field::kFlow};
  CHECK(arcs_of("1 2 1\n2 3 4 0\n", {.columns = with_flow}) == "1>2:1 2>3:4/0");
  const Reading reading = read("5 1 4\n" + lines, {.columns = in_order});
  CHECK(reading.draft.arc_count() == 6);
  CHECK_THAT(messages(reading.warnings), contains("line 1: this is read as an arc"));
  CHECK(reading.outline.likely_skip_rows == 1);
  CHECK_FALSE(read("5 1 4\n" + lines, {.columns = in_order, .skip_rows = 1}).outline.likely_skip_rows);
}

TEST_CASE("lines of more than three cells are asked about") {
  const Ambiguity asked = ambiguity_of("3 3 1 3\n1 2 6 9\n1 3 4 9\n2 3 1 9\n1 2 1 1\n");
  CHECK(asked.open_columns.size() == 2);
  CHECK(ambiguity_of("3 2\n1 2 6 9\n2 3 1 9\n").skip_rows == 1);
}

TEST_CASE("a first line may count only the nodes") {
  CHECK(arcs_of("3\n0 1 5\n1 2 4\n") == "0>1:5 1>2:4");
  CHECK(arcs_of("3\ns,a,5\na,t,4\ns,t,1\na,s,2\n") == "s>a:5 a>t:4 s>t:1 a>s:2");
  CHECK(arcs_of("9\n1 2 5\n2 9 4\n") == "1>2:5 2>9:4");
  CHECK(terminals_of("3\n0 1 5\n1 2 4\n1 2\n") == "1>2");
  CHECK_THAT(warnings_of("3\n0 1 5\n1 2 4\n"), contains("line 1: this is the number of nodes"));
  CHECK(ambiguity_of("7\n1 2 5\n2 3 4\n").about == "columns");
}

TEST_CASE("a graph without capacities is read once the user has chosen one") {
  const ReadOptions ones{.choices = {Choice::kUnitCapacities}};
  for (const std::string_view text : {"from,to\n1,2\n2,3\n", "# FromNodeId\tToNodeId\n1\t2\n2\t3\n", "1 2\n2 3"}) {
    CAPTURE(text);
    CHECK(columns_text(ambiguity_of(text)) == "from,to");
    CHECK(arcs_of(text, ones) == "1>2:1 2>3:1");
  }
  CHECK(arcs_of(R"([{"from": "s", "to": "t", "length": 4}])", ones) == "s>t:1");
  CHECK(arcs_of("from,to,capacity\ns,t,5\n", ones) == "s>t:5");
  CHECK(arcs_of("s,t,7\n", {.columns = {Field::kFrom, Field::kTo, {}}, .choices = {Choice::kUnlimitedCapacities}}) ==
        "s>t:inf");
}

}  // namespace trimf::test
