#include "../problems/reroute/choices.hpp"
#include "../problems/reroute/costing.hpp"
#include "quizzes.hpp"
#include "recorder.hpp"
#include "trimf/problems/reroute.hpp"

namespace trimf::teach {
namespace {

using namespace rerouting;

// Enough for every split of six inner nodes, which the largest generated exercise has.
constexpr std::size_t kMostBranches = 127;

enum Line : std::uint8_t { kNeeds, kStart, kTake, kSend, kDrop, kKeep, kSplit, kEnd };

class RerouteRun {
 public:
  RerouteRun(const Instance& instance, const Objective& objective)
      : question_{.objective = objective},
        say_(instance, question_),
        run_(instance),
        network_(instance, objective.fixed_lower),
        costing_(network_, objective, pace_),
        branch_(network_, false),
        flow_(network_.no_change()) {
    run_.trace.title = "Moving the flow, by branch and bound";
    run_.trace.pseudocode = {
        "for each edge: need := slack − allowance",        "best := ∞; branch 1: source in S, sink out",
        "while a branch waits, take the newest:",          "  send the needs from in to out, at least cost",
        "  if that fails or costs best or more: drop it",  "  else if no path blocks: best := the cost",
        "  else: split on a node of that path, out or in", "the best flow is the answer"};
    run_.trace.headings = {"need", "moved"};
    for (Index edge = 0; edge < network_.edge_count(); ++edge) {
      run_.add_row(network_.in_instance(edge));
      // The network's own needs stop at what could matter.
      const EdgeFacts facts = edge_facts(instance, question_, network_.in_instance(edge));
      const bool is_finite = !facts.slack.is_infinite() && !facts.allowance.is_infinite();
      needs_.push_back(is_finite ? shown(facts.slack - facts.allowance) : (facts.blocks ? "∞" : "–"));
    }
  }

  Trace run() && {
    run_.phase = "Needs";
    step(kNeeds,
         "An edge stops blocking once its need, its slack less its allowance, is sent along it. With a need of 0 or "
         "less it does not block yet.");
    run_.phase = "Search";
    waiting_.push_back(branch_);
    step(kStart,
         "The search looks for the source side S that is cheapest to close. A branch has some nodes in S, some out of "
         "it, and the rest open.");
    for (std::size_t number = 1; !waiting_.empty(); ++number) {
      if (number > kMostBranches) refuse_past_limit("For stepping through, the search", kMostBranches, "branches");
      branch_ = waiting_.back();
      waiting_.pop_back();
      examine(number);
    }
    finish();
    return std::move(run_.trace);
  }

 private:
  [[nodiscard]] Amount true_cost(const Amount& cost) const {
    return cost * price_of(question_.objective, network_.weight_unit, network_.unit);
  }
  // A flow under a power has many digits, of which few mean anything.
  [[nodiscard]] std::string text(const Amount& amount) const {
    return reroute_is_exact(question_.objective) ? shown(amount) : to_rounded_text(amount, 5);
  }
  [[nodiscard]] std::string best_text() const { return best_ ? text(true_cost(best_->cost)) : "∞"; }

  [[nodiscard]] cut::NodeSet settled(bool is_inside) const {
    cut::NodeSet set(run_.reached.size());
    for (Index node = 0; node < network_.node_count(); ++node)
      set[network_.nodes[node]] = branch_.is_settled_as(node, is_inside) ? 1 : 0;
    return set;
  }

  void examine(std::size_t number) {
    flow_ = network_.no_change();
    step(kTake, join({"Branch ", grouped(number), " has ", say_.nodes(settled(true)), " in S and ",
                      say_.nodes(settled(false)), " out of it."}));
    const std::optional<Costed> found = costing_.cheapest(branch_.rooms());
    if (!found) return step(kDrop, "No flow closes every edge from in to out at once, so the branch is dropped.");
    flow_ = costing_.least_moving(branch_.rooms(), found->flow);
    const std::string cost = text(true_cost(found->cost));
    step(kSend,
         join({"Closing the edges from in to out costs at least ", cost, ", so nothing in this branch is cheaper."}));
    const bool is_dropped = best_ && found->bound >= costing_.pricing.cutoff_for(best_->cost);
    const std::string against =
        join({"Nothing in it costs less than ", cost, ", and the best flow costs ", best_text(), "."});
    const cut::Search blocking = network_.search_blocking(flow_);
    run_.quiz =
        best_ ? yes_no_quiz(join({"This branch comes to ", cost, ". Can it be dropped?"}), is_dropped, against)
              : yes_no_quiz("Does some path still block under this flow?", blocking.reaches_sink,
                            blocking.reaches_sink ? join({"Every edge of ", say_.path(network_.named(blocking.path)),
                                                          " still has less than its need."})
                                                  : "On every path, some edge has had its need.");
    if (is_dropped) return step(kDrop, against + " So the branch is dropped.");
    if (blocking.reaches_sink) return split(blocking.path);
    best_ = {flow_, found->cost, found->bound};
    step(kKeep, join({"No path blocks under this flow. It is the best so far, at ", cost, "."}));
  }

  // The path leaves S somewhere, and it has no edge from in to out. So it meets an open node.
  void split(const std::vector<Index>& path) {
    const Index node = network_.head(
        *std::find_if(path.begin(), path.end(), [&](Index edge) { return branch_.is_open(network_.head(edge)); }));
    for (const bool is_inside : {true, false}) waiting_.emplace_back(branch_).decide({node, is_inside});
    const std::string name = say_.node(network_.nodes[node]);
    step(kSplit,
         join({"The path ", say_.path(network_.named(path)), " still blocks. Two branches are made, one with ", name,
               " out of S and one with it in."}),
         path);
  }

  void finish() {
    run_.phase = "Answer";
    run_.trace.succeeded = best_.has_value();
    branch_ = Choices(network_, false);
    if (!best_) return step(kEnd, "Every branch was dropped, so no change of flow helps.");
    run_.trace.cost = true_cost(best_->cost);
    flow_ = best_->flow;
    const NodeSet side = network_.search_blocking(flow_).reached;
    for (Index node = 0; node < side.size(); ++node) {
      if (branch_.is_open(node)) branch_.decide({node, side[node] != 0});
    }
    step(kEnd, join({"No branch is left, so the least change of flow costs ", best_text(),
                     ". It closes every edge out of ", say_.nodes(settled(true)), "."}));
  }

  void step(Line line, std::string sentence, const std::vector<Index>& path = {}) {
    for (Index edge = 0; edge < network_.edge_count(); ++edge) {
      TraceRow& row = run_.rows[edge];
      const Integer sent = flow_.along(edge);
      const bool blocks = sent < network_.needs[edge] * flow_.divisor;
      const bool matters = blocks || network_.needs[edge] > 0;
      row.cells = {needs_[edge], text(network_.unit * Amount(sent, flow_.divisor))};
      row.label = matters ? join({row.cells[1], " / ", row.cells[0]})
                          : (row.edge.is_forward() && sent != 0 ? row.cells[1] : "");
      row.state = matters && branch_.cuts(edge) ? EdgeState::kCut : (blocks ? EdgeState::kIn : EdgeState::kWaiting);
    }
    run_.reached = settled(true);
    run_.variables = {{"in", say_.nodes(run_.reached)},
                      {"out", say_.nodes(settled(false))},
                      {"best", best_text()},
                      {"waiting", grouped(waiting_.size())}};
    run_.step(line, std::move(sentence), path, EdgeState::kOnPath);
  }

  Question question_;
  Phrases say_;
  Recorder run_;
  Network network_;
  Pace pace_;
  Costing costing_;
  // By edge, as they are shown.
  std::vector<std::string> needs_;
  std::vector<Choices> waiting_;
  Choices branch_;
  Flow flow_;
  std::optional<Costed> best_;
};

}  // namespace

Trace trace_reroute(const Instance& instance, const Objective& objective) {
  if (objective.distance == Distance::kHammingSum) {
    refuse(ErrorKind::kInvalid,
           "Under the Hamming sum, even closing one cut takes a search of its own, which is too long to follow. Choose "
           "another distance.");
  }
  return RerouteRun(instance, objective).run();
}

}  // namespace trimf::teach
