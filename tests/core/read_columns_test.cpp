#include "read_support.hpp"

namespace trimf::test {

TEST_CASE("headings are known by their words") {
  const std::string header =
      GENERATE(as<std::string>(), "u,v,c", "from,to,capacity*", "src,dst,cap", "Origin,Destination,Capacity",
               "From Node,To Node,Max Capacity", "from_node_id,to_node_id,capacity_value",
               "startNode,endNode,upperLimit", "node1,node2,Maximum", "i,j,u_ij", "Source ID,Target ID,Pipe capacity",
               "von,nach,Kapazität", "From.Node,To.Node,Max.Capacity");
  CHECK(arcs_of(header + "\ns,t,6\n") == "s>t:6");
  CHECK(warnings_of(header + "\ns,t,6\n").empty());
}

TEST_CASE("headings of several words are not split at their spaces") {
  CHECK(arcs_of("From Node\tTo Node\tMax Capacity\ns\tt\t6\n") == "s>t:6");
  CHECK(arcs_of("From Node  To Node  Max Capacity\ns          t        6\n") == "s>t:6");
  CHECK(arcs_of("Flow from source to sink by lower and upper capacity\nfrom,to,capacity\ns,t,6\n") == "s>t:6");
}

TEST_CASE("a heading that matches only loosely causes a warning") {
  const std::string text = "From substation,To substation,Rated capacity,Current flow,Weight of delta\ns,t,6,2,3\n";
  CHECK(arcs_of(text) == "s>t:6/2");
  CHECK(column_of(text, Field::kDeltaWeight) == "3");
  CHECK_THAT(warnings_of(text), contains("\"Rated capacity\" is taken as \"capacity\"") && contains("Current flow"));
}

TEST_CASE("a looser heading never displaces a documented one") {
  CHECK(arcs_of("start,end,from,to,max flow,u,capacity\n1,2,s,t,3,4,6\n") == "s>t:6");
  CHECK(arcs_of("from,to,c,max flow\ns,t,6,2\n") == "s>t:6");
  CHECK(arcs_of("from,to,capacity,initial flow,current flow\ns,t,6,1,2\n") == "s>t:6");
  CHECK(ambiguity_of("from,to,residual capacity\ns,t,6\n").about == "columns");
}

TEST_CASE("a heading that only holds a field's name stays ignored") {
  const std::string heading =
      GENERATE(as<std::string>(), "flow_id", "Flow name", "node_x", "x_value", "pipe_l", "delta_t", "flow limit");
  CHECK_THAT(warnings_of("from,to,capacity," + heading + "\ns,t,6,2\n"), contains("\"" + heading + "\" is ignored"));
  CHECK(arcs_of("from,to,Flow limit\ns,t,6\n") == "s>t:6");
}

TEST_CASE("c is a cost beside u, and u is a node beside v") {
  const std::string header =
      GENERATE(as<std::string>(), "i,j,c,u", "from,to,c_ij,u_ij", "tail,head,C,UB", "i,j,cij,uij");
  CHECK(arcs_of(header + "\ns,t,1,6\n") == "s>t:6");
  CHECK_THAT(warnings_of(header + "\ns,t,1,6\n"), contains("as a cost"));
  CHECK(arcs_of("u,v,c,f\ns,t,6,1\n") == "s>t:6/1");
  CHECK_THROWS_WITH(read("i,j,c,max capacity\ns,t,1,6\n"), contains("more than one column"));
}

TEST_CASE("an arc between nodes that are named like columns is not a header") {
  CHECK(ambiguity_of("s,c,5\nc,f,7\nf,t,2\n").skip_rows == 0);
  CHECK(ambiguity_of("source,sink,5\nsource,a,7\n").skip_rows == 0);
  CHECK(ambiguity_of("source,target,2023\ns,t,7\n").skip_rows == 1);
}

TEST_CASE("the guess at unknown columns follows their cells") {
  const auto guess = [](std::string_view text) {
    const Ambiguity asked = ambiguity_of(text);
    return columns_text(asked) + " after " + std::to_string(asked.skip_rows) +
           std::string(asked.open_columns.size(), '?');
  };
  CHECK(guess("Pumps, week 3\n\nA,B,Size\ns,a,6\na,t,3\n") == "from,to,capacity after 2");
  CHECK(guess("Pipe,A,B,Kind,Size\nP1,s,a,steel,6\nP2,a,t,clay,3\n") == "-,from,to,-,capacity after 1");
  CHECK(guess("1,1,2,6\n2,1,3,4\n3,2,3,5\n") == "-,from,to,capacity after 0");
  CHECK(guess("1,2,6\n2,3,4\n3,4,2\n") == "from,to,capacity after 0");
  CHECK(guess("steel,s,a,6\nsteel,a,t,3\n") == "-,from,to,capacity after 0");
  CHECK(guess("s -> a 6\na -> t 3\n") == "from,-,to,capacity after 0");
  CHECK(guess("6;s;t\n") == "capacity,from,to after 0");
  CHECK(guess("to,from,size,flow\na,s,6,1\n") == "to,from,capacity,flow after 1");
  CHECK(guess("s,a,6,2\na,t,3,2\n") == "from,to,-,- after 0??");
  CHECK(guess("from,to,c,max\ns,t,5,6\n") == "from,to,-,- after 1??");
}

TEST_CASE("skipping a row that reads as an arc is warned of") {
  const std::string text = "Pumps\n\nA,B,Size\ns,a,6\na,t,3\n";
  const ColumnFields columns = {Field::kFrom, Field::kTo, Field::kCapacity};
  CHECK(warnings_of(text, {.columns = columns, .skip_rows = 2}).empty());
  const Reading reading = read(text, {.columns = columns, .skip_rows = 3});
  CHECK(reading.draft.arc_count() == 1);
  CHECK_THAT(messages(reading.warnings), contains("line 4: this row is skipped"));
  CHECK(reading.outline.likely_skip_rows == 2);
}

TEST_CASE("the user can name the heading of any field") {
  const std::string text = "Report\nA,B,size,capacity,used,flow\ns,t,6,9,2,1\n";
  std::vector<std::pair<Field, std::string>> named = {
      {Field::kFrom, "a"}, {Field::kTo, "B"}, {Field::kCapacity, "size"}};
  CHECK(arcs_of(text, {.headings = named}) == "s>t:6/1");
  named.emplace_back(Field::kFlow, "");
  CHECK(arcs_of(text, {.headings = named}) == "s>t:6");
  named.back().second = "usde";
  CHECK_THROWS_WITH(read(text, {.headings = named}), contains("Nothing is named \"usde\""));
}

TEST_CASE("a flow's weight is read under each of its names, but not by the earlier editions") {
  const std::string text = GENERATE(
      as<std::string>(), "from,to,capacity,w_flow\ns,a,6,3\na,t,6,inf\n", "from,to,capacity,WX\ns,a,6,3\na,t,6,inf\n",
      "from,to,capacity,Weight of flow\ns,a,6,3\na,t,6,inf\n",
      ",,,,weight\nfrom,to,capacity,flow,flow\ns,a,6,0,3\na,t,6,0,inf\n",
      R"({"arcs": [{"from": "s", "to": "a", "capacity": 6, "wFlow": 3}, {"from": "a", "to": "t", "capacity": 6, "wx": "inf"}]})");
  CHECK(column_of(text, Field::kFlowWeight) == "3 inf");
  CHECK(validated(text).errors.count() == 0);
  if (text.starts_with(',')) return;
  for (const unsigned edition : {1, 2}) CHECK(column_of(text, Field::kFlowWeight, {.edition = edition}) == "_ _");
}

TEST_CASE("x is a reactance beside r, and a coordinate beside y") {
  const std::string names = GENERATE(as<std::string>(), "r,x", "R (ohm),X (ohm)", "r_pu,x", "resistance,x_ij", "y,x");
  const std::string text = "from,to," + names + ",capacity\ns,t,0.01,0.12,90\n";
  CHECK(arcs_of(text) == "s>t:90");
  CHECK_THAT(warnings_of(text),
             contains(names == "y,x" ? "a coordinate" : "a reactance") && contains("not as the flow"));
}

TEST_CASE("x beside r is the flow if the user says so") {
  const std::string text = "from,to,r,x,capacity\ns,t,1,2,90\n";
  CHECK(arcs_of(text, {.headings = {{Field::kFlow, "x"}}}) == "s>t:90/2");
  CHECK(warnings_of(text, {.headings = {{Field::kFlow, "x"}}}) == "line 1: the column \"r\" is ignored.\n");
  CHECK(arcs_of(R"({"links": [{"source": "s", "target": "t", "r": 1, "x": 2, "capacity": 90}]})") == "s>t:90");
}

TEST_CASE("a one-letter heading brings a warning among unknown columns, and only there") {
  CHECK(warnings_of("i,j,l,c,x\ns,t,1,9,2\n").empty());
  CHECK_THAT(warnings_of("i,j,l,c,x,diameter\ns,t,1,9,2,300\n"), contains("\"l\" is taken as \"lower\"") &&
                                                                     contains("\"c\" is taken as \"capacity\"") &&
                                                                     contains("\"x\" is taken as \"flow\""));
}

TEST_CASE("an error names each guessed column that it follows from, and no other") {
  const auto errors_of = [](std::string_view text) { return messages(validated(text).errors); };
  CHECK(errors_of("from,to,capacity,x,b\ns,a,9,1,0\na,t,9,2,0\n") ==
        "node a: 1 in, 2 out (flow is read from the column \"x\")\n");
  CHECK_THAT(errors_of("from,to,l,c,diameter\ns,t,120,9,3\n"),
             contains("(lower is read from the column \"l\", and capacity is read from the column \"c\")"));
  CHECK_THAT(errors_of("from,to,l,capacity,diameter\ns,t,2,9,3\n"),
             contains("flow 0 is below the lower bound 2 (lower is read from the column \"l\")"));
  CHECK_THAT(
      errors_of(
          R"({"links": [{"source": "s", "target": "t", "weight": "high"}, {"source": "s", "target": "t", "weight": 1}]})"),
      contains("(capacity is read from the column \"weight\")"));
  CHECK_THAT(errors_of("from,to,capacity,x,b\ns,t,,1,0\n"), !contains("is read from"));
  CHECK_THAT(errors_of("from,to,c,x\ns,t,1,2\n"), !contains("is read from"));
}

TEST_CASE("headings whose words run together are read") {
  const std::string header =
      GENERATE(as<std::string>(), "STARTNODE,ENDNODE,CAPACITY", "fromnode,tonode,linkcapacity", "Fromid,Toid,Maxflow",
               "FROMNODEID,TONODEID,CAPACITYMW", "FROMBUS,TOBUS,RATEDCAPACITY (MW)", "INODE,JNODE,FLOWLIMIT",
               "SOURCENODE_ID,TARGETNODE_ID,PIPECAP", "ORIGINCITY,DESTINATIONCITY,MAXCAPACITY");
  CHECK(arcs_of(header + "\ns,t,7\n") == "s>t:7");
}

TEST_CASE("an ordinary word is not split, and a split amount brings a warning") {
  CHECK(arcs_of("TOTAL,TOLL,ENDED,TOWN,MINUTES,FLOWID,LINE,STARTNODE,ENDNODE,CAP\n1,1,1,1,1,1,1,s,t,7\n") == "s>t:7");
  CHECK_THAT(warnings_of("from,to,capacity,FLOWLINE\ns,t,7,2\n"), contains("\"FLOWLINE\" is taken as \"flow\""));
  CHECK(ambiguity_of("from,to,CAPACITYGW,FLOWMW\ns,t,7,2\n").about == "units");
}

}  // namespace trimf::test
