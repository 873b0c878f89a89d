#pragma once

#include <cstdint>
#include <exception>
#include <optional>
#include <string>
#include <vector>

#include "trimf/limits.hpp"

namespace trimf {

// An error or a warning about the input. `message` is for people. The other members tell a program which arc, field,
// node or line it concerns.
struct Diagnostic {
  std::string message;
  std::optional<std::uint32_t> arc{};
  // The part of the input that is at fault, named by its JSON key. It is an arc field such as "capacity", an option
  // such as "k", one of "source" and "sink", or a field of the node `node`, such as "supply".
  std::string field{};
  std::optional<std::string> node{};
  // The line in the input file, counted from 1, or 0 if no line applies.
  std::uint32_t line = 0;
  // The name of the node table or flow table that `line` is in. It is empty for the file that holds the arcs.
  std::string file{};
};

// Returns a diagnostic whose message is the text `what` with a prefix such as "line 5: ". If `line` is 0, there is no
// prefix and the text's first letter is capitalised. If `file` is given, the prefix starts with it.
Diagnostic at_line(std::uint32_t line, std::string_view what, std::string_view file = {});

// A list of diagnostics that counts all that are added, but keeps only the first limits::kListedDiagnostics.
class Diagnostics {
 public:
  void add(Diagnostic diagnostic);
  // Adds the diagnostic that `make()` returns. Once the list is full it only counts, and does not call `make`, because
  // building a million messages is slow.
  template <class Make>
  void add_lazily(const Make& make) {
    if (count_++ < limits::kListedDiagnostics) listed_.push_back(make());
  }
  void add_all(const Diagnostics& more);
  // Counts diagnostics whose text is not known.
  void add_unlisted(std::size_t count) { count_ += count; }

  [[nodiscard]] const std::vector<Diagnostic>& listed() const { return listed_; }
  [[nodiscard]] std::size_t count() const { return count_; }

 private:
  std::vector<Diagnostic> listed_;
  std::size_t count_ = 0;
};

enum class ErrorKind { kUnreadable, kAmbiguous, kLimit, kInvalid };

// The exception that is thrown whenever an input or a request is refused.
class Error : public std::exception {
 public:
  Error(ErrorKind kind, Diagnostic diagnostic);
  // Builds an error from a list of diagnostics, which must not be empty.
  Error(ErrorKind kind, Diagnostics diagnostics) : kind_(kind), diagnostics_(std::move(diagnostics)) {}

  [[nodiscard]] ErrorKind kind() const { return kind_; }
  [[nodiscard]] const Diagnostics& diagnostics() const { return diagnostics_; }
  [[nodiscard]] const char* what() const noexcept override { return diagnostics_.listed().front().message.c_str(); }

 private:
  ErrorKind kind_;
  Diagnostics diagnostics_;
};

// Throws an Error with this message.
[[noreturn]] void refuse(ErrorKind kind, std::string message);
// Throws an Error of the kind kUnreadable about a line of the input file.
[[noreturn]] void refuse_line(std::uint32_t line, std::string_view what);
// Throws an Error of the kind kLimit, with a message such as "The network is past the limit of 5,000,000 arcs."
[[noreturn]] void refuse_past_limit(std::string_view subject, std::size_t limit, std::string_view unit);

}  // namespace trimf
