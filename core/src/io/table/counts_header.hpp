// Recognises the node and arc counts that textbook exercises and programming contests put above a list of "from to
// capacity" lines. Typical forms are "n m" and "n m s t", for n nodes, m arcs, source s and sink t. The numbers may be
// on several lines.
#pragma once

#include "head_sample.hpp"

namespace trimf {

// How well a first line such as "4 5" (4 nodes, 5 arcs) agrees with the lines below it.
enum class CountsMatch : std::uint8_t {
  // The stated number of arcs differs from the number of lines that follow.
  kMismatch,
  // The stated number of arcs is right, but the line that states it could also be read as an arc.
  kDoubtful,
  // The line is one number, which counts the nodes. Nothing then shows whether the list of arcs is complete.
  kNodesOnly,
  kSure,
};

struct CountsHeader {
  CountsMatch match = CountsMatch::kMismatch;
  std::uint32_t first_line = 0;
  std::uint32_t last_line = 0;
  bool is_as_wide_as_arcs = false;
  std::size_t arc_lines = 0;
  // The names of the source and the sink, from a header such as "n m s t" or a last line "s t". Both are empty if the
  // file gives neither form.
  std::string source;
  std::string sink;
  // Some files end with a line that is not an arc, but holds "source sink" or an end marker such as "0 0". This is the
  // number of that line, or 0 if there is none.
  std::uint32_t closing_line = 0;
};

// Looks for counts of nodes and arcs at the top of the text, and returns nullopt if there are none. It assumes that
// each arc has `width` cells, starting with its tail and its head.
std::optional<CountsHeader> find_counts(std::string_view text, const HeadSample& sample, std::size_t width,
                                        const Heuristics& heuristics);

// Sets the source and the sink to those that the counts name, if both are nodes of the network.
void take_terminals_from_counts(const CountsHeader& counts, ReadContext& context);

}  // namespace trimf
