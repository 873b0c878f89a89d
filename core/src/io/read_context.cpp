#include "read_context.hpp"

#include "trimf/text.hpp"

namespace trimf {

std::string listed(const Strings& items) {
  constexpr std::size_t kMaxNamed = 20;
  std::string list;
  for (std::size_t at = 0; at < std::min(items.size(), kMaxNamed); ++at)
    list += join({at == 0 ? "" : (at + 1 == items.size() ? " and " : ", "), items[at]});
  return items.size() > kMaxNamed ? join({list, " and ", grouped(items.size() - kMaxNamed), " more"}) : list;
}

void ReadContext::record_choice(Choice choice) {
  if (!contains(outline.choices, choice)) outline.choices.push_back(choice);
}

void ReadContext::warn(std::uint32_t line, MessageParts message) {
  reading.warnings.add_lazily([&] { return at_line(line, join(message), file); });
}

void ReadContext::fail(std::uint32_t line, MessageParts message) const {
  throw Error(ErrorKind::kUnreadable, at_line(line, join(message), file));
}

void ReadContext::ask(std::string_view topic, std::uint32_t line, MessageParts message,
                      std::string_view example) const {
  throw AmbiguityError(at_line(line, join(message), file), {outline, topic, {}, std::string(example)});
}

void ReadContext::ask_to_choose(std::vector<Choice> choices, std::uint32_t line, MessageParts message,
                                ErrorKind kind) const {
  const std::string_view topic = traits_of(choices.front()).topic;
  throw AmbiguityError(at_line(line, join(message), file), {outline, topic, std::move(choices), {}}, kind);
}

}  // namespace trimf
