#include "trimf/io/json_text.hpp"

#include <rapidjson/writer.h>

#include <utility>

namespace trimf {
namespace {

// RapidJSON's own buffer does not notice when memory runs out, whereas a std::string throws.
struct Output {
  using Ch = char;  // NOLINT(readability-identifier-naming)
  std::string text;

  void Put(char c) { text.push_back(c); }  // NOLINT(readability-identifier-naming)
  static void Flush() {}                   // NOLINT(readability-identifier-naming)
};

}  // namespace

struct JsonText::State {
  Output output;
  rapidjson::Writer<Output> writer{output};
};

JsonText::JsonText() : state_(std::make_unique<State>()) {}
JsonText::~JsonText() = default;

JsonText& JsonText::key(std::string_view name) {
  text(name);
  return *this;
}

void JsonText::text(std::string_view value) {
  state_->writer.String(value.empty() ? "" : value.data(), static_cast<rapidjson::SizeType>(value.size()));
}
void JsonText::whole(std::int64_t value) { state_->writer.Int64(value); }
void JsonText::real(double value) { state_->writer.Double(value); }
void JsonText::truth(bool value) { state_->writer.Bool(value); }
void JsonText::raw(std::string_view json) { state_->writer.RawValue(json.data(), json.size(), rapidjson::kNumberType); }
void JsonText::open(bool is_object) { is_object ? state_->writer.StartObject() : state_->writer.StartArray(); }
void JsonText::close(bool is_object) { is_object ? state_->writer.EndObject() : state_->writer.EndArray(); }

std::string JsonText::take() {
  state_->writer.Reset(state_->output);
  return std::exchange(state_->output.text, {});
}

}  // namespace trimf
