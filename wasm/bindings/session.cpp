#include "session.hpp"

#include <emscripten.h>
#include <emscripten/val.h>

#include <algorithm>
#include <utility>

#include "trimf/problems/proof_checker.hpp"
#include "trimf/text.hpp"

namespace trimf::wasm {
namespace {

// The maximum number of cached solutions. There is room for 2 problems (repair and inverse) times 4 distances, plus 4
// alternative optimal solutions that the user selected.
constexpr std::size_t kCachedSolutions = 12;

// Returns the value cached for `key`, computing it if there is none. Any other value cached for `key.problem` is freed
// before computing, to limit peak memory.
template <class Value, class Compute>
Value& find_or_compute(PerProblemCache<Value>& cache, const SolveKey& key, const Compute& compute) {
  for (const auto& [cached_key, value] : cache) {
    if (cached_key == key) return *value;
  }
  cache.remove_if([&](const auto& each) { return each.first.problem == key.problem; });
  return *cache.emplace_front(key, compute()).second;
}

// Throws an error for an invalid choice among equally cheap solutions. The error's `field` is set to "picks". When the
// web page sees that value, it discards the user's choices and shows the solver's default solutions.
[[noreturn]] void refuse_pick(std::string message) {
  throw Error(ErrorKind::kInvalid, Diagnostic{.message = std::move(message), .field = "picks"});
}

}  // namespace

Progress progress_callback(const char* phase) {
  return [phase](double done) { emscripten::val::module_property("onProgress")(std::string(phase), done); };
}

void Session::load(const ReadOptions& options) {
  // The file's bytes are freed as soon as they have been parsed, so that solving can reuse their memory.
  cut::Buffer<char> bytes = std::move(received);
  unload();
  const std::size_t size = options.tables.empty() ? bytes.size() : options.tables.front().bytes.data() - bytes.data();
  Reading reading = read({bytes.data(), size}, options, progress_callback("reading"));
  bytes = cut::Buffer<char>();
  auto draft = std::make_shared<Draft>(std::move(reading.draft));
  validation_ = validate(draft);
  draft_ = std::move(draft);
  format_ = reading.format;
  outline_ = std::move(reading.outline);
  read_warnings_ = std::move(reading.warnings);
}

void Session::unload() {
  clear_caches();
  draft_.reset();
  free_file_buffers();
}

void Session::free_file_buffers() {
  received = cut::Buffer<char>();
  std::string().swap(written);
}

void Session::clear_caches() {
  ties_.clear();
  weight_ranges_.clear();
  changeable_edges_.clear();
  validation_ = {};
  checked_.reset();
  solved_.clear();
  selection = {};
}

void Session::edit(const std::function<void(Draft&)>& change, const std::function<void(Draft&)>& undo) {
  clear_caches();
  try {
    change(*draft_);
    validation_ = validate(draft_);
  } catch (const Error&) {
    if (undo) undo(*draft_);
    validation_ = validate(draft_);
    throw;
  } catch (const std::bad_alloc&) {
    // Memory ran out and the edit may be half done, so the network is unloaded.
    unload();
    throw;
  }
}

void Session::edit_or_unload(const std::function<void(Draft&)>& change) {
  static_cast<void>(draft());  // Throws if nothing is loaded.
  clear_caches();
  try {
    change(*draft_);
    validation_ = validate(draft_);
  } catch (...) {
    unload();
    throw;
  }
}

std::shared_ptr<const Draft> Session::draft() const {
  if (!draft_) refuse(ErrorKind::kInvalid, "No instance is loaded.");
  return draft_;
}

const Draft& Session::network() const {
  static_cast<void>(draft());  // Throws if nothing is loaded.
  return *validation_.network;
}

const Instance& Session::instance() const {
  static_cast<void>(draft());  // Throws if nothing is loaded.
  return validation_.valid();
}

const Checked* Session::cached(bool fixed_lower) const {
  return checked_ && checked_->fixed_lower == fixed_lower ? &*checked_ : nullptr;
}

const Solved* Session::cached(const SolveKey& key) const {
  const auto found = std::find_if(solved_.begin(), solved_.end(), [&](const Solved& each) { return each.key == key; });
  return found == solved_.end() ? nullptr : &*found;
}

const Checked& Session::check(bool fixed_lower, bool reuse) {
  if (const Checked* known = cached(fixed_lower); reuse && known != nullptr) return *known;
  const double start = emscripten_get_now();
  Verdict verdict = trimf::check(instance(), fixed_lower);
  selection = {};
  return checked_.emplace(Checked{fixed_lower, std::move(verdict), emscripten_get_now() - start});
}

Question Session::question(const SolveKey& key) {
  if (!key.after_repair) return {key.problem, key.objective};
  return {key.problem, key.objective, solve(key.repair(), false, true).solution.changed};
}

Solution Session::picked_solution(const Solved& default_answer, TiePick pick) {
  if (!default_answer.question.objective.is_exact()) refuse_pick(std::string(kNeedsWholeK));
  if (!default_answer.solution.possible) return default_answer.solution;
  if (pick.index >= limits::kListedAnswers)
    refuse_pick(join({"The answer is past the limit of ", grouped(limits::kListedAnswers), " listed ones."}));
  Ties& tied = ties(default_answer.key);
  switch (pick.rule) {
    case TiePick::Rule::kFewest: return tied.fewest();
    case TiePick::Rule::kCheapestInverse: return tied.cheapest_inverse().repair;
    case TiePick::Rule::kByIndex: break;
  }
  const std::size_t count = tied.count(pick.index + 1, progress_callback("comparing"));
  if (std::optional<Solution> answer = tied.answer(pick.index)) return std::move(*answer);
  refuse_pick(join({"There is no answer ", grouped(pick.index + 1), ": the ",
                    traits_of(default_answer.key.problem).name, " problem has only ", grouped(count), "."}));
}

const Solved& Session::solve(const SolveKey& key, bool with_proof, bool reuse) {
  const auto known = std::find_if(solved_.begin(), solved_.end(), [&](const Solved& each) { return each.key == key; });
  if (known != solved_.end()) {
    if (reuse && (!with_proof || known->solution.proof || !known->solution.possible)) {
      solved_.splice(solved_.begin(), solved_, known);
      return solved_.front();
    }
    solved_.erase(known);
  }
  Solved solved{key, question(key), {}};
  const double start = emscripten_get_now();
  if (key.pick.is_default()) {
    solved.solution = trimf::solve(instance(), solved.question, with_proof, progress_callback("solving"));
  } else {
    const Solved& default_answer = solve(key.with_default_pick(), with_proof, reuse);
    solved.solution = picked_solution(default_answer, key.pick);
    // All optimal solutions have the same cost, so the default solution's proof of optimality holds for this one too.
    if (with_proof) solved.solution.proof = default_answer.solution.proof;
  }
  solved.milliseconds = emscripten_get_now() - start;
  if (with_proof) {
    progress_callback("proving")(0);
    solved.proof_checked = !find_flaw(instance(), solved.question, solved.solution);
  }
  selection = {};
  if (solved_.size() == kCachedSolutions) solved_.pop_back();
  return solved_.emplace_front(std::move(solved));
}

Ties& Session::ties(const SolveKey& key) {
  return find_or_compute(ties_, key.with_default_pick(), [&] {
    const Solved& solved = solve(key.with_default_pick(), false, true);
    return std::make_unique<Ties>(instance(), solved.question, solved.solution, progress_callback("comparing"));
  });
}

WeightRanges& Session::weight_ranges(const SolveKey& key) {
  return find_or_compute(weight_ranges_, key.with_default_pick(), [&] {
    return std::make_unique<WeightRanges>(instance(), question(key), progress_callback("solving"));
  });
}

const std::vector<Edge>& Session::changeable_edges(const Solved& solved) {
  return find_or_compute(changeable_edges_, solved.key.with_default_pick(), [&] {
    return std::make_unique<std::vector<Edge>>(trimf::changeable_edges(instance(), solved.question));
  });
}

}  // namespace trimf::wasm
