// One reader a format. Each takes UTF-8 text.
#pragma once

#include "job.hpp"

namespace trimf {

bool looks_like_json(std::string_view text);
void read_json(std::string_view text, Job& job);

bool looks_like_dimacs(std::string_view text);
void read_dimacs(std::string_view text, Job& job);

void read_table(std::string_view text, Job& job);

// Fills in a source or a sink that the file does not name, where the network shows which node it is.
void infer_terminals(Reading& reading);

// Readers report once in this many arcs.
constexpr Arc kArcsPerReport = 1 << 16;

inline void report_position(const Progress& progress, std::size_t position, std::string_view text) {
  report(progress, static_cast<double>(position) / static_cast<double>(text.size()));
}

}  // namespace trimf
