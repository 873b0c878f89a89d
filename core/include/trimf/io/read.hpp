#pragma once

#include <functional>

#include "trimf/io/outline.hpp"
#include "trimf/model/draft.hpp"
#include "trimf/progress.hpp"

namespace trimf {

enum class Format : std::uint8_t { kJson, kNodeLink, kTable, kDimacs, kSnapshot };

// Releases up to 1.1 numbered the versions of their readers, called editions. This is the last number. Today's readers
// have none, because nothing that is stored depends on them.
constexpr unsigned kLatestEdition = 3;
constexpr unsigned kNoEdition = UINT32_MAX;

// A further file, or a further sheet of a workbook, which may hold a node table or a flow table.
struct TableFile {
  std::string name;
  std::string_view bytes;
  // A sheet is passed over if it holds neither kind of table, and counts as part of the file that holds the arcs.
  bool is_sheet = false;
};

struct ReadOptions {
  // The names of the source and the sink. If not empty, they override the ones that the file gives.
  std::string source{};
  std::string sink{};
  DecimalMark decimal = DecimalMark::kUnknown;
  // The user's choice of what each column of a table holds (from, to, capacity, ...), which overrides the table's
  // header. `skip_rows` is the number of rows to skip at the top, not counting blank rows and comments. If `columns` is
  // empty, neither member has any effect.
  ColumnFields columns{};
  std::size_t skip_rows = 0;
  // Pairs of an arc field and the name of the column or attribute to read it from. For example, {kCapacity,
  // "bandwidth"} reads the capacities from the column "bandwidth". An empty name means that the file does not have the
  // field.
  std::vector<std::pair<Field, std::string>> headings{};
  std::vector<Choice> choices{};
  // An edition from 1 to kLatestEdition reads the arcs and names that it always read, faults included.
  unsigned edition = kNoEdition;
  // Converts UTF-8 text to Unicode's composed form (NFC). If it is set, a name is one node whether its accents are
  // composed or decomposed. The caller supplies it because its tables are larger than this whole library.
  std::function<std::string(const std::string&)> to_nfc{};
  // Several sources or sinks. A list that is not empty takes the place of `source` or `sink`.
  std::vector<std::string> sources{};
  std::vector<std::string> sinks{};
  // Pairs of a heading and what its column holds, for node tables, flow tables and the attributes of nodes. A heading
  // written as "FILE:HEADING" applies to that file alone.
  std::vector<std::pair<std::string, TableField>> table_columns{};
  std::vector<TableFile> tables{};
};

struct Reading {
  Draft draft;
  Format format = Format::kJson;
  Diagnostics warnings;
  Outline outline{};
};

// Thrown by read() when a file can be interpreted in several ways and the user has to choose. Call read() again with
// the user's decision in the ReadOptions.
class AmbiguityError : public Error {
 public:
  AmbiguityError(Diagnostic diagnostic, Ambiguity ambiguity, ErrorKind kind = ErrorKind::kAmbiguous)
      : Error(kind, std::move(diagnostic)), ambiguity_(std::move(ambiguity)) {}

  [[nodiscard]] const Ambiguity& ambiguity() const { return ambiguity_; }

 private:
  Ambiguity ambiguity_;
};

// Reads a network from the bytes of a file, detecting the encoding and the format from the content. An invalid cell is
// kept as text, for validate() to report. Throws Error if the file is damaged, ambiguous or past a size limit.
Reading read(std::string_view bytes, const ReadOptions& options = {}, const Progress& progress = {});

}  // namespace trimf
