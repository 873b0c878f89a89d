// Reroute keeps the bounds and the allowances, and changes the flow as little as possible so that the check passes. It
// is NP-hard, so it is a search that may be stopped: docs/method.md describes it.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "trimf/cut/graph.hpp"
#include "trimf/model/instance.hpp"
#include "trimf/problems/question.hpp"

namespace trimf {

struct FlowChange {
  Arc arc;
  Amount new_value;

  friend bool operator==(const FlowChange&, const FlowChange&) = default;
};

struct NewFlow {
  // In rising order of arcs.
  std::vector<FlowChange> changes;
  // By node: a set that no blocking edge leaves under the new flow.
  cut::NodeSet source_side;
  // Exact, but for a fractional k.
  Amount cost;
  double distance = 0;
};

// How far a search has come.
struct Standing {
  // Of the best flow so far.
  std::optional<Amount> cost;
  // No answer costs less.
  Amount bound;
  // How many parts of the search have been examined.
  std::uint64_t branches = 0;
};

struct RerouteOptions {
  // In seconds. It may be infinite.
  double time_limit = 10;
  // Called many times a second, and returns false to stop. `best` works out the best flow so far, where there is one.
  std::function<bool(const Standing&, const std::function<NewFlow()>& best)> watch{};
};

struct Rerouting {
  enum class Status : std::uint8_t { kOptimal, kStopped, kImpossible };

  Status status = Status::kImpossible;
  // Absent where it is impossible, or was stopped before any flow was found.
  std::optional<NewFlow> best;
  // No answer costs less. For a finished search it is the cost, less under a millionth where reroute_is_exact() is
  // false.
  Amount bound;
  std::uint64_t branches = 0;
  // Where one path makes it impossible: edges from the source to the sink that block under any flow.
  std::vector<Edge> path;
};

// A finished search gives the same answer on every platform. Refuses a network past limits::kReroutedArcs.
Rerouting reroute(const Instance& instance, const Objective& objective, const RerouteOptions& options = {});

// A part of a change of flow.
struct Move {
  // How much more is sent along the path. Below 0, that much less is.
  Amount amount;
  // From the source to the sink, or a round that ends where it starts.
  std::vector<Edge> path;
};

// Up to `most` moves, which add up to the changes unless there are that many. The changes must be conserved.
std::vector<Move> moves_of(const Instance& instance, const std::vector<FlowChange>& changes, std::size_t most);

// The problem as a mixed-integer program in CPLEX LP format, for other solvers. Refuses a k above 1, which is not
// linear.
std::string write_reroute_model(const Instance& instance, const Objective& objective);

// For k > 1 the best flow may be irrational, and the one found costs at most a millionth more.
bool reroute_is_exact(const Objective& objective);
// The k-th root of a finite cost under lk, and otherwise the cost.
double reroute_distance(const Amount& cost, const Objective& objective);
// A cost or a bound: exact, or rounded to the digits that mean something.
std::string reroute_cost_text(const Amount& cost, const Objective& objective);

// Says what is wrong with a new flow's bounds, balance, source side or cost; nothing where they hold. It shares no code
// with the search, and does not judge whether a cheaper flow exists.
std::optional<std::string> find_flaw_in_flow(const Instance& instance, const Objective& objective, const NewFlow& flow);

}  // namespace trimf
