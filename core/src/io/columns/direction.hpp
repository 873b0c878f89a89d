// Reads which rows of a file stand for an arc in each direction. A file can say so in three ways:
// - A word such as "Undirected". Graph tools write that by default, so the user is asked whether it is meant.
// - A yes or no under a heading such as "oneway", or a capacity for the other direction. These need no question.
// - A code of 0 or 1 under a heading such as "Direction". The user is asked which code means two-way.
#pragma once

#include "heading.hpp"

namespace trimf {

// Returns whether a column with this heading might say which edges are undirected, as the "Type" column of Gephi does.
bool may_hold_direction(const Heading& heading, const ReadContext& context);
// Returns whether this cell, under such a heading, does give a direction.
bool gives_direction(const Heading& heading, std::string_view cell, const ReadContext& context);

// Returns whether the heading names the capacity in the other direction, as "reverse_capacity" and "cap_ba" do.
bool names_reverse_capacity(std::string_view heading);
// Returns whether the heading names the capacity in the written direction, as "capacity_ab" does.
bool names_forward_capacity(std::string_view heading);

// Reads the cells of a column that says whether each edge is directed.
class DirectionColumn {
 public:
  // What one cell says. kZero, kOne and kMinusOne are codes whose meaning the user has to give.
  enum class Mark : std::uint8_t { kOneWay, kUndirected, kTwoWay, kReversed, kZero, kOne, kMinusOne, kUnknown };

  explicit DirectionColumn(Heading heading) : heading_(std::move(heading)) {}

  void read(Arc arc, std::string_view cell, ReadContext& context);
  // Call this after all cells are read. It records the two-way links in `context`, and may ask the user about codes.
  void finish(ReadContext& context);

 private:
  [[nodiscard]] const std::vector<Arc>& arcs_with(Mark mark) const { return arcs_[static_cast<std::size_t>(mark)]; }
  void resolve_codes(ReadContext& context);

  Heading heading_;
  // Caches the mark of each cell text seen. The column usually repeats only a few words.
  std::vector<std::pair<std::string, Mark>> cache_;
  // The arcs that have each mark.
  std::array<std::vector<Arc>, static_cast<std::size_t>(Mark::kUnknown) + 1> arcs_;
  bool has_text_ = false;
};

// Adds an opposite arc for each two-way link and each undirected edge, after asking the user about the latter. The new
// arcs go after the existing ones, so that those keep their row numbers.
void add_opposite_arcs(ReadContext& context);

}  // namespace trimf
