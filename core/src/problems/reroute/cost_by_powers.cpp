// A power is costed on a grid, as straight pieces that each have the slope of the power at their middle. The grid is
// made ten times finer until the potentials prove the flow close enough. So the flow is exact, and ends as a decimal.
#include "costing.hpp"

namespace trimf::rerouting {
namespace {

// Pieces are one step long for this many steps from the last grid's flow, and then double.
constexpr std::int64_t kEvenPieces = 16;

class Grid {
 public:
  Grid(Costing& costing, const Rooms& rooms)
      : costing_(costing),
        network_(costing.network),
        slope_(costing.pricing.exponent - 1),
        rooms_(rooms),
        found_(network_),
        centres_(network_.no_change()) {
    for (const Integer& room : rooms) {
      while (step_ * kEvenPieces < -room) step_ *= 10;
    }
  }

  // False where no flow keeps within the rooms.
  bool solve() {
    Integer steepest;
    for (const Integer& room : rooms_) steepest = std::max(steepest, magnitude(room));
    // The middle of a long piece may lie beyond the room.
    steepest = slope_(largest_of(network_.weights), (steepest + step_) * 8);
    const Curve curve{[&](Index edge, const Integer& sent) { return piece_at(edge, sent); }, steepest};
    return !circulate(network_, rooms_, curve, found_, costing_.pace);
  }

  // The true cost of the flow, and how much less any other could cost.
  [[nodiscard]] Costed costed() const {
    const Flow flow{found_.change, centres_.divisor};
    const Amount cost = costing_.pricing.cost(flow);
    Integer gap;
    for (Index edge = 0; edge < rooms_.size(); ++edge) gap += most_gain(edge, flow.along(edge));
    const Amount& k = costing_.pricing.exponent;
    // A slope is the power's own over k, at twice the size.
    const Amount less = k * Amount(gap, slope_(flow.divisor, flow.divisor * 2));
    // The hundred-millionth covers the rounding of fractional powers.
    return {flow, cost, std::max<Amount>(0, cost * Amount(99'999'999, 100'000'000) - less)};
  }

  void refine() {
    if (step_ > 1) {
      step_ = step_ / 10;
    } else {
      for (auto* list : {&rooms_, &found_.change}) {
        for (Integer& each : *list) each *= 10;
      }
      const Integer steeper = slope_(1, 10);
      for (Integer& each : found_.potential) each = each * steeper / slope_.resolution();
      centres_.divisor *= 10;
    }
    centres_.change = found_.change;
  }

 private:
  [[nodiscard]] Integer slope_at(Index edge, const Integer& twice_sent) const {
    const Integer slope = slope_(network_.weights[link_of(edge)], magnitude(twice_sent));
    return twice_sent < 0 ? -slope : slope;
  }

  // The ends of the piece that leads on from `sent`.
  [[nodiscard]] std::pair<Integer, Integer> ends_at(Index edge, const Integer& sent) const {
    const Integer centre = centres_.along(edge);
    const bool is_below = sent < centre;
    Integer near = (is_below ? centre - sent - 1 : sent - centre) / step_;
    Integer far = near + 1;
    if (near >= kEvenPieces) {
      near = power(2, near.bit_length() - 1);
      far = near * 2;
    }
    if (is_below) return {centre - far * step_, centre - near * step_};
    return {centre + near * step_, centre + far * step_};
  }

  [[nodiscard]] Piece piece_at(Index edge, const Integer& sent) const {
    if (network_.weights[link_of(edge)] == 0) return {};
    const auto [start, end] = ends_at(edge, sent);
    return {slope_at(edge, start + end), end - sent};
  }

  // At the potentials, sending more is worth no more than the next piece's slope. So the power's own best point lies
  // within that piece, and the tangent bounds what is gained on the way there.
  [[nodiscard]] Integer most_gain(Index edge, const Integer& sent) const {
    if (sent == rooms_[edge] || network_.weights[link_of(edge)] == 0) return 0;
    const Integer worth = found_.potential[network_.head(edge)] - found_.potential[network_.tail(edge)];
    const Integer rate = worth - slope_at(edge, sent * 2);
    return rate > 0 ? rate * (std::min(ends_at(edge, sent).second, rooms_[edge]) - sent) : 0;
  }

  Costing& costing_;
  const Network& network_;
  WholePower slope_;
  // Over the divisor of `centres_`, as the flow is.
  Rooms rooms_;
  Circulation found_;
  Flow centres_;
  Integer step_ = 1;
};

}  // namespace

std::optional<Costed> cheapest_by_powers(Costing& costing, const Rooms& rooms, const Amount& cutoff) {
  for (Grid grid(costing, rooms); grid.solve(); grid.refine()) {
    Costed found = grid.costed();
    if (found.bound >= cutoff || found.bound >= found.cost * Amount(9'999'999, 10'000'000)) return found;
  }
  return std::nullopt;
}

}  // namespace trimf::rerouting
