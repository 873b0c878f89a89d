// The editions 1 to 3 of the readers. Releases up to 1.1 stored a large network as its file and a list of edits, which
// name arcs by index. Such a file must always give the arcs and names that it gave then, faults included. Its warnings
// may differ. This folder holds all that those editions did differently from today's readers.
#pragma once

#include "../read_context.hpp"

namespace trimf::legacy {

// Reads the text as `options.edition` did. Throws an Error if there was no such edition.
void read_network(std::string_view text, ReadOptions options, const Progress& progress, Reading& reading);

// Reads the text as edition 1 did, which took every cell and every row as it stood.
void read_with_first_edition(std::string_view text, ReadContext& context);

}  // namespace trimf::legacy
