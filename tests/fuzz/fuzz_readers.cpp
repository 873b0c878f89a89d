// A libFuzzer target for the file readers. Any input must either be read or be refused with an Error. A valid network
// must also survive a round trip through JSON, CSV and a snapshot, and must solve to an answer that the proof checker
// accepts.
#include <cstdio>
#include <cstdlib>

#include "trimf/io/snapshot.hpp"
#include "trimf/io/write.hpp"
#include "trimf/problems/proof_checker.hpp"

namespace {

void require(bool holds, const std::string& written) {
  if (holds) return;
  std::fputs(written.c_str(), stderr);
  std::abort();
}

void check_round_trips(const trimf::Draft& draft) {
  const std::string json = trimf::write_json(draft);
  const std::string csv = trimf::write_csv(draft);
  require(trimf::write_csv(trimf::read(json).draft) == csv, json);
  require(trimf::write_json(trimf::read(trimf::write_snapshot(draft, {})).draft) == json, json);
  // CSV cannot hold node data.
  require(draft.arc_count() == 0 || !draft.is_plain() || trimf::write_csv(trimf::read(csv).draft) == csv, csv);
}

// Derives the read options from the input's size, so that the fuzzer also reaches the code that runs only after the
// user has answered a question.
trimf::ReadOptions options_for(std::size_t size) {
  using trimf::Choice;
  trimf::ReadOptions options;
  if (size % 2 == 1) options.choices = {Choice::kShareOfCapacity, Choice::kConvertUnits, Choice::kBothWays};
  const std::vector<Choice> all = trimf::every<Choice>();
  if (size % 3 == 0) options.choices.push_back(all[size / 3 % all.size()]);
  if (size % 7 == 0) options.columns = {trimf::Field::kFrom, trimf::Field::kTo, trimf::Field::kCapacity};
  if (size % 11 == 0) options.headings = {{trimf::Field::kCapacity, "c"}};
  if (size % 13 == 0) options.edition = 1 + size / 13 % trimf::kLatestEdition;
  options.skip_rows = size % 5 % 3;
  return options;
}

// Reads the input as a file of arcs. What follows a form feed is a node table or a flow table.
trimf::Draft read_files(std::string_view input) {
  trimf::ReadOptions options = options_for(input.size());
  const std::size_t end = input.find('\f');
  if (end != std::string_view::npos) options.tables.push_back({"table", input.substr(end + 1)});
  return trimf::read(input.substr(0, end), options).draft;
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* bytes, std::size_t size) {
  constexpr trimf::Node kMaxNodes = 2000;
  std::shared_ptr<trimf::Draft> draft;
  trimf::Validation validation;
  try {
    draft = std::make_shared<trimf::Draft>(read_files({reinterpret_cast<const char*>(bytes), size}));
    if (draft->nodes.size() > kMaxNodes) return 0;
    validation = trimf::validate(draft);
  } catch (const trimf::Error&) {
    return 0;
  }
  if (!validation.instance) return 0;
  check_round_trips(*draft);
  const auto flaw = trimf::find_flaw(validation.valid(), {}, trimf::solve(validation.valid(), {}, true));
  require(!flaw, flaw.value_or(""));
  return 0;
}
