#pragma once

#include "trimf/model/instance.hpp"
#include "trimf/problems/question.hpp"

namespace trimf {

// Returns the network in Trimf's own JSON format, one arc per line. That is trimf/1, or trimf/2 if there is node data
// or several terminals. Nothing is lost, not even invalid cells. With `amounts_as_text`, each capacity, flow and so on
// is written as a JSON string, so that no JSON parser can round it.
std::string write_json(const Draft& draft, bool amounts_as_text = false);

// Returns the network as CSV text, from which read() recovers the same arcs, source and sink.
std::string write_csv(const Draft& draft);

// Returns the text as a CSV cell, in quotes if necessary. An apostrophe is put in front if a spreadsheet would run the
// text as a formula or convert it (say to a date), or if Trimf would read it as a comment.
std::string csv_cell(std::string_view text);

// Returns the repair problem as a DIMACS max-flow file, for other solvers. The file has one arc for each residual edge
// whose bound may not move far enough to saturate it. That arc's capacity is the cost of letting the bound move far
// enough. These costs are scaled to integers.
std::string write_dimacs(const Instance& instance, const Objective& objective);

}  // namespace trimf
