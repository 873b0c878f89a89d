#include "read_support.hpp"

namespace trimf::test {
namespace {

const ReadOptions converting = {.choices = {Choice::kConvertUnits}};
const ReadOptions as_shares = {.choices = {Choice::kShareOfCapacity}};

}  // namespace

TEST_CASE("a percentage is asked about, and can be a share of each capacity") {
  const std::string heading = GENERATE(as<std::string>(), "delta (%)", "delta %", "% delta", "δ [% of capacity]",
                                       "delta_pct", "Delta in percent");
  const std::string text = "from,to,capacity (MW)," + heading + "\ns,a,6,10\na,t,inf,10\na,t,inf,0\na,t,5,\n";
  CHECK(ambiguity_of(text).offered == std::vector{Choice::kShareOfCapacity, Choice::kPlainPercent});
  CHECK(column_of(text, Field::kDelta, as_shares) == "0.6 inf 0 _");
  CHECK(column_of(text, Field::kDelta, {.choices = {Choice::kPlainPercent}}) == "10 10 0 _");
}

TEST_CASE("percentages beside a capacity in percent, and as weights, are plain") {
  CHECK(column_of("from,to,capacity (%),delta (%)\ns,t,50,10\n", Field::kDelta) == "10");
  CHECK(column_of("from,to,capacity,w_delta (%)\ns,t,50,10\n", Field::kDeltaWeight) == "10");
}

TEST_CASE("different units are asked about, and convert exactly") {
  const auto [headings, flow] = GENERATE(table<std::string, std::string>({
      {"capacity (GW),flow (MW)", "0.3"},
      {"capacity_mw,flow_kw", "0.3"},
      {"Capacity in l/s,Flow in m³/h", "250/3"},
      {"capacity [Gbps],flow [Mbit/s]", "0.3"},
      {"capacity (Mb/s),flow (MB/s)", "2400"},
      {"capacity (pallets per day),flow (pallets/h)", "7200"},
      {"capacity (thousands),flow", "0.3"},
      {"capacity (t),flow (kg)", "0.3"},
  }));
  const std::string text = "from,to," + headings + "\ns,t,9000,300\n";
  CHECK(ambiguity_of(text).offered == std::vector{Choice::kConvertUnits, Choice::kIgnoreUnits});
  CHECK(arcs_of(text, converting) == "s>t:9000/" + flow);
  CHECK(arcs_of(text, {.choices = {Choice::kIgnoreUnits}}) == "s>t:9000/300");
}

TEST_CASE("units that do not convert are asked about, and what may be one is warned of") {
  CHECK(ambiguity_of("from,to,c (MW),x (t/h)\ns,t,9,3\n", converting).offered == std::vector{Choice::kIgnoreUnits});
  for (const std::string headings : {"c (crates),x (boxes)", "c (kg),x (lb)", "c (km),x (m)", "c (10^3 t),x (t)",
                                     "c (EUR),x (CHF)", "c (m3 s-1),x (l s-1)"})
    CHECK(ambiguity_of("from,to," + headings + "\ns,t,9,3\n").about == "units");
  CHECK_THAT(warnings_of("from,to,c (MW),x (measured)\ns,t,9,3\n"), contains("capacity is in MW and flow in measured"));
}

TEST_CASE("one unit in two spellings, and a note that is no unit, raise nothing") {
  const std::string headings = GENERATE(
      as<std::string>(), "capacity (m³/s),flow (m3/s),lower", "capacity (t/h),flow (tonnes per hour),lower [t/hr]",
      "capacity (c),flow (x),lower (l)", "capacity (max),flow (current),lower (min)", "capacity (a),flow (b),lower (d)",
      "capacity (MW),flow (2024),lower", "c(i;j),x(i;j),l(i;j)", "capacity_mw,flow (MW),lower",
      "capacity (Crates),flow (crate),lower");
  const std::string text = "from,to," + headings + "\ns,t,9,3,1\n";
  CHECK(arcs_of(text) == "s>t:9/3");
  CHECK(warnings_of(text).empty());
}

TEST_CASE("the units of a skipped header still count") {
  const ColumnFields columns = {Field::kFrom, Field::kTo, Field::kCapacity, Field::kFlow};
  CHECK(ambiguity_of("A,B,Size (GW),Used (MW)\ns,t,9,3\n", {.columns = columns, .skip_rows = 1}).about == "units");
}

TEST_CASE("one unit throughout a column is taken off") {
  const std::string cells =
      GENERATE(as<std::string>(), "2,50 €\na;t;1.250,00 €", "$2.50\na;t;$1,250.00", "2.5 m3/s\na;t;1.25e3 m3/s",
               "2,5\u00a0t/h\na;t;1\u202f250\u00a0t/h", "2.5MW\na;t;1250 mw", "EUR 2.50\na;t;EUR 1250",
               "R$ 2,50\na;t;R$ 1.250,00", "2.5 marks\na;t;1250 Mark");
  const std::string text = "from;to;capacity\ns;a;" + cells + "\ns;t;0\ns;t;inf\n";
  CHECK(column_of(text, Field::kCapacity) == "2.5 1250 0 inf");
  CHECK_THAT(warnings_of(text), contains("throughout"));
}

TEST_CASE("cells' units are compared as headings' are") {
  CHECK(arcs_of("from,to,capacity,flow\ns,t,9 GW,300 MW\n", converting) == "s>t:9/0.3");
  CHECK(column_of("from,to,capacity,delta\ns,t,50,10%\n", Field::kDelta, as_shares) == "5");
  CHECK(ambiguity_of("from,to,capacity,flow\ns,t,9k,3\n").about == "units");
}

TEST_CASE("a unit on some cells only, two units, and dates are bad cells") {
  const std::string cells = GENERATE(as<std::string>(), "5k\na,t,300", "5 GW\na,t,300 MW", "2 Jun\na,t,1 Jun",
                                     "3x4\na,t,2x4", "2-Jun\na,t,6");
  CHECK_THAT(messages(validated("from,to,capacity\ns,a," + cells + "\n").errors),
             contains("line 2") && contains("not a number"));
}

TEST_CASE("a cell in % that is no share of the capacity is hundredths") {
  CHECK(column_of("from,to,c,w_delta\ns,t,5,50%\ns,t,5,2\n", Field::kDeltaWeight) == "0.5 2");
  CHECK(arcs_of("from,to,c,flow\ns,t,50%,10 %\n") == "s>t:0.5/0.1");
  CHECK(column_of("from,to,c,delta\ns,t,5,10%\n", Field::kDelta, {.choices = {Choice::kPlainPercent}}) == "0.1");
}

TEST_CASE("naming the columns that were found changes nothing") {
  const std::string text =
      GENERATE(as<std::string>(), "from,to,c (GW),x (MW)\ns,t,9,300,,\n", "Week 3\nfrom,to,c,x\n,,GW,MW\ns,t,9,300\n",
               "\"from\" \"to\" \"flow/capacity\"\n\"1\" \"s\" \"t\" 0.3/9\n");
  const Outline found = read(text, converting).outline;
  CHECK(arcs_of(text, {.columns = found.columns, .skip_rows = found.skip_rows, .choices = converting.choices}) ==
        "s>t:9/0.3");
  CHECK(arcs_of(R"({"links":[{"source":"s","target":"t","label":"2/6"}]})",
                {.headings = {{Field::kCapacity, "label"}}}) == "s>t:6/2");
}

}  // namespace trimf::test
