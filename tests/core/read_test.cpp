#include "read_support.hpp"
#include "trimf/io/write.hpp"

namespace trimf::test {
namespace {

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t unit : text) {
    for (const bool high : {big_endian, !big_endian}) bytes += static_cast<char>(high ? unit >> 8 : unit & 0xff);
  }
  return bytes;
}

}  // namespace

TEST_CASE("one table reads the same however it was saved") {
  const std::string text = GENERATE(
      as<std::string>(), "from,to,capacity,flow\ns,a,2.5,1\na,t,1250,1",
      "From;To;Cap;X\r\ns;a;2,5;1\r\na;t;1.250;1\r\n;;;\r\n", "\ufeffi\tj\tc\tf\rs\ta\t2.5\t1\ra\tt\t1,250\t1\r",
      "sep=:\nfrom:to:upper bound:flow\ns:a:2.5:1\na:t:1 250:1\n",
      "My network, week 3\n\n,,,,\n,tail,head,max,flow\n0,s,a,2.50,1\n1,a,t,\"1,250.0\",1\n",
      "flow to  from capacity\n1 a s 2.5\n 1\tt a 1'250\n",
      "| from | to | capacity (m³/s) | flow |\n|---|---|--:|--:|\n| s | a | 2.5 | 1 |\n| a | t | 1.25e3 | 1 |\n",
      "```csv\nfrom,to,c,x\ns,a,2.5,1\na,t,1250,1\n```\n",
      "i\u00a0j\u00a0 c x\ns\u00a0a 2.5 1\na t\u00a0\u00a01250 1\n", "# from to capacity flow\ns a 2.5 1\na t 1250 1\n",
      "#,from,to,capacity,flow\n1,s,a,2.5,1\n2,a,t,1250,1\n",
      "  from to  capacity  flow\n0    s  a       2.5     1\n1    a  t    1250.0     1\n",
      "\"from\", \"to\", \"capacity\", \"flow\"\n \"s\" , a\u00a0, \"2.5\",1\n\na,t,1250,1,,\n");
  CHECK(arcs_of(text) == "s>a:2.5/1 a>t:1250/1");
}

TEST_CASE("the fast path through a long table gives the same arcs as the general path") {
  Dice dice(3);
  std::string plain = "from,to,capacity\n";
  std::string padded = plain;
  for (int row = 0; row < 2000; ++row) {
    std::string number = std::to_string(dice.between(0, 2'000'000'000)).substr(0, dice.between(1, 10));
    if (dice.between(0, 1) == 0)
      number.insert(dice.between(0, static_cast<int>(number.size())), dice.among({".", ".", "e", "/", "-", ":"}));
    const std::string name =
        dice.among({"", "0", "node_", "a_long_node_name_"}) + std::to_string(dice.between(0, 3000));
    plain.append(name).append(",t,").append(number).append("\n");
    padded.append(name).append(" ,t, ").append(number).append("\n");
  }
  CHECK(arcs_of(plain) == arcs_of(padded));
}

TEST_CASE("aligned text keeps names with spaces, and empty cells in their place") {
  CHECK(arcs_of("from      to        lower bound  flow  capacity\nNew York  Boston    0            1     5\nBoston    "
                "Salem                        7\n") == "New York>Boston:5/1 Boston>Salem:7");
}

TEST_CASE("encodings are detected from the bytes") {
  for (const bool big_endian : {false, true}) {
    for (const std::u16string mark : {u"", u"\ufeff"})
      CHECK(arcs_of(utf16(mark + u"from\tto\tc\nKöln\t😀\t∞\n", big_endian)) == "Köln>😀:inf");
  }
  CHECK(arcs_of("from,to,c\nK\xf6ln,\x80,1\n") == "Köln>€:1");
  CHECK_THAT(warnings_of("from,to,c\nK\xf6ln,t,1\n"), contains("line 2") && contains("Windows-1252"));
  CHECK_THROWS_WITH(read(std::string("\x89PNG\r\n\x1a\n\0\0\0\r", 12)), contains("not a text file"));
}

TEST_CASE("an ambiguous decimal mark is asked about, unless other numbers show which it is") {
  CHECK(ambiguity_of("from;to;c\ns;t;1,250\n").example == "1,250");
  CHECK(ambiguity_of("from;to;c\ns;t;1.250\n").example == "1.250");
  CHECK(ambiguity_of("from,to,c\ns,t,\"1,250\"\n").example == "1,250");
  CHECK(arcs_of("from;to;c\ns;t;1,250\n", {.decimal = DecimalMark::kPoint}) == "s>t:1250");
  CHECK(arcs_of("from;to;c\ns;t;1,250\n", {.decimal = DecimalMark::kComma}) == "s>t:1.25");
  CHECK(arcs_of("from;to;c\ns;t;1,250\ns;t;0,125\n") == "s>t:1.25 s>t:0.125");
  CHECK(arcs_of("from;to;c\ns;t;1,250\ns;t;2,000,000\n") == "s>t:1250 s>t:2000000");
  CHECK(arcs_of("from,to,c\ns,t,1.250\n") == "s>t:1.25");
  CHECK_THAT(warnings_of("from\tto\tc\ns\tt\t1.250\n"), contains("decimal point"));
}

TEST_CASE("columns are asked about if no header identifies them") {
  const Ambiguity bare = ambiguity_of("s;a;5\na;t;2,5\n");
  CHECK(bare.preview == std::vector<std::vector<std::string>>{{"s", "a", "5"}, {"a", "t", "2,5"}});
  CHECK(bare.skip_rows == 0);
  CHECK(ambiguity_of("von,nach,Menge\ns,t,5\n").skip_rows == 1);
  CHECK(ambiguity_of("from,to,weight\ns,t,5\n").columns == ColumnFields{Field::kFrom, Field::kTo, Field::kCapacity});
  CHECK_THROWS_WITH(read("from,to,c,max\ns,t,5,6\n"), contains("more than one column could be \"capacity\""));
  CHECK(arcs_of("n,von,nach,Menge\n1,s,t,5\n",
                {.columns = {std::nullopt, Field::kFrom, Field::kTo, Field::kCapacity}, .skip_rows = 1}) == "s>t:5");
  CHECK_THROWS_WITH(read("s,t,5\n", {.columns = {Field::kFrom, Field::kTo}}),
                    contains("No column is chosen as \"capacity\""));
}

TEST_CASE("the outline says how a table was read") {
  const Outline outline = read("Week 3\nnote;head;tail;max\nx;t;s;1,250\ny;t;s;0,5\n").outline;
  CHECK(outline.arrangement == Arrangement::kHeaded);
  CHECK(columns_text(outline) == "-,to,from,capacity");
  CHECK(outline.headings == std::vector<std::string>{"note", "head", "tail", "max"});
  CHECK(outline.skip_rows == 2);
  CHECK(outline.preview.back().back() == "0,5");
  CHECK(outline.decimal == DecimalMark::kComma);
}

TEST_CASE("nothing in a table is dropped without a warning or an error") {
  CHECK_THAT(warnings_of("from,to,capacity,cost\ns,t,1,2\n"), contains("\"cost\" is ignored"));
  CHECK_THAT(warnings_of("from,to,,capacity\ns,t,1,2\n"), contains("column 3 has no heading"));
  CHECK_THAT(warnings_of("from,to,capacity\ns,t,1\n#1,t,2\n"), contains("line 3") && contains("comment"));
  CHECK_THAT(warnings_of("from,to,capacity,flow\ns,t,1\n"), contains("3 cells for 4 columns"));
  CHECK_THROWS_WITH(read("from,to,capacity\ns,t,2,5\n"), contains("line 2: this row has 4 cells for 3 columns"));
  CHECK_THROWS_WITH(read("from,to,capacity\n\"a\nb\",t,1\n\"s,t,2\n"), contains("line 4: a quote opens"));
}

TEST_CASE("the terminals come from the user, the comments, the names, or the arcs, in that order") {
  CHECK(terminals_of("# source: a\n# sink: t\nfrom,to,c\ns,a,1\na,t,1\n", {.sink = "s"}) == "a>s");
  CHECK(terminals_of("# Source: Paris, TX;;\nfrom;to;c\nParis, TX;t;1\n") == "Paris, TX>t");
  CHECK(terminals_of("from,to,c\nT,S,1\n") == "S>T");
  CHECK(terminals_of("from,to,c\nSink,Source,1\n") == "Source>Sink");
  CHECK(terminals_of("from,to,c\nb,c,1\na,b,1\na,a,1\n") == "a>c");
  CHECK_THAT(warnings_of("from,to,c\na,b,1\n"), contains("\"a\" is taken as the source"));
}

TEST_CASE("DIMACS takes comments anywhere, and refuses what is cut off or too large") {
  CHECK(arcs_of("c hello\n\np max 5 3\r\nc\nn 1 s\nn 4 t\na 1 4 7\n\na 1 4 0.5\na\t2  2 inf c loop") ==
        "1>4:7 1>4:0.5 2>2:inf");
  CHECK_THROWS_WITH(read("p max 2 2\nn 1 s\nn 2 t\na 1 2 1\n"), contains("promises 2 arcs, but the file has 1"));
  CHECK_THROWS_WITH(read("p max 2 0\na 1 2 1\n"), contains("promises 0 arcs"));
  CHECK_THROWS_WITH(read("p max 2 1\na 0 2 1\n"), contains("line 2: \"0\" is not a node"));
  CHECK_THROWS_WITH(read("p max 2 1\na 1 2 0 5 1\n"), contains("one word too many"));
  CHECK_THROWS_WITH(read("p max 4000000000 1\n"), contains("limit of 5,000,000 nodes"));
  CHECK_THROWS_WITH(read("p max 2 99999999999999999999999\n"), contains("limit of 5,000,000 arcs"));
  CHECK_THROWS_WITH(read("p sp 2 1\n"), contains("\"sp\" problem"));
}

TEST_CASE("JSON numbers never pass through a double") {
  CHECK(arcs_of(R"({"arcs":[{"from":1,"to":" t ","capacity":18446744073709551617,"flow":0.10000000000000000001}]})") ==
        "1>t:18446744073709551617/0.10000000000000000001");
}

TEST_CASE("JSON may start with a comment") {
  CHECK(arcs_of("// by hand\n{\"arcs\":[{\"i\":1,\"j\":2,\"c\":3}]}") == "1>2:3");
}

TEST_CASE("node-link JSON reads as NetworkX writes it") {
  CHECK(
      arcs_of(
          R"({"directed":true,"nodes":[{"id":[0,1]},{"id":"t"}],"edges":[{"source":[0,1],"target":"t","key":0,"capacity":Infinity,"flow":null}]})") ==
      "(0, 1)>t:inf");
  CHECK_THROWS_WITH(read(R"({"directed":false,"links":[]})"), contains("undirected"));
  CHECK_THROWS_WITH(read(R"({"nodes":[{"id":"s"},{"id":"t"}],"links":[{"source":0,"target":1,"capacity":1}]})"),
                    contains("id of no node"));
}

TEST_CASE("bad JSON is refused with its cause") {
  CHECK_THROWS_WITH(read("{\"arcs\":[\n{\"from\":\"s\""), contains("line 2") && contains("cut off"));
  CHECK_THROWS_WITH(read(R"({"format":"trimf/3","arcs":[]})"), contains("newer version"));
  CHECK_THROWS_WITH(read(R"({"arcs":[{"c":1,"capacity":2}]})"), contains("capacity twice"));
  CHECK_THROWS_WITH(read(R"({"arcs":[{"capacity":1e999999999}]})"), contains("limit of ±64"));
  CHECK_THAT(messages(validated(R"({"arcs":[{"capacity":1e-99999999999999}]})").errors), contains("limit of ±64"));
  CHECK_THROWS_WITH(read("{\"a\":" + std::string(100'000, '[')), contains("limit of 32 levels"));
}

TEST_CASE("the DIMACS graph of edges that stay open solves to the repair's cost, times its scale") {
  const Validation found = validated("from,to,capacity,w_delta\n\"s\",\"a\nb\",0.5,3\n\"a\nb\",t,inf,1\n");
  const std::string dimacs = write_dimacs(found.valid(), Objective::parse("lk", "2"));
  CHECK_THAT(dimacs, contains("c scale 100\nc inf 76\n"));
  const Validation again = validated(dimacs);
  CHECK(solve(again.valid(), {}).cost == 75);
}

}  // namespace trimf::test
