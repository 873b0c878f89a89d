// A sum of weights is a fixed-charge flow, which is hard even within given rooms. These are guesses at it, in which a
// link's weight is spread over what it is expected to carry. The search proves the rest by splitting on links.
#include "costing.hpp"

namespace trimf::rerouting {
namespace {

class Spread {
 public:
  Spread(const Network& network, const Rooms& rooms)
      : network_(network), rooms_(rooms), scale_(largest_of(network.rooms) * 16), slopes_(network.link_count()) {}

  [[nodiscard]] const std::vector<Integer>& slopes() const { return slopes_; }
  [[nodiscard]] Integer room(Index link) const { return std::max(rooms_[forward_of(link)], rooms_[backward_of(link)]); }

  void over(Index link, const Integer& size) {
    const bool is_paid = rooms_[forward_of(link)] < 0 || rooms_[backward_of(link)] < 0;
    slopes_[link] = is_paid || size == 0 ? 0 : network_.weights[link] * scale_ / size;
  }

 private:
  const Network& network_;
  const Rooms& rooms_;
  // Keeps the slopes apart once they are rounded.
  Integer scale_;
  std::vector<Integer> slopes_;
};

}  // namespace

std::optional<Costed> cheapest_by_weights(Costing& costing, const Rooms& rooms, const Amount& cutoff) {
  constexpr int kMostRounds = 4;
  const Index links = costing.network.link_count();
  Spread spread(costing.network, rooms);
  for (Index link = 0; link < links; ++link) spread.over(link, spread.room(link));
  std::optional<Costed> best;
  for (int round = 0; round < kMostRounds; ++round) {
    std::optional<Costed> found = costing.by_slopes(rooms, spread.slopes());
    if (!found || (best && found->cost >= best->cost)) break;
    best = std::move(found);
    // Further rounds seldom gain a quarter.
    if (best->cost * Amount(3, 4) > cutoff) break;
    for (Index link = 0; link < links; ++link) {
      if (best->flow.change[link] != 0) spread.over(link, magnitude(best->flow.change[link]));
    }
  }
  return best;
}

std::optional<Costed> cheapest_without(Costing& costing, Rooms rooms, const Flow& flow, Index link) {
  if (rooms[forward_of(link)] < 0 || rooms[backward_of(link)] < 0) return std::nullopt;
  rooms[forward_of(link)] = rooms[backward_of(link)] = 0;
  Spread spread(costing.network, rooms);
  for (Index other = 0; other < flow.change.size(); ++other) {
    // A link that is paid for is nearly free. Not quite, so that it too may fall out of use.
    spread.over(other, flow.change[other] != 0 ? magnitude(flow.change[other]) * 16
                                               : std::min(spread.room(other), magnitude(flow.change[link])));
  }
  return costing.by_slopes(rooms, spread.slopes());
}

}  // namespace trimf::rerouting
