// The functions that JavaScript calls for the reroute problem: changing the flow as cheaply as possible so that the
// inverse problem becomes feasible. "reroute" solves it by branch and bound, and "model" exports it as an LP file.
#include "trimf/problems/reroute.hpp"

#include <emscripten.h>

#include <cmath>

#include "calls.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf::wasm {
namespace {

constexpr std::size_t kListedMoves = 20;
constexpr double kReportIntervalMs = 50;

// Writes the progress of the branch-and-bound search, and the flows that it finds, as JSON. Each flow is first verified
// by find_flaw_in_flow(), which is independent of the search.
class RerouteWriter {
 public:
  RerouteWriter(const Instance& instance, Objective objective)
      : instance_(instance), objective_(std::move(objective)) {}

  void write_standing(const Standing& standing, JsonText& json) const {
    json.key("bound").text(reroute_cost_text(standing.bound, objective_));
    if (!standing.bound.is_infinite()) json.key("boundDistance").real(distance_of(standing.bound, objective_));
    json.key("branches").real(static_cast<double>(standing.branches));
  }

  void write_flow(const NewFlow& flow, JsonText& json) const {
    if (const auto flaw = find_flaw_in_flow(instance_, objective_, flow))
      refuse(ErrorKind::kInvalid, join({"The checker rejects the new flow, which is a fault in Trimf: ", *flaw, "."}));
    json.key("flow").object([&] {
      json.key("cost").text(reroute_cost_text(flow.cost, objective_));
      json.key("distance").real(flow.distance);
      json.key("exact").boolean(reroute_is_exact(objective_));
      Amount value = instance_.flow_value();
      json.key("changes").array([&] {
        for_each_index(flow.changes.size(), [&](std::size_t at) { write_change(flow.changes[at], value, json); });
      });
      write_node_names(instance_.data(), own_members(instance_.data(), flow.source_side), json.key("sourceSide"));
      json.key("flowValue").text(to_text(value));
      write_moves(flow, json);
    });
  }

 private:
  // Writes one arc's change of flow. Also updates `value`, the net flow out of the source, to include the change.
  void write_change(const FlowChange& change, Amount& value, JsonText& json) const {
    const Draft& draft = instance_.data();
    const Amount old = instance_.amount(change.arc, Field::kFlow);
    const Amount by = change.new_value - old;
    if (draft.from[change.arc] == instance_.source()) value += by;
    if (draft.to[change.arc] == instance_.source()) value -= by;
    const Amount price =
        price_of(objective_, instance_.amount(change.arc, Field::kFlowWeight), std::max(by, Amount() - by));
    write_flow_change(draft, change.arc, change.new_value, reroute_cost_text(price, objective_), json);
  }

  void write_moves(const NewFlow& flow, JsonText& json) const {
    const std::vector<Move> moves = moves_of(instance_, flow.changes, kListedMoves + 1);
    json.key("moves").array(std::span(moves).first(std::min(moves.size(), kListedMoves)), [&](const Move& move) {
      json.object([&] {
        json.key("amount").text(to_text(move.amount));
        write_directed_edges(instance_.data(), move.path, json.key("path"));
      });
    });
    json.key("hasMoreMoves").boolean(moves.size() > kListedMoves);
  }

  const Instance& instance_;
  Objective objective_;
};

// Reports the branch-and-bound search's lower bound and best flow so far to a JavaScript listener, and enforces the
// time limit. Reports are spaced out so that they take only a small share of the search's time.
class ProgressReporter {
 public:
  ProgressReporter(const RerouteWriter& writer, Request listener, double time_limit)
      : writer_(writer),
        listener_(std::move(listener)),
        reported_at_(emscripten_get_now()),
        deadline_(reported_at_ + time_limit * 1000) {}

  [[nodiscard]] bool has_reported(const Amount& cost) const { return reported_cost_ == cost; }

  // Sends a report if one is due. Returns false if the search should stop, because time is up or the listener says so.
  bool watch(const Standing& standing, const std::function<NewFlow()>& best) {
    const double now = emscripten_get_now();
    // Stop before the deadline, because the final flow must still be checked and written. Reserve three times the time
    // that the last reported flow took.
    if (now + 3 * flow_report_ms_ >= deadline_) return false;
    if (now < reported_at_ + kReportIntervalMs) return true;
    const bool sends_flow = standing.cost != reported_cost_ && now >= next_flow_at_;
    JsonText json;
    json.object([&] {
      writer_.write_standing(standing, json);
      if (sends_flow) writer_.write_flow(best(), json);
    });
    const bool should_continue = listener_.call_with(json.take());
    reported_at_ = emscripten_get_now();
    if (sends_flow) {
      reported_cost_ = standing.cost;
      flow_report_ms_ = reported_at_ - now;
      next_flow_at_ = reported_at_ + 4 * flow_report_ms_;
    }
    return should_continue;
  }

 private:
  const RerouteWriter& writer_;
  Request listener_;
  double reported_at_;
  double deadline_;
  std::optional<Amount> reported_cost_;
  // How many milliseconds it took to check, write and send the last reported flow.
  double flow_report_ms_ = 0;
  double next_flow_at_ = 0;
};

}  // namespace

void write_flow_change(const Draft& draft, Arc arc, const Amount& new_value, std::string_view cost, JsonText& json) {
  const Amount old = *draft.amount(arc, Field::kFlow);
  json.object([&] {
    json.key("arc").whole(arc);
    write_end_members(draft, arc, json);
    json.key("field").text(json_key(Field::kFlow));
    json.key("old").text(to_text(old));
    json.key("new").text(to_text(new_value));
    json.key("by").text(to_text(new_value - old));
    json.key("cost").text(cost);
  });
}

void call_reroute(Session& session, const Request& request, JsonText& json) {
  constexpr std::array kStatuses = {"optimal", "stopped", "impossible"};
  const Instance& instance = session.instance();
  const RerouteWriter writer(instance, request.objective());
  ProgressReporter reporter(writer, request["listener"], request["timeLimit"].real());
  const Rerouting found =
      reroute(instance, request.objective(),
              {HUGE_VAL, [&](const Standing& standing, const auto& best) { return reporter.watch(standing, best); }});
  json.object([&] {
    json.key("status").text(kStatuses[static_cast<std::size_t>(found.status)]);
    writer.write_standing({{}, found.bound, found.branches}, json);
    write_directed_edges(instance.data(), found.path, json.key("path"));
    if (found.best && (found.status == Rerouting::Status::kOptimal || !reporter.has_reported(found.best->cost)))
      writer.write_flow(*found.best, json);
  });
}

void call_model(Session& session, const Request& request, JsonText& json) {
  session.free_file_buffers();
  session.written = write_reroute_model(session.instance(), request.objective());
  json.boolean(true);
}

}  // namespace trimf::wasm
