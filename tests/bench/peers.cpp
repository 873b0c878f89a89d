// peers lemon|push-relabel|boykov-kolmogorov FILE RUNS: times a library from a list of arcs in memory to the value of
// the minimum cut. A run that passes the time limit ends the process.
#include <lemon/preflow.h>
#include <lemon/smart_graph.h>
#include <unistd.h>

#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/boykov_kolmogorov_max_flow.hpp>
#include <boost/graph/push_relabel_max_flow.hpp>
#include <fstream>
#include <sstream>

#include "stopwatch.hpp"

namespace {

constexpr unsigned kSecondsPerRun = 15;

using Capacity = std::int64_t;

struct Arc {
  int from;
  int to;
  Capacity capacity;
};

struct Network {
  int nodes = 0;
  int source = 0;
  int sink = 0;
  std::vector<Arc> arcs;
};

Network read_dimacs(const char* path) {
  Network network;
  std::ifstream file(path);
  for (std::string line; std::getline(file, line);) {
    std::istringstream words(line.substr(1));
    std::string word;
    Arc arc{};
    if (line.front() == 'p') words >> word >> network.nodes;
    if (line.front() == 'n' && words >> arc.from >> word) (word == "s" ? network.source : network.sink) = arc.from - 1;
    if (line.front() == 'a' && words >> arc.from >> arc.to >> arc.capacity) {
      network.arcs.push_back({arc.from - 1, arc.to - 1, arc.capacity});
    }
  }
  return network;
}

Capacity with_lemon(const Network& network) {
  using Graph = lemon::SmartDigraph;
  Graph graph;
  graph.reserveNode(network.nodes);
  graph.reserveArc(static_cast<int>(network.arcs.size()));
  for (int node = 0; node < network.nodes; ++node) graph.addNode();
  for (const Arc& arc : network.arcs) graph.addArc(Graph::nodeFromId(arc.from), Graph::nodeFromId(arc.to));
  Graph::ArcMap<Capacity> capacities(graph);
  for (std::size_t at = 0; at < network.arcs.size(); ++at)
    capacities[Graph::arcFromId(static_cast<int>(at))] = network.arcs[at].capacity;
  lemon::Preflow<Graph, Graph::ArcMap<Capacity>> preflow(graph, capacities, Graph::nodeFromId(network.source),
                                                         Graph::nodeFromId(network.sink));
  preflow.runMinCut();
  return preflow.flowValue();
}

Capacity with_boost(const Network& network, bool push_relabel) {
  using Traits = boost::adjacency_list_traits<boost::vecS, boost::vecS, boost::directedS>;
  struct Link {
    Capacity capacity = 0;
    Capacity residual = 0;
    Traits::edge_descriptor reverse{};
  };
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, boost::no_property, Link> graph(network.nodes);
  for (const Arc& arc : network.arcs) {
    const auto there = add_edge(arc.from, arc.to, Link{arc.capacity}, graph).first;
    const auto back = add_edge(arc.to, arc.from, Link{0, 0, there}, graph).first;
    graph[there].reverse = back;
  }
  const auto capacity = get(&Link::capacity, graph);
  const auto residual = get(&Link::residual, graph);
  const auto reverse = get(&Link::reverse, graph);
  const auto index = get(boost::vertex_index, graph);
  return push_relabel
             ? push_relabel_max_flow(graph, network.source, network.sink, capacity, residual, reverse, index)
             : boykov_kolmogorov_max_flow(graph, capacity, residual, reverse, index, network.source, network.sink);
}

}  // namespace

int main(int count, char** arguments) {
  if (count != 4) return 2;
  const std::string peer = arguments[1];
  const Network network = read_dimacs(arguments[2]);
  for (int runs = std::stoi(arguments[3]); runs > 0; --runs) {
    alarm(kSecondsPerRun);
    print_timed([&] {
      return std::to_string(peer == "lemon" ? with_lemon(network) : with_boost(network, peer == "push-relabel"));
    });
  }
}
