#pragma once

#include "../read_context.hpp"
#include "row_scanner.hpp"

namespace trimf {

struct SampledRow {
  Strings cells;
  std::string_view text;
  std::uint32_t line = 0;
  bool is_comment = false;
};

// The first rows of a text, split with one candidate delimiter. A table's delimiter, header and columns are worked out
// from such samples, without parsing the whole file.
struct HeadSample {
  char delimiter = ',';
  // The sampled rows. Comments are included, but blank rows and separator lines such as "-----" are not.
  std::vector<SampledRow> rows;
};

// How many rows at the top of a file are searched for the header.
constexpr std::size_t kRowsSearched = 100;
// How many arcs are shown in the preview of a file.
constexpr std::size_t kPreviewRows = 8;

// Returns a copy of the text with no-break spaces replaced by ordinary ones. Tables copied from web pages use no-break
// spaces to align their columns. Returns nullopt, meaning that nothing should be replaced, in two cases:
// - The start of the text has no no-break space.
// - The start of the text has a delimiter or a quote, so the no-break spaces are part of the cells' contents.
std::optional<std::string> replace_no_break_spaces(std::string_view text);

// Returns a sample of the text's first rows for each candidate delimiter, with the preferred delimiters first.
std::vector<HeadSample> sample_head(std::string_view text);

// Returns the sample whose delimiter splits the rows most evenly, which is the sample with the most rows of equal
// width. This picks the delimiter for a table that has no header. Only rows with a digit and at least three cells
// count. Returns null if no sample has such a row.
const HeadSample* most_consistent_sample(const std::vector<HeadSample>& samples);

// Returns the cells of the first few rows below `line`, without comments.
std::vector<Strings> rows_below(const HeadSample& sample, std::uint32_t line);

// Returns the number of cells before a trailing comment: 3 for the row "1 2 6 # main pipe".
template <class Cells>
std::size_t width_before_comment(const Cells& cells) {
  return index_of(cells, "#");
}

// Returns whether the row is only formatting, such as Excel's "sep=;" line or the ruled line under a Markdown header.
bool is_decoration(const Row& row);
// Returns whether the row has content: it is not blank, a comment or mere formatting.
bool holds_data(const Row& row);

}  // namespace trimf
