// How a file was read, or would be: enough for a user to check it and to choose otherwise.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "trimf/enumeration.hpp"
#include "trimf/model/field.hpp"

namespace trimf {

enum class DecimalMark : std::uint8_t { kUnknown, kPoint, kComma };

// The field of each column of a table; nothing for one that is ignored.
using ColumnFields = std::vector<std::optional<Field>>;

// One of the ways to read something that files leave open. Those with the same topic exclude each other.
enum class Choice : std::uint8_t {
  kShareOfCapacity,
  kPlainPercent,
  kConvertUnits,
  kIgnoreUnits,
  kFlowFirst,
  kCapacityFirst,
  kFractions,
  kHashArcs,
  kHashComments,
  kMergeNames,
  kKeepNames,
  kBothWays,
  kOneWay,
  kMatrix,
  kList,
  kBlankAsAbove,
  kBlankAsMissing,
};

struct ChoiceTraits {
  std::string_view topic;
  std::string_view name;
};

constexpr ChoiceTraits traits_of(Choice choice) {
  switch (choice) {
    case Choice::kShareOfCapacity: return {"percent", "share"};
    case Choice::kPlainPercent: return {"percent", "plain"};
    case Choice::kConvertUnits: return {"units", "convert"};
    case Choice::kIgnoreUnits: return {"units", "ignore"};
    case Choice::kFlowFirst: return {"slash", "flow/capacity"};
    case Choice::kCapacityFirst: return {"slash", "capacity/flow"};
    case Choice::kFractions: return {"slash", "fraction"};
    case Choice::kHashArcs: return {"hashRows", "arcs"};
    case Choice::kHashComments: return {"hashRows", "comments"};
    case Choice::kMergeNames: return {"names", "merge"};
    case Choice::kKeepNames: return {"names", "keep"};
    case Choice::kBothWays: return {"direction", "both"};
    case Choice::kOneWay: return {"direction", "written"};
    case Choice::kMatrix: return {"shape", "matrix"};
    case Choice::kList: return {"shape", "list"};
    case Choice::kBlankAsAbove: return {"blanks", "above"};
    case Choice::kBlankAsMissing: return {"blanks", "missing"};
  }
  return {};
}

// What says which value is which: the format itself, a header, the order of the cells, rows and columns, or names.
enum class Arrangement : std::uint8_t { kFixed, kHeaded, kBare, kMatrix, kAttributes };

struct Outline {
  Arrangement arrangement = Arrangement::kFixed;
  // The first rows that hold anything, of which `skip_rows` stand above the first arc.
  std::vector<std::vector<std::string>> preview;
  std::size_t skip_rows = 0;
  // Where the user's `skip_rows` looks wrong: what it should be.
  std::optional<std::size_t> likely_skip_rows;
  ColumnFields columns;
  // In a guess: the columns of amounts whose fields are anyone's guess.
  std::vector<std::size_t> open_columns;
  // By column, or empty where there are none.
  std::vector<std::string> headings;
  // Known only where some number reads both ways.
  DecimalMark decimal = DecimalMark::kUnknown;
  // What was taken, for each topic that this file raises.
  std::vector<Choice> choices;
};

// What a file leaves open, with the best guess at the rest.
struct Ambiguity : Outline {
  // "columns", "decimal", or the topic of the choices that are offered.
  std::string_view about;
  std::vector<Choice> offered;
  // A number that reads both ways, where that is the question.
  std::string example;
};

}  // namespace trimf
