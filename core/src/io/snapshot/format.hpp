// The constants of the snapshot format, which its writer and its reader share.
#pragma once

#include <cstdint>
#include <string_view>

namespace trimf::snapshot {

constexpr std::string_view kMagic = "trimf-snapshot/";
constexpr std::string_view kVersion = "1\n";
// The version of a snapshot that ends with lists of terminals and with node data.
constexpr std::string_view kVersionWithNodeData = "2\n";

// A cell that holds a whole number n is written as the integer 2n. Any other cell is written as 2k + 1, where k is one
// of these kinds. The kind kDecimal + p, for p ≥ 1, is a decimal with p places.
enum CellKind : std::uint8_t { kEmpty, kInfinite, kText, kDecimal = kText };

// Zigzag encoding maps differences 0, −1, 1, −2, … (modulo 2^32) to 0, 1, 2, 3, …, so that small ones take one byte.
constexpr std::uint32_t to_zigzag(std::uint32_t difference) { return difference << 1 ^ (0 - (difference >> 31)); }
constexpr std::uint32_t from_zigzag(std::uint32_t code) { return code >> 1 ^ (0 - (code & 1)); }

}  // namespace trimf::snapshot
