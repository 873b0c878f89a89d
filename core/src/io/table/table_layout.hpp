// Works out the layout of a table of arcs: its delimiter, the line on which its arcs start, and what its columns hold.
#pragma once

#include "counts_header.hpp"
#include "hash_row_classifier.hpp"

namespace trimf {

struct TableLayout : ColumnMapping {
  char delimiter = ',';
  // The header line as it is written in the file, or empty if there is none.
  std::string_view header_text{};
  // The number of the last line before the arcs, or 0 if the arcs start on the first line.
  std::uint32_t last_header_line = 0;
  // The number of the header's first line if the header has several rows, and 0 otherwise.
  std::uint32_t header_start_line = 0;
  // True if each row starts with a row name for which the header has no cell, as in tables written by R.
  bool has_row_names = false;
  HashRowClassifier hash_rows{};
  // The counts of nodes and arcs that the file states above the table, as in the line "4 5". This is left empty if the
  // stated number of arcs does not match the table.
  CountsHeader counts{};
};

// Returns whether the row has both node names and a capacity that looks like a number.
bool reads_as_arc(const Strings& cells, const ColumnMapping& mapping);

// Splits a row of a space-aligned table again, aiming for one cell per column. This is needed when the row has the
// wrong number of cells, because a name contains a space or a cell is empty.
//
// It tries splitting at runs of two or more spaces, and then at every space. If a split has the wrong number of cells,
// it tries to put each cell into the column whose heading is printed above it.
void align_to_header(const TableLayout& layout, Row& row);

// Merges the sample's row `at`, which is just below the header, into the header if it continues the headings ("bound"
// below "Lower") or gives their units ("MW" below "capacity"). Returns whether it merged the row.
bool join_header_row(TableLayout& layout, const HeadSample& sample, std::size_t at, const ReadContext& context);

// Finds the row that looks most like a header, trying each candidate delimiter. The result may lack required columns.
// Returns nullopt if no row looks like a header.
std::optional<TableLayout> find_header(const std::vector<HeadSample>& samples, const ReadContext& context);

// Returns the number of the line on which the first `skip_rows` rows end, not counting blank rows and comments.
std::uint32_t last_skipped_line(std::string_view text, char delimiter, std::size_t skip_rows);

// Returns the layout for a table in which the user has said what each column holds. `header` is the table's detected
// header, if any. It supplies the columns' units.
TableLayout user_layout(std::string_view text, const HeadSample& sample, const std::optional<TableLayout>& header,
                        ReadContext& context);

// Returns the layout for a table that has no header. Its columns are assigned only if the rows are clearly
// "from to capacity". Otherwise the layout is left incomplete, so that the user is asked.
TableLayout headerless_layout(std::string_view text, const HeadSample& sample, ReadContext& context);

// Uses the last row above the arcs as the column headings, even if none of them names a known field such as "capacity".
// Does nothing unless that row has one cell per column and no numbers.
void take_unknown_headings(const HeadSample& sample, TableLayout& layout);

// Returns the table's final layout. What each column holds is taken from the user's options if given, or else from
// `header`, or else inferred from the data rows. Asks the user if it remains unclear.
TableLayout determine_layout(std::string_view text, const std::vector<HeadSample>& samples,
                             std::optional<TableLayout> header, ReadContext& context);

}  // namespace trimf
