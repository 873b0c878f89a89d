#include "trimf/io/read_own.hpp"

#include <utility>

#include "../readers.hpp"
#include "arc_values.hpp"

namespace trimf {
namespace {

[[noreturn]] void refuse_other() { refuse(ErrorKind::kUnreadable, "This is not JSON as Trimf writes it."); }

class OwnKeys : public ArcValues {
 public:
  explicit OwnKeys(Draft& draft) : draft_(draft) {}

  void start_arc() override { given_ = {}; }

  std::optional<Field> field_of(std::string_view key, std::string_view /*text*/) override {
    for (std::size_t at = 0; at < kFieldCount; ++at) {
      if (key == json_key(static_cast<Field>(at)) && !std::exchange(given_[at], true)) return static_cast<Field>(at);
    }
    refuse_other();
  }

  void set(Field field, std::string_view text, bool /*is_number*/) override {
    draft_.set_text(draft_.arc_count() - 1, field, text);
  }

 private:
  Draft& draft_;
  std::array<bool, kFieldCount> given_{};
};

}  // namespace

Reading read_own(std::string_view json, const Progress& progress) {
  Reading reading;
  const ReadOptions options;
  Job job{options, progress, reading};
  OwnKeys keys(job.draft);
  parse_json(json, keys, job);
  if (reading.format != Format::kJson || job.undirected.are_all) refuse_other();
  infer_terminals(job);
  return reading;
}

}  // namespace trimf
