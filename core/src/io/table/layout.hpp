// Finds the table within a sheet: how it is parted into cells, where its arcs start, and what its columns hold.
#pragma once

#include "counts.hpp"
#include "hash_rows.hpp"

namespace trimf {

struct Layout : Meaning {
  char delimiter = ',';
  // The header as written; empty where there is none.
  std::string_view header{};
  // Arcs start below this line.
  std::uint32_t header_line = 0;
  // Where a header of several rows starts; otherwise 0.
  std::uint32_t upper_line = 0;
  // The first column has no cell in the header.
  bool has_row_names = false;
  HashRows hash_rows{};
  // Only those that match the lines and stand above the arcs.
  Counts counts{};
};

// Whether a row has two ends and something like a capacity.
bool reads_as_arc(const Texts& cells, const Meaning& meaning);

// Takes `lower` into the header above it, if it completes the headings or gives their units. Tells whether it did.
bool join_header_row(Layout& layout, const TopRow& lower, const Job& job);

// The row that is most like a header, under any title. It may lack columns. Nothing where no row is like one.
std::optional<Layout> find_header(const std::vector<Top>& tops, const Job& job);

// The table as the user's columns have it. `header` is the one that was found, whose units still count.
Layout chosen_layout(std::string_view text, const Top& top, const std::optional<Layout>& header, Job& job);

// For a table with no header. It has its columns only where it is plain "u v c" lines.
Layout bare_layout(std::string_view text, const Top& top, Job& job);

// Takes the last row above the arcs for headings, if it is as wide as they are and holds only words.
void take_unknown_headings(const Top& top, Layout& layout);

// Takes the user's columns, or else the header. Asks where neither settles it.
Layout settle_layout(std::string_view text, const std::vector<Top>& tops, std::optional<Layout> header, Job& job);

}  // namespace trimf
