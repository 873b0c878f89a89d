// A snapshot is a compact binary copy of a network as it was read. The page stores a large network in this form, so
// that what is stored does not depend on how the readers interpret a file. docs/formats.md specifies the bytes.
#pragma once

#include "trimf/io/read.hpp"

namespace trimf {

// Returns the snapshot of a network, which may be invalid, and of the warnings from reading its file. read() accepts
// the result. Throws an Error if it is past the size limit of a file.
std::string write_snapshot(const Draft& draft, const Diagnostics& warnings);

bool looks_like_snapshot(std::string_view bytes);
// Throws an Error if the snapshot is damaged or has a newer version.
Reading read_snapshot(std::string_view bytes);

// These write and read one column alone, in the form that it has in a snapshot.
std::string write_snapshot_column(const Column& column);
Column read_snapshot_column(std::string_view bytes, Arc arc_count);

}  // namespace trimf
