// Changes to a draft that take arithmetic. Each either succeeds whole or throws with the draft unchanged.
#pragma once

#include "trimf/problems/solve.hpp"

namespace trimf {

// New values for some fields, to be written into a draft once no instance depends on it.
class Patch {
 public:
  explicit Patch(const Draft& draft) : draft_(draft) {}

  // Refuses an amount that a file could not hold within the limits.
  void set(Arc arc, Field field, const Amount& value);
  // Swaps the new columns in, so a second call undoes the first.
  void swap_into(Draft& draft);

 private:
  const Draft& draft_;
  std::array<std::optional<Column>, kAmountFields.size()> columns_;
};

void fill(const Draft& draft, Field field, std::string_view value, Patch& patch);

// Where the capacity is infinite, an allowance becomes unlimited and any other cell stays.
void fill_percent(const Draft& draft, Field field, std::string_view percent, Patch& patch);

// Adds the amount to the flow on the forward edges of a connected path, and takes it off the backward ones.
void send(const Draft& draft, const std::vector<Edge>& path, std::string_view amount, Patch& patch);

// Refuses an amount that does not fit on the path, and names the arc with the least room. An arc that is out of its
// bounds already may be brought nearer to them.
void check_room(const Draft& draft, const std::vector<Edge>& path, std::string_view amount);

// Writes the changes by which `problem` removes these edges. It solves nothing.
void apply(const Instance& instance, Problem problem, const std::vector<Edge>& changed, Patch& patch);

}  // namespace trimf
