#pragma once

#include "../plain_edge.hpp"

namespace trimf::repair {

// The proof checker's own statement of rules.hpp. Nothing for an edge that need not be cut.
inline std::optional<Removal> removal_of(const PlainEdge& edge) {
  if (!edge.blocks) return std::nullopt;
  if (edge.slack.is_infinite() || edge.is_fixed) return Removal{Amount::infinity()};
  return Removal{edge.amount(Field::kDeltaWeight, Field::kBetaWeight), edge.slack - edge.allowance};
}

}  // namespace trimf::repair
