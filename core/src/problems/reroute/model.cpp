// Each arc has an `up` and a `down`, its change of flow, and each node a `side`, which is 1 on the source side.
#include "network.hpp"
#include "trimf/io/json_text.hpp"
#include "trimf/number/print.hpp"
#include "trimf/problems/reroute.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

using namespace rerouting;

// As many digits as a solver's floating point takes in.
std::string number(const Amount& amount) { return to_rounded_text(amount, 17); }

class ModelWriter {
 public:
  ModelWriter(const Instance& instance, const Objective& objective)
      : instance_(instance), objective_(objective), network_(instance, objective.fixed_lower) {}

  std::string write() {
    for (Index node = 0; node < network_.node_count(); ++node) binaries_ += join({" ", side(node), "\n"});
    for (Index link = 0; link < network_.link_count(); ++link) {
      for (const Index edge : {forward_of(link), backward_of(link)}) add_edge(edge);
      add_price(link);
    }
    for (Index node = 0; node < network_.node_count(); ++node) add_node(node);
    // A cost needs some term.
    const std::string cost = objective_.is_sum() && !sum_.empty() ? sum_ : " largest\n";
    return join({comments(), "Minimize\n cost:", cost, "Subject To\n", rows_, "Bounds\n", bounds_, "Binaries\n",
                 binaries_, "End\n"});
  }

 private:
  [[nodiscard]] std::string row_of(Index link) const { return std::to_string(network_.arcs[link] + 1); }
  [[nodiscard]] std::string sent(Index edge) const { return (edge % 2 == 0 ? "up" : "down") + row_of(link_of(edge)); }
  [[nodiscard]] std::string side(Index node) const { return "side" + std::to_string(node + 1); }
  [[nodiscard]] std::string amount(const Integer& units) const { return number(network_.unit * units); }

  void add_row(std::initializer_list<std::string_view> parts) {
    rows_ += join({" r", std::to_string(++row_count_), ": ", join(parts), "\n"});
  }

  // Where the edge leaves the source side, its need is sent; or, for a need below 0, no more than that is taken back.
  void add_edge(Index edge) {
    const Integer& need = network_.needs[edge];
    const Integer& back = network_.rooms[reverse(edge)];
    const std::string tail = side(network_.tail(edge));
    const std::string head = side(network_.head(edge));
    bounds_ += join({" 0 <= ", sent(edge), " <= ", amount(network_.rooms[edge]), "\n"});
    if (need > 0) add_row({sent(edge), " - ", amount(need), " ", tail, " + ", amount(need), " ", head, " >= 0"});
    if (const Integer lost = back + std::min<Integer>(need, 0); lost > 0)
      add_row(
          {sent(reverse(edge)), " + ", amount(lost), " ", tail, " - ", amount(lost), " ", head, " <= ", amount(back)});
  }

  void add_price(Index link) {
    const std::string weight = number(network_.weight_unit * network_.weights[link]);
    std::string price = join({weight, " ", sent(forward_of(link)), " + ", weight, " ", sent(backward_of(link))});
    if (objective_.exponent() == 0) {
      const std::string moved = "moved" + row_of(link);
      binaries_ += join({" ", moved, "\n"});
      for (const Index edge : {forward_of(link), backward_of(link)})
        add_row({sent(edge), " - ", amount(network_.rooms[edge]), " ", moved, " <= 0"});
      price = join({weight, " ", moved});
    }
    if (objective_.is_sum()) {
      sum_ += join({" + ", price, "\n"});
    } else {
      add_row({price, " - largest <= 0"});
    }
  }

  void add_node(Index node) {
    if (network_.is_terminal(node)) return add_row({side(node), node == network_.graph.source ? " = 1" : " = 0"});
    // A line each, since solvers limit a line's length.
    std::string balance;
    for (const auto [neighbour, edge] : network_.out.at(node))
      balance += join({"+ ", sent(edge), " - ", sent(reverse(edge)), "\n  "});
    add_row({balance, "= 0"});
  }

  [[nodiscard]] std::string comments() const {
    std::string text = join({"\\ The least change of flow under ", distance_name(objective_.distance),
                             objective_.fixed_lower ? ", with fixed lower bounds" : "",
                             ".\n\\ upN and downN change the flow in row N. sideN is 1 on the source side.\n"});
    JsonText json;
    for (Index node = 0; node < network_.node_count(); ++node) {
      // As a JSON string, a name cannot break out of its comment.
      json.text(shortened(instance_.data().nodes.name(network_.nodes[node])));
      text += join({"\\ ", side(node), " ", json.take(), "\n"});
    }
    return text;
  }

  const Instance& instance_;
  const Objective& objective_;
  Network network_;
  std::string sum_;
  std::string rows_;
  std::string bounds_;
  std::string binaries_;
  std::size_t row_count_ = 0;
};

}  // namespace

std::string write_reroute_model(const Instance& instance, const Objective& objective) {
  if (objective.exponent() > 1)
    refuse(ErrorKind::kInvalid,
           "With k above 1 the model is not linear, so it has no LP file. Take k = 1, or another distance.");
  return ModelWriter(instance, objective).write();
}

}  // namespace trimf
