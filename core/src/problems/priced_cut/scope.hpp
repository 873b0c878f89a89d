#pragma once

#include "trimf/problems/pricing.hpp"

namespace trimf {

// Some of an instance's edges: those of the arcs from `begin` up to `end`.
struct Scope {
  Arc begin;
  Arc end;
  // If given, only the edges that leave this set.
  const cut::NodeSet* side = nullptr;
};

// Reuses the memory of `priced`. A fractional k is rounded with a view to all the edges, so it needs the whole scope.
void price_edges(const Instance& instance, const Question& question, const Scope& scope, PricedEdges& priced);

}  // namespace trimf
