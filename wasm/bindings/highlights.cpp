#include "highlights.hpp"

namespace trimf::wasm {
namespace {

// Returns the JSON key of the per-edge flag that is true if the solution of `problem` changes the edge.
std::string_view change_key(Problem problem) {
  switch (problem) {
    case Problem::kRepair: return "loosened";
    case Problem::kInverse: return "moved";
  }
  return "";
}

}  // namespace

Highlights::Highlights(const Session& session, const Request& request)
    : bits_(2 * std::size_t{session.network().arc_count()}), checked_(session.cached(request.flag("fixedLower"))) {
  if (checked_ != nullptr) set(checked_->verdict.path, kOnPath);
  for (const Problem problem : problems_) {
    answers_.push_back(session.cached(solve_key_of(request, problem, true)));
    if (answers_.back() != nullptr) set(answers_.back()->solution.changed, bit_of(problem));
  }
  if (const Solved* repair = answer_to(Problem::kRepair)) set(repair->solution.path, kOnLockedPath);
}

void Highlights::set(const std::vector<Edge>& edges, int bit) {
  for (const Edge edge : edges) bits_[edge.id()] |= 1 << bit;
}

bool Highlights::is_on_path(Edge edge) const { return has(edge, kOnPath); }

bool Highlights::is_changed(Edge edge) const { return bits_[edge.id()] >> kFirstChange != 0; }

std::vector<Edge> Highlights::focus(std::optional<Problem> problem) const {
  if (!problem) return checked_ != nullptr ? checked_->verdict.path : std::vector<Edge>();
  const Solved* answer = answer_to(*problem);
  if (answer != nullptr && !answer->solution.changed.empty()) return answer->solution.changed;
  // There are no changed edges to show. If the repair problem has no solution, return the source-to-sink path that
  // proves it.
  const Solved* repair = answer_to(Problem::kRepair);
  return repair != nullptr ? repair->solution.path : std::vector<Edge>();
}

void Highlights::write_edge(Edge edge, JsonText& json) const {
  json.key("onPath").boolean(has(edge, kOnPath));
  json.key("onLockedPath").boolean(has(edge, kOnLockedPath));
  for (const Problem problem : problems_) json.key(change_key(problem)).boolean(has(edge, bit_of(problem)));
}

void Highlights::write_sides(Node node, JsonText& json) const {
  const auto write = [&](std::string_view key, const cut::NodeSet& side) {
    if (!side.empty()) json.key(key).boolean(side[node] != 0);
  };
  if (checked_ != nullptr) write("check", checked_->verdict.source_side);
  for (const Problem problem : problems_) {
    if (const Solved* answer = answer_to(problem)) write(traits_of(problem).name, answer->solution.source_side);
  }
}

}  // namespace trimf::wasm
