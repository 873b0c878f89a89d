#pragma once

#include "trimf/io/outline.hpp"
#include "trimf/model/draft.hpp"
#include "trimf/progress.hpp"

namespace trimf {

enum class Format : std::uint8_t { kJson, kNodeLink, kTable, kDimacs };

// Goes up whenever a file that could be read comes to give other arcs or names.
constexpr unsigned kLatestEdition = 3;

struct ReadOptions {
  // These win over what the file says, unless they are empty.
  std::string source{};
  std::string sink{};
  DecimalMark decimal = DecimalMark::kUnknown;
  // In place of a header, unless empty. The first `skip_rows` rows that hold anything are then passed over.
  ColumnFields columns{};
  std::size_t skip_rows = 0;
  // The heading or the attribute that holds a field, where its name does not say so. An empty one means that none does.
  std::vector<std::pair<Field, std::string>> headings{};
  std::vector<Choice> choices{};
  // An earlier edition gives the arcs that it always gave, so that edits which were stored with a file still fit it.
  unsigned edition = kLatestEdition;
};

struct Reading {
  Draft draft;
  Format format = Format::kJson;
  Diagnostics warnings;
  Outline outline{};
};

class AmbiguityError : public Error {
 public:
  AmbiguityError(Diagnostic diagnostic, Ambiguity ambiguity, ErrorKind kind = ErrorKind::kAmbiguous)
      : Error(kind, std::move(diagnostic)), ambiguity_(std::move(ambiguity)) {}

  [[nodiscard]] const Ambiguity& ambiguity() const { return ambiguity_; }

 private:
  Ambiguity ambiguity_;
};

// Tells the encoding and the format from the content. A bad cell does not stop it: validate() reports those.
// Throws Error for a file that is damaged, ambiguous or past a limit.
Reading read(std::string_view bytes, const ReadOptions& options = {}, const Progress& progress = {});

}  // namespace trimf
