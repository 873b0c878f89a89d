#include "trimf/model/diagnostic.hpp"

#include "trimf/text.hpp"

namespace trimf {

Diagnostic at_line(std::uint32_t line, std::string_view what, std::string_view file) {
  if (!file.empty()) {
    return {.message = join({file, line == 0 ? "" : ", line " + std::to_string(line), ": ", what}),
            .line = line,
            .file = std::string(file)};
  }
  if (line == 0) {
    std::string text(what);
    if (text.front() >= 'a' && text.front() <= 'z') text.front() = static_cast<char>(text.front() - 'a' + 'A');
    return {std::move(text)};
  }
  return {.message = join({"line ", std::to_string(line), ": ", what}), .line = line};
}

void Diagnostics::add(Diagnostic diagnostic) {
  add_lazily([&] { return std::move(diagnostic); });
}

void Diagnostics::add_all(const Diagnostics& more) {
  for (const Diagnostic& diagnostic : more.listed_) add(diagnostic);
  count_ += more.count_ - more.listed_.size();
}

Error::Error(ErrorKind kind, Diagnostic diagnostic) : kind_(kind) { diagnostics_.add(std::move(diagnostic)); }

void refuse(ErrorKind kind, std::string message) { throw Error(kind, Diagnostic{std::move(message)}); }

void refuse_line(std::uint32_t line, std::string_view what) {
  throw Error(ErrorKind::kUnreadable, at_line(line, what));
}

void refuse_past_limit(std::string_view subject, std::size_t limit, std::string_view unit) {
  refuse(ErrorKind::kLimit, join({subject, " is past the limit of ", grouped(limit), " ", unit, "."}));
}

}  // namespace trimf
