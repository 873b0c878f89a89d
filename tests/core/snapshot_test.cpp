#include "trimf/io/snapshot.hpp"

#include "read_support.hpp"
#include "trimf/io/write.hpp"

namespace trimf::test {
namespace {

constexpr std::string_view kEveryKindOfCell = R"({"name": "Ünïcode", "source": "s", "sink": "nowhere",
  "nodes": [{"id": "alone", "x": -1.5, "y": 2e3}],
  "arcs": [{"from": "s", "to": "", "capacity": "inf", "flow": "1/3", "delta": "five", "wFlow": 0.125},
           {"from": "007", "to": "s", "capacity": 99999999999999999, "flow": -2, "beta": 1e-50},
           {"from": "7", "to": "7", "lower": 1e64, "wFlow": 123456789012345678}]})";

constexpr std::string_view kWithNodeData = R"({"format": "trimf/2", "sources": ["a", "b"],
  "nodes": [{"id": "a", "supply": "1/3", "supplyDelta": 2}, {"id": "b", "noThrough": true, "capacity": "x"},
            {"id": "c", "demand": 0}],
  "arcs": [{"from": "a", "to": "c", "capacity": 5, "flow": 1}, {"from": "b", "to": "c", "capacity": 5}]})";

std::string snapshot_of(std::string_view text) {
  const Reading reading = read(text);
  return write_snapshot(reading.draft, reading.warnings);
}

TEST_CASE("a snapshot gives back every cell, name, position, line and warning") {
  std::string noisy = "from,to,capacity,flow,remark\n";
  for (int row = 0; row < 5000; ++row) noisy += std::to_string(row * 7919 % 1000) + ",t,2.5\n\n";
  for (const std::string_view text :
       {kEveryKindOfCell, kWithNodeData, std::string_view(noisy),
        std::string_view("p max 9 2\nn 1 s\nn 9 t\na 9 1 4\na 1 9 300\n"), std::string_view(R"({"arcs": []})")}) {
    const Reading before = read(text);
    const Reading after = read(snapshot_of(text));
    CHECK(after.format == Format::kSnapshot);
    CHECK(write_json(after.draft) == write_json(before.draft));
    CHECK(after.draft.from == before.draft.from);
    CHECK(after.draft.lines == before.draft.lines);
    CHECK(messages(after.warnings) == messages(before.warnings));
    CHECK(after.warnings.count() == before.warnings.count());
  }
  CHECK(read(noisy).warnings.count() > limits::kListedDiagnostics);
}

TEST_CASE("reading a snapshot guesses nothing, but takes the caller's terminals") {
  Draft draft = read("from,to,capacity\ns,t,1\n").draft;
  draft.source.clear();
  CHECK(terminals_of(write_snapshot(draft, {})) == ">t");
  CHECK(terminals_of(write_snapshot(draft, {}), {.source = "t", .sink = "s"}) == "t>s");
}

TEST_CASE("a snapshot that is cut off is refused, and a damaged one is refused or is safe to use") {
  const std::string whole = snapshot_of(GENERATE(kEveryKindOfCell, kWithNodeData));
  CHECK_THROWS_AS(read(whole + "x"), Error);
  std::size_t refused = 0;
  for (std::size_t at = whole.find('/') + 1; at < whole.size(); ++at) {
    CHECK_THROWS_WITH(read(whole.substr(0, at)), "This stored network is damaged or cut off.");
    for (const char byte : {'\0', '\x7f', '\xff'}) {
      try {
        validate(std::make_shared<Draft>(read(std::string(whole).replace(at, 1, 1, byte)).draft));
      } catch (const Error&) {
        ++refused;
      }
    }
  }
  CHECK(refused > 0);
  CHECK_THROWS_WITH(read("trimf-snapshot/3\n"),
                    "A newer version of Trimf stored this network. Reload the page, or update Trimf.");
}

TEST_CASE("a column alone comes back, but not into a network with fewer arcs") {
  const std::string packed = write_snapshot_column(read(kEveryKindOfCell).draft.column(Field::kFlow));
  const Column flow = read_snapshot_column(packed, 3);
  CHECK(flow.text(0) + " " + flow.text(1) + " " + flow.text(2) == "1/3 -2 ");
  CHECK_THROWS_AS(read_snapshot_column(packed, 1), Error);
}

}  // namespace
}  // namespace trimf::test
