// Operations that edit the numbers of a network, using exact arithmetic. Each one reads a Draft (a network as the user
// typed it) and writes its results to a separate Patch. So the network is unchanged if the operation throws.
#pragma once

#include "trimf/problems/solve.hpp"

namespace trimf {

// Pending changes to a network's numeric columns. They are stored apart from the Draft until swap_into() is called,
// because a Draft must not change while an Instance (its validated form) refers to it.
class Patch {
 public:
  explicit Patch(const Draft& draft) : draft_(draft) {}

  // Records a new value for one cell. Throws an Error if the value cannot be written within limits::kDigits and
  // limits::kExponent.
  void set(Arc arc, Field field, const Amount& value);
  // Records a new δ or capacity for an added arc, by changing the node that the arc stands for.
  void set(const AddedArc& arc, Field field, const Amount& value);
  void set_column(Field field, Column column) { columns_[index(field)] = std::move(column); }
  // Applies the pending changes by swapping the changed columns with those of `draft`. A second call undoes the first.
  void swap_into(Draft& draft);

 private:
  const Draft& draft_;
  std::array<std::optional<Column>, kAmountFields.size()> columns_;
  // Swapped with Draft::guessed_headings, since a column with new values no longer comes from the file.
  std::array<std::string, kAmountFields.size()> guessed_headings_;
  std::optional<NodeData> node_data_;
};

// Sets `field` to `value` on every arc.
void fill(const Draft& draft, Field field, std::string_view value, Patch& patch);

// Sets `field` on every arc to a percentage of the arc's capacity. If the capacity is infinite, the result depends on
// the field:
//   - β and δ (how far a bound may move) become infinite, or 0 if the percentage is 0.
//   - Any other field is left unchanged.
void fill_percent(const Draft& draft, Field field, std::string_view percent, Patch& patch);

// Sends flow along a connected path: adds `amount` to the flow on its forward edges, and subtracts it on its backward
// edges. It does not check the bounds.
void send(const Draft& draft, const std::vector<Edge>& path, std::string_view amount, Patch& patch);

// Throws an Error if `amount` is more than the path's residual capacity. The message names the bottleneck arc. An arc
// whose flow would rise is checked only against its capacity. An arc whose flow would fall is checked only against its
// lower bound.
void check_residual_capacity(const Draft& draft, const std::vector<Edge>& path, std::string_view amount);

// Writes a solution of `problem` to `patch`. `changed` lists the edges that the solution changes. Each of these edges
// gets a new bound in the inverse problem, or a new allowance (how far its bound may move) in the repair problem.
void apply(const Instance& instance, Problem problem, const std::vector<Edge>& changed, Patch& patch);

}  // namespace trimf
