#include "read_support.hpp"

namespace trimf::test {

TEST_CASE("a matrix with labels reads as its arcs") {
  const std::string text =
      GENERATE(as<std::string>(), ",s,a,t\ns,0.0,6.0,4.0\na,0.0,0.0,2.5\nt,0.0,0.0,0.0\n",
               "Week 3;;;;\n;from\\to;s;a;t\n;s;-;6;4\n;a;;-;2,5\n;t;;;-\n",
               "   s  a  t\ns  0  6  4\na  0  0  2.5\nt  0  0  0\n", ",S,A,T\ns,0,6,4\na,0,0,2.5\nt,0,0,0\n",
               "from,a,t\ns,6,4\na,,2.5\n", "s,a,t\n0,6,4\n0,0,2.5\n0,0,0\n", "s 0 6 4\na 0 0 2.5\nt 0 0 0\n",
               ",s,a,t,Total\ns,0,6,4,10\na,0,0,2.5,2.5\nt,0,0,0,0\nTotal,0,6,6.5,12.5\n",
               "to\\from,s,a,t\ns,0,0,0\na,6,0,0\nt,4,2.5,0\n");
  CHECK(arcs_of(text) == "s>a:6 s>t:4 a>t:2.5");
  CHECK_THAT(warnings_of(text), contains("matrix of capacities"));
  CHECK(read(text).outline.arrangement == Arrangement::kMatrix);
}

TEST_CASE("a matrix without labels numbers its nodes from 1, or from a terminal 0") {
  const std::string text = GENERATE(as<std::string>(), "0 6 4\n0 0 3\n0 0 0\n", "3\n0,6,4\n0,0,3\n0,0,0\n",
                                    "0.0e+00 6.0e+00 4.0e+00\n0.0e+00 0.0e+00 3.0e+00\n0.0e+00 0.0e+00 0.0e+00\n");
  CHECK(arcs_of(text) == "1>2:6 1>3:4 2>3:3");
  CHECK(arcs_of(text, {.source = "0", .sink = "2"}) == "0>1:6 0>2:4 1>2:3");
}

TEST_CASE("labels may be numbers, or the names of columns") {
  CHECK(arcs_of(",0,1,2\n0,0,6,4\n1,0,0,3\n2,0,0,0\n") == "0>1:6 0>2:4 1>2:3");
  CHECK(arcs_of("0,1,2\n0,6,4\n0,0,3\n0,0,0\n") == "0>1:6 0>2:4 1>2:3");
  CHECK(arcs_of(",c,i,j\nc,0,6,4\ni,0,0,3\nj,0,0,0\n") == "c>i:6 c>j:4 i>j:3");
  CHECK(arcs_of("0 1 2 3\n1 0 0 0\n2 0 0 0\n3 0 0 0\n") == "1>2:1 1>3:2 1>4:3 2>1:1 3>1:2 4>1:3");
}

TEST_CASE("pivot tables and R's matrices read as those programs print them") {
  CHECK(arcs_of("to      a    t\nfrom\na     NaN  3.0\ns     6.0  NaN\n") == "a>t:3 s>a:6");
  CHECK(arcs_of("from,a,t,All\na,,3,3\ns,6,,6\nAll,6,3,9\n") == "a>t:3 s>a:6");
  CHECK(arcs_of("\"\",\"V1\",\"V2\"\n\"1\",0,6\n\"2\",0,0\n") == "1>2:6");
  CHECK(arcs_of("     [,1] [,2]\n[1,]    0    6\n[2,]    0    0\n") == "1>2:6");
  CHECK(arcs_of(" 0 16 13  0\n 0  0 10 12\n 0  0  0 14\n 0  0  0  0\n") == "1>2:16 1>3:13 2>3:10 2>4:12 3>4:14");
}

TEST_CASE("a table from plants to towns is not read as if its rows were its columns") {
  CHECK_THROWS(read(",x,y,z\np,0,1,2\nq,3,0,4\nr,5,6,0\n"));
}

TEST_CASE("a list of arcs that happens to be square is no matrix") {
  CHECK(arcs_of("1 2 6\n1 3 4\n2 3 1\n") == "1>2:6 1>3:4 2>3:1");
  CHECK(arcs_of("from,to,capacity\n0,1,5\n1,0,3\n1,2,0\n") == "0>1:5 1>0:3 1>2:0");
  CHECK(ambiguity_of(",0,1,2\n0,1,2,6\n1,1,3,4\n2,2,3,1\n3,2,4,3\n4,3,4,7\n").about == "columns");
  CHECK(arcs_of("0 1 5\n1 0 3\n1 2 0\n", {.choices = {Choice::kList}}) == "0>1:5 1>0:3 1>2:0");
}

TEST_CASE("a matrix may cross out its diagonal, and its totals are named") {
  CHECK(arcs_of(",s,a,b,t\ns,x,6,0,0\na,0,x,0,3\nb,0,0,x,0\nt,0,0,0,x\n") == "s>a:6 a>t:3");
  CHECK_THAT(warnings_of(",s,t,All\ns,0,6,6\nt,0,0,0\n"), contains("\"All\" is a total"));
}

TEST_CASE("a square with loops is asked about") {
  const std::string text = "1 2 0 0\n0 0 3 0\n0 0 0 4\n0 0 0 0\n";
  CHECK(ambiguity_of(text).about == "shape");
  CHECK(arcs_of(text, {.choices = {Choice::kMatrix}}) == "1>1:1 1>2:2 2>3:3 3>4:4");
}

TEST_CASE("a bad entry stays a bad cell, and what follows a matrix is warned of") {
  const std::string text = "# sink: b\n,s,a,b,t\ns,0,x,4,0\na,0,0,1,3\nb,0,0,0,7\nt,0,0,0,0\n\nFlows\n";
  CHECK(arcs_of(text) == "s>a:x s>b:4 a>b:1 a>t:3 b>t:7");
  CHECK(terminals_of(text) == "s>b");
  CHECK_THAT(warnings_of(text), contains("line 8: the matrix has ended"));
}

}  // namespace trimf::test
