#include "read_support.hpp"

namespace trimf::test {

TEST_CASE("a header of several rows keeps every column") {
  const std::string header =
      GENERATE(as<std::string>(), "Arc,,Bounds,,Flow\nFrom,To,Min,Max,", "From,To,Capacity,,Flow\n,,Min,Max,",
               "From,To,Bounds,,Flow\nFrom,To,Lower,Upper,", "From,To,Lower,Upper,Current\nnode,node,bound,bound,flow",
               ",,lower,capacity,flow\nfrom,to,,,", "Arc,,Bounds,,Flow\nFrom,To,Min,Max,\n,,MW,MW,MW");
  const std::string text = "Week 3\n" + header + "\ns,t,1,6,2\n";
  CHECK(arcs_of(text) == "s>t:6/2");
  CHECK(column_of(text, Field::kLower) == "1");
  CHECK_THAT(warnings_of(text), contains("line 2: the header runs from here"));
}

TEST_CASE("a group above two equal headings tells them apart") {
  const std::string text = ",,,Allowance,,Weight,\nfrom,to,c,beta,delta,beta,delta\ns,t,6,1,2,3,4\n";
  CHECK(column_of(text, Field::kDelta) == "2");
  CHECK(column_of(text, Field::kDeltaWeight) == "4");
}

TEST_CASE("a row of units is part of the header") {
  const std::string header =
      GENERATE(as<std::string>(), "from,to,c,x\n,,GW,MW\ns,t,9,300", "from,to,c,x\n[-],[-],[GW],[MW]\ns,t,9,300",
               "from,to,c,x\nUnits,-,GW,MW\ns,t,9,300", ",,GW,MW\nfrom,to,c,x\ns,t,9,300",
               "from,to,c,x\nbus,bus,GW,MW\ns,t,9,300", "from,to,c,x\n,,1000 t,t\ns,t,9,300",
               "from  to  capacity  flow\n          GW        MW\ns     t   9         300");
  CHECK(ambiguity_of(header).about == "units");
  CHECK(arcs_of(header, {.choices = {Choice::kConvertUnits}}) == "s>t:9/0.3");
}

TEST_CASE("a title, and a first arc with a bad cell, are no part of the header") {
  CHECK(arcs_of("Flow,week three\n,from,to,capacity\n0,s,t,6\n") == "s>t:6");
  CHECK(arcs_of("Lower Town,Upper Town,Flow\nfrom,to,note,capacity\ns,t,1,6\n") == "s>t:6");
  CHECK(warnings_of("Capacity,MW\nfrom,to,c\ns,t,6\n").empty());
  CHECK(arcs_of("source,s\nsink,t\nfrom,to,capacity\ns,t,6\n") == "s>t:6");
  CHECK(arcs_of("from,to,capacity\ns,a,t\na,t,6\n") == "s>a:t a>t:6");
}

TEST_CASE("R's row names have no heading") {
  CHECK(arcs_of("\"from\" \"to\" \"capacity\"\n\"p\" \"s\" \"a\" 6\n\"q\" \"a\" \"t\" 4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of("\"from\",\"to\",\"capacity\"\n\"1\",1,2,6\n") == "1>2:6");
  CHECK_THROWS_WITH(read("\"from\",\"to\",\"capacity\"\n\"s\",\"t\",2,5\n"), contains("4 cells"));
  CHECK(arcs_of("from to capacity\n1 1 2 6\n3 2 3 4\n") == "1>2:6 2>3:4");
  CHECK(arcs_of("from,to,capacity\n1,s,a,6\n2,a,t,4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of("from\tto\tcapacity\n1\t1\t2\t6\n") == "1>2:6");
  CHECK_THROWS_WITH(read("from,to,capacity\n1,2,2,5\n2,3,1,5\n"), contains("4 cells for 3 columns"));
}

TEST_CASE("totals and footers are left out, with a warning") {
  const std::string foot =
      GENERATE(as<std::string>(), "Total,,10", ",Grand total:,10", "SUMME,,99", "Итого,,10", "Max,,6", ",,10",
               "Total,arcs,10", "Source: field survey", "Note: in t/h, measured, in May, by us",
               "Prepared by the board, May", "Total,,10\n\nExported today,,");
  const std::string text = "from,to,capacity\ns,a,6\na,t,4\n" + foot + "\n";
  CHECK(arcs_of(text) == "s>a:6 a>t:4");
  CHECK(read(text).draft.nodes.size() == 3);
  CHECK_THAT(warnings_of(text), contains("line 4") && contains("left out"));
}

TEST_CASE("subtotals, sub-headings, and the sums of pandas and of aligned text are left out") {
  CHECK(arcs_of("from,to,c\nNorth,,\ns,a,6\nNorth total,,6\nSouth\na,t,4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of(",from,to,c\n0,s,a,0.1\n1,a,t,0.2\nTotal,sa,at,0.30000000000000004\n") == "s>a:0.1 a>t:0.2");
  CHECK(arcs_of("from to capacity\ns a 6\na t 4\nTotal 10\n[2 rows x 3 columns]\n") == "s>a:6 a>t:4");
}

TEST_CASE("a last arc is kept even if its note says total") {
  CHECK(arcs_of("from,to,c,note\ns,a,6,\na,t,4,\nx,y,10,total\n") == "s>a:6 a>t:4 x>y:10");
}

TEST_CASE("an arc that is cut off, mistyped or named Total stays an arc") {
  const auto [row, arc] = GENERATE(table<std::string, std::string>({{"a", "a>:"},
                                                                    {"a,b", "a>b:"},
                                                                    {"x,y,abc", "x>y:abc"},
                                                                    {"x,,5", "x>:5"},
                                                                    {"All Saints,y,abc", "All Saints>y:abc"},
                                                                    {",,5", ">:5"},
                                                                    {"Total,t,10", "Total>t:10"},
                                                                    {"Total,x,5", "Total>x:5"}}));
  CHECK(arcs_of("from,to,capacity\ns,a,6\na,t,4\n" + row + "\n") == "s>a:6 a>t:4 " + arc);
}

TEST_CASE("a comment that credits a source names no node") {
  const std::string table = "from,to,capacity\ns,a,6\na,t,4\n";
  CHECK(terminals_of("# Source: field survey\n" + table) == "s>t");
  CHECK(terminals_of("# source: NOAA\n" + table) == "s>t");
  CHECK(terminals_of(table + "# Source: USGS\n") == "s>t");
  CHECK(terminals_of("# source: a\n# Source: USGS\n# sink: t\n" + table) == "a>t");
  CHECK_THAT(warnings_of("# Source: field survey\n" + table), contains("line 1: \"field survey\" is no node"));
  CHECK(terminals_of("# source: aa\n# sink: t\n" + table) == "aa>t");
}

TEST_CASE("a row whose id or name starts with # is not a comment") {
  CHECK(arcs_of("pipe,from,to,c\nP0,s,a,6\n#1,a,t,4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of("pipe,from,to,c\n#A,s,a,6\n#B,a,t,4\n") == "s>a:6 a>t:4");
  CHECK(arcs_of("from,to,c\ns,#x,6\n#x,t,4\n") == "s>#x:6 #x>t:4");
  CHECK(read("pipe,from,to,c\nP0,s,a,6\n#1,a,t,4\n").outline.preview.size() == 3);
}

TEST_CASE("an arc between decimal names can be commented out") {
  CHECK(arcs_of("from,to,c\n1.1,t,6\n#1.1,t,4\n") == "1.1>t:6");
}

TEST_CASE("an arc that was commented out stays so, unless the user says otherwise") {
  const std::string text =
      GENERATE(as<std::string>(), "from,to,c\n1,2,6\n#1,2,4\n", "id,from,to,c\n1,1,2,6\n#2,1,2,4\n",
               "id,from,to,c\nP1,1,2,6\n#P2,1,2,4\n", "id,from,to,c\nP1,1,2,6\n# 2,1,2,4\n");
  CHECK(arcs_of(text) == "1>2:6");
  CHECK_THAT(warnings_of(text), contains("line 3: this row starts with #"));
  CHECK(read(text, {.choices = {Choice::kHashArcs}}).draft.arc_count() == 2);
}

TEST_CASE("merged cells that were saved as text name their node once") {
  const std::string grouped = "from,to,c\ns,a,6\n,t,4\na,b,1\n,t,3\n";
  CHECK(arcs_of(grouped) == "s>a:6 s>t:4 a>b:1 a>t:3");
  CHECK_THAT(warnings_of(grouped), contains("line 3: an empty \"from\""));
  CHECK(arcs_of(grouped, {.choices = {Choice::kBlankAsMissing}}) == "s>a:6 >t:4 a>b:1 >t:3");
  CHECK(arcs_of(grouped + "s,b,2\n") == "s>a:6 >t:4 a>b:1 >t:3 s>b:2");
  CHECK(arcs_of("from,to,c\ns,a,6\n,t,4\n") == "s>a:6 >t:4");
  CHECK(arcs_of("from,to,c\ns,a,6\n,t,4\n", {.choices = {Choice::kBlankAsAbove}}) == "s>a:6 s>t:4");
}

TEST_CASE("a heading above an empty cell keeps its column, at any place") {
  CHECK(arcs_of("Flow,Pipe,,Size\n,from,to,capacity\n3,s,a,7\n3,a,t,8\n") == "s>a:7/3 a>t:8/3");
  CHECK(arcs_of("Flow,,,\n,from,to,capacity\n3,s,a,7\n3,a,t,8\n") == "s>a:7/3 a>t:8/3");
  CHECK(arcs_of("Capacity (MW),Line,\n,from,to\n7,s,a\n8,a,t\n") == "s>a:7 a>t:8");
  CHECK(arcs_of("To,Origin,Size\n,from,capacity\nt,s,7\n") == "s>t:7");
  CHECK(arcs_of("Pipe,,Flow,Size\nfrom,to,,capacity\ns,t,3,7\n") == "s>t:7/3");
  CHECK(arcs_of("Flow,,,\n,from,to,capacity\n,s,t,7\n") == "s>t:7");
}

TEST_CASE("numbers under a title are not dropped in silence, unless they only number the rows") {
  CHECK_THAT(warnings_of("Flow,,,\n,from,to,c\n1,s,t,7\n2,s,t,8\n"), contains("line 1: \"Flow\" is taken as a title"));
  CHECK_THAT(warnings_of("Load,,,\n,from,to,c\n3,s,t,7\n"), contains("\"Load\" is taken as a title, so column 1"));
  CHECK(warnings_of("Week three,,,\n,from,to,c\n0,s,t,7\n1,s,t,8\n").empty());
}

TEST_CASE("an arc with a blank capacity is an arc with a bad cell, even between new nodes at the end") {
  const auto [rows, arcs] =
      GENERATE(table<std::string, std::string>({{"p,q,\nq,r,", "p>q: q>r:"},
                                                {"p,q", "p>q:"},
                                                {"\np,q,", "p>q:"},
                                                {"8:00,9:00,", "8:00>9:00:"},
                                                {"New York,Los Angeles,", "New York>Los Angeles:"}}));
  const std::string text = "from,to,capacity\ns,a,6\na,t,4\n" + rows + "\n";
  CHECK(arcs_of(text) == "s>a:6 a>t:4 " + arcs);
  CHECK_THAT(messages(validated(text).errors), contains("capacity is missing"));
  CHECK(arcs_of("id,from,to,capacity\n1,s,t,5\n2,p,q,\n3,u,v\n") == "s>t:5 p>q: u>v:");
  CHECK(arcs_of("from,to,c\nold well,t,5\npump house,water tower,\n") == "old well>t:5 pump house>water tower:");
}

TEST_CASE("a footer of two cells is still a note") {
  const std::string foot = GENERATE(as<std::string>(), "Prepared by,J. Smith,", "Source:,survey,", "\nPage,1",
                                    "\r\n,,\r\nAuthor,Date,Version");
  CHECK(arcs_of("from,to,capacity\ns,t,6\n" + foot + "\n") == "s>t:6");
}

TEST_CASE("the objective and the constraints below the arcs of a Solver model are left out") {
  const std::string foot = GENERATE(
      as<std::string>(), ",,,,\nMaximum Flow,,3,,", "Objective,,3,,", ",,,,\nZielfunktion,,3,,",
      ",,,,\n,,3,,Flujo máximo", ",,,,\nObjective:,3,,,", ",Max flow,3,,", ",,,,\n,,Maximum Flow,,3", ",,,,\nZ =,3,,,",
      ",,,,\nTotal flow,,3,,", ",,,,\nMaximum Flow,,3,,\n,,,,\nNode,In,Out,,Demand\n2,3,3,=,0",
      ",,,,\nNode,Net flow,,,Demand\n2,0,=,,0\n,,,,\nObjective,3,,,");
  const std::string text = "From,To,Flow,,Capacity\n1,2,3,<=,6\n2,3,3,≤,5\n" + foot + "\n";
  CHECK(arcs_of(text) == "1>2:6/3 2>3:5/3");
  CHECK_THAT(warnings_of(text), contains("left out") && !contains("no heading"));
}

TEST_CASE("a model's nodes may stand beside its arcs, and a node may be named like an objective") {
  CHECK(arcs_of("From,To,Flow,,Capacity,,Nodes,Net Flow,,Demand\ns,t,3,<=,6,,s,3,,\n,,,,,,a,0,=,0\n\nMax flow,,3\n") ==
        "s>t:6/3");
  CHECK(arcs_of("from,to,capacity\ns,a,6\nz,,5\nMaximum Road,a,\n") == "s>a:6 z>:5 Maximum Road>a:");
  CHECK(arcs_of("from,to,flow,,capacity\ns,a,2,<=,6\na,t,2,=,2\n") == "s>a:6/2 a>t:2/2");
}

}  // namespace trimf::test
