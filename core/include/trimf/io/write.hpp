#pragma once

#include "trimf/model/instance.hpp"
#include "trimf/problems/question.hpp"

namespace trimf {

// The trimf/1 format, one arc a line. It reads back to everything, a draft's bad cells included.
// With `amounts_as_text`, no amount is a JSON number, which a reader could round.
std::string write_json(const Draft& draft, bool amounts_as_text = false);

// Reads back to the same arcs, source and sink.
std::string write_csv(const Draft& draft);

// A text as a CSV cell, quoted where need be. It gets an apostrophe in front if a spreadsheet would run or retype it,
// or a reader take it for a comment.
std::string csv_cell(std::string_view text);

// The blocking graph with its repair prices as capacities, in whole numbers, for other solvers.
std::string write_dimacs(const Instance& instance, const Objective& objective);

}  // namespace trimf
