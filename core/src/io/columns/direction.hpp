#pragma once

#include "heading.hpp"

namespace trimf {

// Whether the column may say which edges are undirected, as Gephi's "Type" does.
bool may_tell_direction(const Heading& heading);
// What a cell of such a column says. Nothing where it is about something else.
std::optional<bool> says_undirected(const Heading& heading, std::string_view cell);

// Asks about undirected edges, or adds their opposite arcs after all the others, so that rows keep their numbers.
void settle_direction(Job& job);

}  // namespace trimf
