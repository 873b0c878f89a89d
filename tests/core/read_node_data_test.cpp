#include "read_support.hpp"
#include "trimf/io/write.hpp"

namespace trimf::test {
namespace {

constexpr std::string_view kPump = R"({"nodes": [{"id": "s"}, {"id": "pump", "capacity": 3}, {"id": "t"}],
  "links": [{"source": "s", "target": "pump", "capacity": 9}, {"source": "pump", "target": "t", "capacity": 7}]})";

constexpr std::string_view kWells = R"({"nodes": [{"id": "a", "demand": -4, "load": 1}, {"id": "b", "demand": -2.5},
  {"id": "j", "demand": 0, "Max capacity [MW]": NaN}, {"id": "c", "demand": 6, "demand pattern": 2}],
  "links": [{"source": "a", "target": "j", "capacity": 9}, {"source": "b", "target": "j", "capacity": 9},
            {"source": "j", "target": "c", "capacity": 9}]})";

TEST_CASE("a file that is valid without its node data keeps its answer, with a warning") {
  const Reading reading = read(kPump);
  CHECK(reading.draft.is_plain());
  CHECK(reading.warnings.listed().back().field == "nodes");
  CHECK(messages(reading.warnings).find("the nodes' capacities") != std::string::npos);
  CHECK(node_data_of(read(kPump, {.choices = {Choice::kUseNodes}}).draft) == "pump capacity=3");
  CHECK(warnings_of(kPump, {.choices = {Choice::kIgnoreNodes}}).empty());
}

TEST_CASE("a file that needs its node data uses it, and a negative demand is a supply") {
  CHECK(node_data_of(read(kWells).draft) == "a supply=4, b supply=2.5, c demand=6");
  CHECK(terminals_of(kWells) == ">");
  CHECK(warnings_of(kWells).empty());
  CHECK(read(kWells, {.edition = 3}).draft.is_plain());
  CHECK(read(kWells, {.source = "a"}).draft.is_plain());
  CHECK(!read(kWells, {.sources = {"a", "b"}}).draft.node_data.is_blank());
}

TEST_CASE("the user can say what a node's attribute holds") {
  const ReadOptions options{.table_columns = {{"LOAD", as_table_field(NodeField::kCapacity)}}};
  CHECK(node_data_of(read(kWells, options).draft).starts_with("a supply=4, a capacity=1, b"));
}

TEST_CASE("node data and lists of terminals are written as trimf/2, which reads back whole") {
  Draft draft = read(kPump, {.choices = {Choice::kUseNodes}, .sources = {"s", "pump"}}).draft;
  draft.node_data.set_text(0, NodeField::kSupply, "0");
  draft.node_data.set_text(1, NodeField::kNoThrough, "yes");
  const std::string json = write_json(draft);
  CHECK(json.find(R"("format": "trimf/2")") != std::string::npos);
  CHECK(write_json(read(json).draft) == json);
  CHECK(read(json).draft.sources == std::vector<std::string>{"s", "pump"});
  CHECK(terminals_of(json, {.source = "pump"}) == "pump>t");
  CHECK(write_json(read(kPump).draft).find("trimf/1") != std::string::npos);
}

TEST_CASE("a DIMACS minimum-cost flow problem gives supplies, demands and lower bounds") {
  const std::string head = "p min 3 2\nn 1 5\nn 2 0\nn 3 -5\n";
  const std::string whole = head + "a 1 2 0 5 3\na 2 3 1 4 -6\n";
  CHECK(node_data_of(read(whole).draft) == "1 supply=5, 3 demand=5");
  CHECK(arcs_of(whole) == "1>2:5 2>3:4");
  CHECK(column_of(whole, Field::kLower) == "_ 1");
  CHECK(warnings_of(whole).find("costs are ignored") != std::string::npos);
  CHECK_THROWS_WITH(read(head + "n 3 2\n"), "line 5: this node has a supply on line 4 already.");
  CHECK_THROWS_WITH(read(head + "a 1 2 5\n"),
                    R"(line 5: a number is missing. An arc is "a FROM TO LOWER CAPACITY COST".)");
}

}  // namespace
}  // namespace trimf::test
