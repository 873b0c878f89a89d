#pragma once

#include "../read_context.hpp"

namespace trimf {

// The unit of each numeric field as the file writes it, or an empty string if the file gives none.
using ColumnUnits = std::array<std::string, kAmountFields.size()>;

// Returns the factor that converts a column from the unit `given` to the unit `reference`, or nullopt if its numbers
// stay as they are. If the units differ, it asks the user first.
std::optional<Amount> conversion_factor(const NamedUnit& given, const NamedUnit& reference, std::uint32_t header_line,
                                        ReadContext& context);

// Checks that columns which get added or compared (such as capacity and flow) have the same unit. If the units differ,
// or a column is in percent, it asks the user, or converts the amounts as the user has already chosen.
void reconcile_units(const ColumnUnits& units, std::uint32_t header_line, ReadContext& context);

}  // namespace trimf
