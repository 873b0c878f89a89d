#pragma once

#include <memory>

#include "trimf/model/scaled.hpp"

namespace trimf {

// A valid network, ready to be solved, with its amounts scaled to integers. Only validate() creates one.
class Instance {
 public:
  // Returns the network to solve. It is the Draft that was passed to validate(), expanded if it has node data or
  // several terminals. If an arc's flow violated a bound by only a rounding error, the flow has been set to that bound.
  [[nodiscard]] const Draft& data() const { return *data_; }
  [[nodiscard]] Arc arc_count() const { return data_->arc_count(); }
  [[nodiscard]] Node node_count() const { return data_->nodes.size(); }
  [[nodiscard]] Node source() const { return source_; }
  [[nodiscard]] Node sink() const { return sink_; }
  // Returns the net flow out of the source.
  [[nodiscard]] const Amount& flow_value() const { return flow_value_; }
  [[nodiscard]] Amount amount(Arc arc, Field field) const { return *data_->amount(arc, field); }

  [[nodiscard]] const Scale& scale() const { return scale_; }
  // Returns the arcs' numbers as arbitrary-precision integers. Each number has been multiplied by the common
  // denominator that scale() gives for its field.
  [[nodiscard]] const ScaledColumns<Integer>& wide() const { return wide_; }
  // Returns the same numbers as wide(), but as 64-bit integers. Returns null if some of them are too large for that.
  [[nodiscard]] const ScaledColumns<std::int64_t>* narrow() const { return narrow_.get(); }

 private:
  friend class Validator;
  explicit Instance(std::shared_ptr<const Draft> data);

  std::shared_ptr<const Draft> data_;
  Scale scale_;
  ScaledColumns<Integer> wide_;
  std::unique_ptr<const ScaledColumns<std::int64_t>> narrow_;
  Node source_;
  Node sink_;
  Amount flow_value_;
};

// Counts the errors that a new flow would mend.
struct FlowFaults {
  // The flows that break a bound, and how many of those are negative flows on the user's own arcs.
  std::size_t out_of_bounds = 0;
  std::size_t negative = 0;
  // The nodes at which flow is not conserved. If there are any, `checked_nodes` counts the nodes that carry flow and
  // must conserve it.
  std::size_t unbalanced = 0;
  std::size_t checked_nodes = 0;
};

struct Validation {
  // The valid instance, or null if there are errors.
  std::shared_ptr<const Instance> instance;
  Diagnostics errors;
  Diagnostics warnings;
  // The network that was checked, valid or not: the result of expand().
  std::shared_ptr<const Draft> network;
  FlowFaults flow_faults;

  // Returns the instance. If validation failed, throws an Error that lists the validation errors.
  [[nodiscard]] const Instance& valid() const&;
  void valid() && = delete;
};

// Checks a network as it was typed or read, and returns either a solvable Instance or all the errors found. The
// Instance refers to `draft`, which must not change while the Instance exists.
Validation validate(std::shared_ptr<const Draft> draft);

// Like validate(), without the checks that involve the arcs' flows. The resulting Instance must not be solved.
Validation validate_ignoring_flow(std::shared_ptr<const Draft> draft);

}  // namespace trimf
