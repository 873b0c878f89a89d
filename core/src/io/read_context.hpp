#pragma once

#include "heuristics.hpp"
#include "range_algorithms.hpp"
#include "trimf/io/read.hpp"

namespace trimf {

// Pieces of text that are concatenated to form a message.
using MessageParts = std::initializer_list<std::string_view>;

// Returns the items as a list in words: "a, b and c". Of a long list, it names only the first ones and counts the rest.
std::string listed(const Strings& items);

// Records which arcs the input file marks as undirected: all of them if `are_all` is set, or else those in `arcs`.
struct UndirectedEdges {
  bool are_all = false;
  std::vector<Arc> arcs;
  // The line on which the file first marks something as undirected, for use in messages.
  std::uint32_t line = 0;
};

// Records which rows the input file gives as two-way links, which stand for an arc in each direction.
struct TwoWayLinks {
  // For each arc, the capacity in the other direction, if the file has a column for that.
  Column reverse_capacities;
  // The arcs that are marked as two-way, and those that are marked as running against the written direction.
  std::vector<Arc> arcs;
  std::vector<Arc> reversed;
  // True if the marks come from a column "oneway". Street networks from OpenStreetMap list both arcs of such a link.
  bool may_list_both_arcs = false;
};

// The unit of a column as the file writes it, such as "MW", and what the column holds, such as "capacity".
struct NamedUnit {
  std::string_view owner;
  std::string unit;
};

// The state shared by all steps of reading one file: the user's options, and the result built so far. The steps also
// use it to warn the user and to ask questions.
struct ReadContext {
  const ReadOptions& options;
  const Heuristics& heuristics;
  const Progress& progress;
  Reading& reading;
  Draft& draft = reading.draft;
  Outline& outline = reading.outline;
  // True if node names must be taken exactly as written, as in Trimf's own JSON format. The name "2.0" is then not
  // treated as another spelling of "2".
  bool has_literal_names = false;
  UndirectedEdges undirected{};
  TwoWayLinks two_way{};
  // True if the file's format leaves no doubt that its node data is meant to be used, as trimf/2 does.
  bool declares_node_data = false;
  // The sources and the sinks that the file lists, indexed by Role. They count as node data.
  std::array<Strings, kRoles.size()> listed_terminals{};
  // The name of the node table or flow table that is being read, for messages. It is empty while the arcs are read.
  std::string_view file{};
  // The unit in which the network's amounts are, if some column has named one.
  NamedUnit unit{};

  [[nodiscard]] bool user_chose(Choice choice) const { return contains(options.choices, choice); }
  // Returns the capacity that the user has chosen for the arcs of a file without capacities, if any.
  [[nodiscard]] std::optional<Choice> missing_capacity() const {
    if (user_chose(Choice::kUnitCapacities)) return Choice::kUnitCapacities;
    return user_chose(Choice::kUnlimitedCapacities) ? std::optional(Choice::kUnlimitedCapacities) : std::nullopt;
  }
  // Records in `outline.choices` how an ambiguity in the file was resolved, so that the user can review it. Duplicates
  // are ignored.
  void record_choice(Choice choice);

  // Adds a warning about `line`, or about the whole file if `line` is 0. The message should start in lower case,
  // because "line N: " is put before it.
  void warn(std::uint32_t line, MessageParts message);
  // Stops reading, by throwing an Error about `line`.
  [[noreturn]] void fail(std::uint32_t line, MessageParts message) const;
  // Stops reading and asks the user about `topic` ("columns", "tableColumns" or "decimal"), by throwing AmbiguityError.
  [[noreturn]] void ask(std::string_view topic, std::uint32_t line, MessageParts message,
                        std::string_view example = {}) const;
  // Stops reading and asks the user to pick one of `choices`, by throwing AmbiguityError.
  [[noreturn]] void ask_to_choose(std::vector<Choice> choices, std::uint32_t line, MessageParts message,
                                  ErrorKind kind = ErrorKind::kAmbiguous) const;
};

}  // namespace trimf
