#include "read_support.hpp"
#include "trimf/io/snapshot.hpp"

namespace trimf::test {
namespace {

constexpr std::string_view kPipes = "from,to,capacity\nR1,P,6\nR2,P,5\nP,C1,7\nP,C2,3\n";
constexpr std::string_view kNumbered = "from,to,capacity\n1,2,6\n2,3,5\n3,4,7\n";

ReadOptions with_table(std::string_view table, std::vector<Choice> choices = {}) {
  return {.choices = std::move(choices), .tables = {{"n.csv", table}}};
}

std::string joined(std::string_view table, std::vector<Choice> choices = {}, std::string_view arcs = kPipes) {
  return node_data_of(read(arcs, with_table(table, std::move(choices))).draft);
}

TEST_CASE("the column that names the nodes is found by its values, in a table of any style") {
  for (const std::string_view table :
       {"City,Id,Code,Demand,Population\nEast,1,C1,1.50,\"2,500\"\nWest,2,C2,4,900\n",
        "Towns in 2026\n\nplace;Base demand\nC1;1,5\nC2;4\nTotal;5,5\n", "# node demand\nC1 1.5\nC2 4\n",
        "\tname\tdemand_mw\n0\tC1\t1.5 MW\n1\t'C2\t4 MW\n", "node,supply,demand\nC1,-1.5,0\nC2,NA,4\nP,0,-\n"}) {
    CAPTURE(table);
    CHECK(joined(table) == "C1 demand=1.5, C2 demand=4");
  }
}

TEST_CASE("among numbered nodes, a heading such as bus settles the column, and otherwise the user is asked") {
  CHECK(joined("id,bus,supply\n1,3.0,2\n2,4.0,1\n", {}, kNumbered) == "3 supply=2, 4 supply=1");
  ReadOptions options = with_table("id,place,supply\n1,3,2\n2,4,1\n");
  CHECK(ambiguity_of(kNumbered, options).tables.back().open_columns == std::vector<std::size_t>{0, 1});
  options.table_columns = {{"place", TableField::kNode}};
  CHECK(node_data_of(read(kNumbered, options).draft) == "3 supply=2, 4 supply=1");
}

TEST_CASE("an unknown heading is asked about, and the answer also gives the sign") {
  ReadOptions options = with_table("Code,Id,MW Load\nR1,1,-2\nC1,2,2\n");
  const Ambiguity question = ambiguity_of(kPipes, options);
  CHECK(question.about == "tableColumns");
  CHECK(question.tables.back().open_columns == std::vector<std::size_t>{2});
  options.table_columns = {{"other.csv:MW Load", TableField::kIgnored},
                           {"n.csv:MW Load", as_table_field(NodeField::kDemand)}};
  CHECK(node_data_of(read(kPipes, options).draft) == "R1 supply=2, C1 demand=2");
  CHECK(ambiguity_of(kPipes, with_table("R1,2\nR2,3\n")).tables.back().headings.back() == "column 2");
  CHECK_THROWS_WITH(joined("node,demand 2020,demand 2030\nC1,1,2\n"),
                    R"(n.csv, line 1: each of "demand 2020" and "demand 2030" could be the demand.)");
}

TEST_CASE("conflicting rows and unknown nodes stop the reading with the file and the line, until the user chooses") {
  constexpr std::string_view kTwice = "node,supply\nR1,2\nR1,3\n";
  CHECK_THROWS_WITH(joined(kTwice), R"(n.csv, line 3: the supply of "R1" is 3 here, and 2 on line 2.)");
  CHECK(joined(kTwice, {Choice::kAddRepeated}) == "R1 supply=5");
  CHECK(joined(kTwice, {Choice::kLastRepeated}) == "R1 supply=3");
  constexpr std::string_view kTypo = "node,supply\nR1,2\nR3,3\n";
  CHECK_THROWS_WITH(joined(kTypo), R"(n.csv, line 3: "R3" is not a node of the network: no arc starts or ends there.)");
  CHECK(joined(kTypo, {Choice::kSkipUnknown}) == "R1 supply=2");
  CHECK(joined(kTypo, {Choice::kKeepUnknown}) == "R1 supply=2, R3 supply=3");
  CHECK(warnings_of(kPipes, with_table("node,supply\nR1,2\nR3,0\n")).find("n.csv, line 3: no arc") !=
        std::string::npos);
  CHECK_THROWS_WITH(joined("node,supply\nR1,2,5\n"), "n.csv, line 2: this row has 3 cells for 2 columns.");
  CHECK_THROWS_AS(joined("colour,size\nred,2\n"), Error);
}

TEST_CASE("a table's unit is compared with that of the capacities") {
  constexpr std::string_view kLitres = "from,to,capacity (l/s)\nR1,C1,6\n";
  constexpr std::string_view kTable = "node,Supply (m3/s)\nR1,0.002\n";
  CHECK(ambiguity_of(kLitres, with_table(kTable)).about == "units");
  CHECK(joined(kTable, {Choice::kConvertUnits}, kLitres) == "R1 supply=2");
  CHECK_THROWS_AS(joined("node,supply\nR1,5k\nR2,3\n"), Error);
}

TEST_CASE("positions are read with y pointing up") {
  const Draft draft = read(kNumbered, with_table("Node X Y ;\n1 -96.5 43.25 ;\n2 1e3 -07;\n9 0 0 ;\n")).draft;
  CHECK(draft.is_plain());
  CHECK(draft.positions.size() == 2);
  CHECK(draft.positions.at(0).x + " " + draft.positions.at(0).y == "-96.5 -43.25");
  CHECK(draft.positions.at(1).x + " " + draft.positions.at(1).y == "1000 7");
}

TEST_CASE("a flow table is joined by the arcs' ends, with parallel arcs in order") {
  constexpr std::string_view kArcs = "from,to,capacity\ns,a,6\na,t,5\ns,a,7\nt,a,3\n";
  const ReadOptions options = with_table("A,B,Measured flow\nt,a,-3\ns,a,1\ns,t,9\ns,a,2\n");
  CHECK(arcs_of(kArcs, options) == "s>a:6/1 a>t:5/3 s>a:7/2 t>a:3/0");
  CHECK(warnings_of(kArcs, options) == "n.csv, line 4: no arc has this row's ends, so the row is left out.\n");
  CHECK_THROWS_WITH(read(kArcs, with_table("from,to,flow\na,t,1\na,t,2\n")),
                    "n.csv, line 3: a → t has its flow on line 2 already, and there is no further such arc.");
  CHECK(ambiguity_of(kArcs, with_table("from,to,MW\na,t,1\n")).about == "tableColumns");
  CHECK_THROWS_AS(read(kArcs, with_table(kArcs)), Error);
}

TEST_CASE("a table that is added later replaces the amounts that the network has") {
  const std::string stored = write_snapshot(read(kPipes, with_table("node,supply\nR1,2\nR2,3\n")).draft, {});
  const Draft draft = read(stored, {.tables = {{"new.csv", "node,supply\nR1,0\nR2,x\nC1,-1\n"}}}).draft;
  CHECK(node_data_of(draft) == "R2 supply=x, C1 demand=1");
  CHECK(validate(std::make_shared<Draft>(draft)).errors.listed().front().file == "new.csv");
}

TEST_CASE("a sheet is part of its file, so it changes no answer unless the file needs it") {
  const ReadOptions options{
      .tables = {{"notes", "made,by\nus,2026\n"}, {"nodes", "node,capacity,x,y\n2,1,5,5\n", true}}};
  ReadOptions sheets = options;
  sheets.tables.front().is_sheet = true;
  const Reading reading = read(kNumbered, sheets);
  CHECK(reading.draft.is_plain());
  CHECK(reading.draft.positions.size() == 1);
  CHECK(messages(reading.warnings).find("without it: nodes.") != std::string::npos);
  sheets.choices = {Choice::kUseNodes};
  CHECK(node_data_of(read(kNumbered, sheets).draft) == "2 capacity=1");
}

TEST_CASE("a node table or a flow table that is opened alone is named as such") {
  CHECK(ambiguity_of("Node\tX\tY\t;\n1\t10.5\t40\t;\n2\t11\t41\t;\n").holds == "nodes");
  CHECK(ambiguity_of("node,supply\na,1\n").holds == "nodes");
  CHECK(ambiguity_of("from,to,flow,cost\na,b,1,2\n").holds == "flows");
  CHECK(ambiguity_of("from,to,flow,bandwidth\na,b,1,2\n").holds.empty());
  CHECK(ambiguity_of("Point_A,Point_B,Capacity\na,b,1\n").holds.empty());
}

TEST_CASE("a heading that names the capacity is followed, even if the ends have to be guessed") {
  CHECK(columns_text(ambiguity_of("Point_A,Point_B,Capacity,Direction\nR1,P1,40,0\nP1,C1,9,1\n")) ==
        "from,to,capacity,-");
}

}  // namespace
}  // namespace trimf::test
