#include "job.hpp"

#include <algorithm>

#include "trimf/text.hpp"

namespace trimf {
namespace {

bool holds(const std::vector<Choice>& choices, Choice choice) {
  return std::find(choices.begin(), choices.end(), choice) != choices.end();
}

Diagnostic sentence(std::uint32_t line, Words words) { return at_line(line, join(words)); }

}  // namespace

bool Job::chose(Choice choice) const { return holds(options.choices, choice); }

void Job::take(Choice choice) {
  if (!holds(outline.choices, choice)) outline.choices.push_back(choice);
}

void Job::warn(std::uint32_t line, Words what) {
  reading.warnings.add_lazily([&] { return sentence(line, what); });
}

void Job::ask(std::string_view about, std::uint32_t line, Words why, std::string_view example) const {
  throw AmbiguityError(sentence(line, why), {outline, about, {}, std::string(example)});
}

void Job::offer(std::vector<Choice> choices, std::uint32_t line, Words why, ErrorKind kind) const {
  const std::string_view topic = traits_of(choices.front()).topic;
  throw AmbiguityError(sentence(line, why), {outline, topic, std::move(choices), {}}, kind);
}

}  // namespace trimf
