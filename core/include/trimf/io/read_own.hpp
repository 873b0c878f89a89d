#pragma once

#include "trimf/io/read.hpp"

namespace trimf {

// Reads trimf/1 in UTF-8 with the keys that Trimf writes, as read() does, and refuses anything else. It leaves names
// that look alike alone. A program that calls only this is without all the other readers.
Reading read_own(std::string_view json, const Progress& progress = {});

}  // namespace trimf
