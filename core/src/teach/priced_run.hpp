#pragma once

#include "lesson.hpp"
#include "recorder.hpp"

namespace trimf::teach {

// What ATRIMF1 and ATRIMF2 share: pricing the edges first, and turning a source side into changes last.
// Rows, prices and the graph's edges have the same order.
class PricedRun : public Recorder {
 public:
  const Instance& instance;
  const Question& question;
  Phrases say;
  PricedEdges open;
  std::vector<Amount> prices;

  PricedRun(const Instance& of, const Question& asked);

  // `lines` are the method's own, numbered from kFirstOwnLine. `column` heads the one cell that it fills.
  void begin(std::string_view method, const std::vector<std::string>& lines, std::string column);
  // False where a path of unremovable edges ends the run.
  bool price_edges_in_steps();
  // The edges of the cut around `reached` that are needed.
  [[nodiscard]] cut::Cut needed_cut() const;
  Trace finish(const cut::Cut& needed);

  [[nodiscard]] std::string cost(const Amount& amount) const { return shown_cost(amount, question.objective); }
  [[nodiscard]] const std::string& price_cell(cut::Index row) const { return rows[row].cells[1]; }
  std::string& own_cell(cut::Index row) { return rows[row].cells.back(); }

  static constexpr std::size_t kFirstOwnLine = 2;

 private:
  [[nodiscard]] std::string pricing_sentence(Edge edge, const EdgeFacts& facts) const;
  [[nodiscard]] std::string cut_capacity_sentence() const;

  Lesson lesson_;
  std::size_t change_line_ = 0;
};

Trace trace_sum(PricedRun& run);
Trace trace_bottleneck(PricedRun& run);

}  // namespace trimf::teach
