// Types that describe how a file was interpreted, so that the user can check the interpretation and change it.
#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "trimf/enumeration.hpp"
#include "trimf/model/field.hpp"
#include "trimf/model/node_data.hpp"

namespace trimf {

enum class DecimalMark : std::uint8_t { kUnknown, kPoint, kComma };

// For each column of a table, the arc field that it holds (from, to, capacity, ...), or nullopt if it is ignored.
using ColumnFields = std::vector<std::optional<Field>>;

// One interpretation of an ambiguous feature of a file. For example, kFractions reads "2/6" as a fraction, and
// kFlowFirst reads it as flow 2 and capacity 6. Choices for the same feature have the same ChoiceTraits::topic, and
// exclude each other. docs/files.md describes them all.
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
  kMinusOneUnlimited,
  kMinusOneInvalid,
  kUseNodes,
  kIgnoreNodes,
  kAddRepeated,
  kLastRepeated,
  kSkipUnknown,
  kKeepUnknown,
  kClosedZones,
  kOpenZones,
  kZeroIsTwoWay,
  kOneIsTwoWay,
  kNoTwoWayCode,
  kUnitCapacities,
  kUnlimitedCapacities,
};

// How a Choice is spelled in the JavaScript API. In the option { slash: "fraction" }, `topic` is "slash" and `name` is
// "fraction".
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
    case Choice::kMinusOneUnlimited: return {"minusOne", "inf"};
    case Choice::kMinusOneInvalid: return {"minusOne", "invalid"};
    case Choice::kUseNodes: return {"nodes", "use"};
    case Choice::kIgnoreNodes: return {"nodes", "ignore"};
    case Choice::kAddRepeated: return {"repeatedRows", "add"};
    case Choice::kLastRepeated: return {"repeatedRows", "last"};
    case Choice::kSkipUnknown: return {"unknownNodes", "skip"};
    case Choice::kKeepUnknown: return {"unknownNodes", "keep"};
    case Choice::kClosedZones: return {"zones", "closed"};
    case Choice::kOpenZones: return {"zones", "open"};
    case Choice::kZeroIsTwoWay: return {"twoWay", "0"};
    case Choice::kOneIsTwoWay: return {"twoWay", "1"};
    case Choice::kNoTwoWayCode: return {"twoWay", "none"};
    case Choice::kUnitCapacities: return {"missingCapacity", "1"};
    case Choice::kUnlimitedCapacities: return {"missingCapacity", "inf"};
  }
  return {};
}

// What a column of a node table or a flow table holds, or what a node's attribute holds. The values below kNode are
// those of NodeField.
enum class TableField : std::uint8_t { kNode = kNodeFieldCount, kX, kY, kFrom, kTo, kFlow, kIgnored };

constexpr TableField as_table_field(NodeField field) { return static_cast<TableField>(field); }
constexpr std::optional<NodeField> as_node_field(TableField field) {
  return field < TableField::kNode ? std::optional(static_cast<NodeField>(field)) : std::nullopt;
}

constexpr NodeFieldTraits traits_of(TableField field) {
  switch (field) {
    case TableField::kNode: return {"node", "node"};
    case TableField::kX: return {"x", "x"};
    case TableField::kY: return {"y", "y"};
    case TableField::kFrom: return {"from", "from"};
    case TableField::kTo: return {"to", "to"};
    case TableField::kFlow: return {"flow", "flow"};
    case TableField::kIgnored: return {"ignore", "ignore"};
  }
  return traits_of(static_cast<NodeField>(field));
}

// How a file shows which value is an arc's tail, head, capacity and so on:
// - kFixed: the format defines the order, as DIMACS does.
// - kHeaded: the file is a table whose header names the columns.
// - kBare: the file is a table without a header, so only the order of the columns shows it.
// - kMatrix: the file is a matrix of capacities.
// - kAttributes: each arc has named attributes, as in a graph file.
enum class Arrangement : std::uint8_t { kFixed, kHeaded, kBare, kMatrix, kAttributes };

// Describes how a node table or a flow table was interpreted.
struct TableOutline {
  // The name of the file or the sheet.
  std::string name;
  // The heading of each column. A table without a header has "column 1", "column 2" and so on.
  std::vector<std::string> headings;
  // The first rows below the header.
  std::vector<std::vector<std::string>> preview;
  std::vector<TableField> columns;
  // The indices of the columns that the user has to assign.
  std::vector<std::size_t> open_columns;
};

// Describes how a file was interpreted: where its arcs start, what its columns hold, and which choices were made.
struct Outline {
  Arrangement arrangement = Arrangement::kFixed;
  // The first rows of the file as cells, without blank rows and comments, for showing to the user.
  std::vector<std::vector<std::string>> preview;
  // The number of title and header rows. These are the rows of `preview` that come before the first arc.
  std::size_t skip_rows = 0;
  // A suggested correction to the option ReadOptions::skip_rows. It is set only if the option's value looks wrong, for
  // example because the skipped rows look like arcs.
  std::optional<std::size_t> likely_skip_rows;
  ColumnFields columns;
  // The indices of numeric columns whose meaning (capacity, flow, ...) could not be guessed. The user has to assign
  // them.
  std::vector<std::size_t> open_columns;
  // The indices of the columns that made some links two-way. Such a column holds no field.
  std::vector<std::size_t> two_way_columns;
  // The heading of each column. The list is empty if the file has no header.
  std::vector<std::string> headings;
  // The decimal mark that was assumed. It is set only if the file has an ambiguous number, such as "1,250".
  DecimalMark decimal = DecimalMark::kUnknown;
  // How each ambiguity in this file was resolved, such as kFlowFirst if "2/6" was read as flow/capacity.
  std::vector<Choice> choices;
  // The node tables and flow tables that were joined to the arcs.
  std::vector<TableOutline> tables;
};

// A question that the user must answer before a file can be read. The inherited Outline holds the best guess so far.
struct Ambiguity : Outline {
  // What the question asks about:
  //   - "columns": what each column holds.
  //   - "tableColumns": what the columns of the last of `tables` hold.
  //   - "decimal": whether the decimal mark is a point or a comma.
  //   - A ChoiceTraits::topic, such as "units": which of the choices in `offered` applies.
  std::string_view about;
  std::vector<Choice> offered;
  // For a question about the decimal mark: an ambiguous number from the file, such as "1,250".
  std::string example;
  // For a question about "columns": "nodes" or "flows" if the file seems to be such a table, and not a table of arcs.
  std::string_view holds{};
};

}  // namespace trimf
