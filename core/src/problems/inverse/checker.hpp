#pragma once

#include "../plain_edge.hpp"

namespace trimf::inverse {

// The proof checker's own statement of rules.hpp. Nothing for an edge that need not be cut.
inline std::optional<Removal> removal_of(const PlainEdge& edge) {
  if (edge.slack == 0) return std::nullopt;
  if (edge.blocks) return Removal{Amount::infinity()};
  return Removal{edge.amount(Field::kCapacityWeight, Field::kLowerWeight), edge.slack};
}

}  // namespace trimf::inverse
