#include "trimf/cut/minimum_cut.hpp"

#include "flow_recovery.hpp"
#include "trimf/cut/search.hpp"

namespace trimf::cut {
namespace {

// No optimal cut holds an edge dearer than some whole cut, so prices can be capped just above a known cut's. That
// gives unremovable edges a finite price, and often lets huge prices use narrow integers.
struct Bounds {
  Integer ceiling;
  // Upper bounds on the room of any one link, and on the excess of any one node.
  Integer residual;
  Integer excess;
};

template <class Price>
Bounds bounds_of(const Graph& graph, const Buffer<Price>& prices, const NodeSet& unremovable_reach) {
  using Sum = std::conditional_t<std::is_same_v<Price, Integer>, Integer, Int128>;
  Sum near_source = 0;
  Sum into_sink = 0;
  bool sink_is_removable = true;
  bool has_unremovable = false;
  std::int64_t terminal_edges = 0;
  Price dearest = 0;
  for (Index edge = 0; edge < prices.size(); ++edge) {
    const Ends ends = graph.edges[edge];
    const Price& price = prices[edge];
    if (price > dearest) dearest = price;
    if (price < 0) has_unremovable = true;
    if (unremovable_reach[ends.tail] > unremovable_reach[ends.head]) near_source += price;
    if (ends.tail == graph.source || ends.head == graph.sink) ++terminal_edges;
    if (ends.head != graph.sink) continue;
    into_sink += price;
    if (price < 0) sink_is_removable = false;
  }
  const Integer ceiling = widened(sink_is_removable ? std::min(near_source, into_sink) : near_source) + 1;
  const Integer largest = has_unremovable ? ceiling : std::min<Integer>(ceiling, dearest);
  // Two opposite edges may share their room. Excess only ever comes from the edges at the terminals.
  return {largest, largest * 2, largest * (2 * terminal_edges + 2)};
}

template <class Residual>
Residual converted(const Integer& value) {
  if constexpr (std::is_same_v<Residual, Integer>) {
    return value;
  } else {
    return static_cast<Residual>(value.to_int128());
  }
}

// Prices under the ceiling, in the engine's width.
template <class Residual>
class Capacities {
 public:
  Capacities(const Prices& prices, const Integer& ceiling)
      : narrow_(prices.index() == 0 ? std::get<0>(prices).data() : nullptr),
        wide_(prices.index() == 1 ? std::get<1>(prices).data() : nullptr),
        wide_ceiling_(ceiling),
        ceiling_(converted<Residual>(ceiling)) {}

  Residual operator()(Index edge) const {
    if (narrow_ == nullptr) [[unlikely]] {
      return from_wide(edge);
    }
    const std::int64_t price = narrow_[edge];
    return price < 0 || price > ceiling_ ? ceiling_ : static_cast<Residual>(price);
  }

 private:
  [[gnu::noinline]] Residual from_wide(Index edge) const {
    return wide_[edge] < 0 || wide_[edge] > wide_ceiling_ ? ceiling_ : converted<Residual>(wide_[edge]);
  }

  const std::int64_t* narrow_;
  const Integer* wide_;
  Integer wide_ceiling_;
  Residual ceiling_;
};

struct Job {
  const Graph& graph;
  const Prices& prices;
  const Integer& ceiling;
  const Progress& progress;
  // Null where no flow is wanted.
  std::vector<Integer>* flow;
};

template <class Residual, class Excess>
NodeSet least_source_side(const Job& job) {
  const Capacities<Residual> capacity(job.prices, job.ceiling);
  std::vector<Index> link_of_edge;
  LinkCounts counts(job.graph.node_count);
  counts.add(job.graph);
  ResidualNetwork<Residual, Excess> network(std::move(counts));
  network.add(job.graph, capacity, job.flow != nullptr ? &link_of_edge : nullptr);
  Pseudoflow<Residual, Excess>(network).run(job.progress);
  NodeSet side = network.reach_of_excess();
  side[job.graph.source] = 1;
  if (job.flow != nullptr) *job.flow = recover_flow(job.graph, capacity, link_of_edge, side, network);
  return side;
}

NodeSet least_source_side(const Job& job, const Bounds& bounds) {
  const int excess_bits = bounds.excess.bit_length();
  if (bounds.residual.bit_length() < 32) return least_source_side<std::int32_t, std::int64_t>(job);
  if (excess_bits < 64) return least_source_side<std::int64_t, std::int64_t>(job);
  if (excess_bits < 128) return least_source_side<Int128, Int128>(job);
  return least_source_side<Integer, Integer>(job);
}

}  // namespace

MinimumCut minimum_cut(const Graph& graph, const Prices& prices, const NodeSet& unremovable_reach, bool with_flow,
                       const Progress& progress) {
  const Bounds bounds = std::visit([&](const auto& each) { return bounds_of(graph, each, unremovable_reach); }, prices);
  MinimumCut result;
  const Job job{graph, prices, bounds.ceiling, progress, with_flow ? &result.flow : nullptr};
  result.cut = cut_around(graph, least_source_side(job, bounds));
  // In a minimum cut only an edge of price 0 can be needless: dropping any other would give a cheaper cut.
  const auto is_free = [&](Index edge) { return price_at(prices, edge) == 0; };
  if (std::any_of(result.cut.edges.begin(), result.cut.edges.end(), is_free)) {
    result.cut = without_needless_edges(graph, Adjacency(graph, Adjacency::Direction::kOut), result.cut.source_side);
  }
  return result;
}

}  // namespace trimf::cut
