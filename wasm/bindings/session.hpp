// The state that the WebAssembly module keeps between calls from JavaScript: the loaded network and its cached
// solutions.
#pragma once

#include <list>

#include "solve_key.hpp"
#include "trimf/io/read.hpp"
#include "trimf/problems/ranges.hpp"
#include "trimf/problems/ties.hpp"

namespace trimf::wasm {

// A cached result of the feasibility check, with the time that it took.
struct Checked {
  bool fixed_lower = false;
  Verdict verdict;
  double milliseconds = 0;
};

// A cached solution, with the time that it took.
struct Solved {
  SolveKey key;
  Question question;
  Solution solution;
  double milliseconds = 0;
  bool proof_checked = false;
};

// The arcs that the web page's table currently lists, after filtering and sorting. They are cached so that scrolling
// the table does not sort them again.
struct Selection {
  std::string key;
  std::vector<Arc> arcs;
};

// A cache that holds at most one value for each Problem (kRepair or kInverse). It holds no more because a single value
// may take as much memory as the network.
template <class Value>
using PerProblemCache = std::list<std::pair<SolveKey, std::unique_ptr<Value>>>;

// Holds the currently loaded network, and caches the results computed for it. Any edit clears the caches.
class Session {
 public:
  // The bytes of an input file, which JavaScript copies in before it calls "load" or "decode".
  cut::Buffer<char> received;
  // The text of an output file, which JavaScript copies out after a call such as "write".
  std::string written;
  Selection selection;

  // Parses the file in `received`, and makes it the loaded network. Any tables in `options` follow it in `received`.
  void load(const ReadOptions& options);
  void unload();
  // Frees `received` and `written`.
  void free_file_buffers();
  // Runs `change` on the loaded network, and validates the result. If either step throws an Error (say for a size
  // limit), this runs `undo` and rethrows. `undo` may be omitted if the change cannot fail.
  void edit(const std::function<void(Draft&)>& change, const std::function<void(Draft&)>& undo = {});
  // Like edit(), for a change that may fail and cannot be undone. After any error, the network is unloaded.
  void edit_or_unload(const std::function<void(Draft&)>& change);

  // Returns the network as it was read or typed, which may be invalid. Throws if nothing is loaded.
  [[nodiscard]] std::shared_ptr<const Draft> draft() const;
  // Returns the expanded network, which may be invalid. Throws if nothing is loaded.
  [[nodiscard]] const Draft& network() const;
  // Returns the validated network. Throws if no network is loaded or it has validation errors.
  [[nodiscard]] const Instance& instance() const;
  [[nodiscard]] const Validation& validation() const { return validation_; }
  [[nodiscard]] Format format() const { return format_; }
  [[nodiscard]] const Outline& outline() const { return outline_; }
  [[nodiscard]] const Diagnostics& read_warnings() const { return read_warnings_; }

  // Converts a cache key to a Question, which tells the solver what to solve. If `key.after_repair` is set, this first
  // solves the repair problem, and stores the repair's changed edges in the Question.
  Question question(const SolveKey& key);
  // check() tests whether the inverse problem is feasible, and solve() solves the problem in `key`. Both cache their
  // result. They return an already cached result only if `reuse` is set, so that callers can time a fresh run.
  const Checked& check(bool fixed_lower, bool reuse);
  const Solved& solve(const SolveKey& key, bool with_proof, bool reuse);
  // These return the cached result of check() or solve(), or null if there is none. They never compute anything.
  [[nodiscard]] const Checked* cached(bool fixed_lower) const;
  [[nodiscard]] const Solved* cached(const SolveKey& key) const;

  // These three functions cache their results, and ignore the key's `pick`.
  // - ties() returns an object that lists and compares all optimal solutions. The problem must have a solution.
  // - weight_ranges() returns an object that tells how far each cost weight can vary while a solution stays optimal.
  // - changeable_edges() returns the edges that a solution is allowed to change.
  Ties& ties(const SolveKey& key);
  WeightRanges& weight_ranges(const SolveKey& key);
  const std::vector<Edge>& changeable_edges(const Solved& solved);

 private:
  void clear_caches();
  // Returns the solution that `pick` selects among those of equal optimal cost. `default_answer` is the one that the
  // solver returned for the same problem.
  Solution picked_solution(const Solved& default_answer, TiePick pick);

  std::shared_ptr<Draft> draft_;
  Format format_ = Format::kJson;
  Outline outline_;
  Diagnostics read_warnings_;
  Validation validation_;
  std::optional<Checked> checked_;
  // The cached solutions, with the most recently used first.
  std::list<Solved> solved_;
  PerProblemCache<Ties> ties_;
  PerProblemCache<WeightRanges> weight_ranges_;
  PerProblemCache<std::vector<Edge>> changeable_edges_;
};

// Returns a callback that reports the progress of `phase` to the module's JavaScript listener, onProgress.
Progress progress_callback(const char* phase);

}  // namespace trimf::wasm
