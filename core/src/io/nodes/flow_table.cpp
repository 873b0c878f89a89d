// Joins a flow table to the network by the arcs' ends. Parallel arcs take their rows in order.
#include <utility>

#include "../columns/extra_columns.hpp"
#include "further_table.hpp"
#include "trimf/batches.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

constexpr Arc kNoArc = UINT32_MAX;

// Hands out the arcs between two nodes, each once and in order.
class ArcsByEnds {
 public:
  explicit ArcsByEnds(const Draft& draft) : next_(draft.arc_count()) {
    for_each_index(draft.arc_count(), [&](Arc nth) {
      const Arc arc = draft.arc_count() - 1 - nth;
      const std::array ends = {draft.from[arc], draft.to[arc]};
      const Node pair = pairs_.find_or_add(key_of(ends));
      first_.resize(pairs_.size(), kNoArc);
      next_[arc] = std::exchange(first_[pair], arc);
    });
  }

  // Returns a number for the pair of nodes, below pair_count(), or kNoNode if no arc leads from one to the other.
  [[nodiscard]] Node pair_of(Node tail, Node head) const {
    return tail == kNoNode || head == kNoNode ? kNoNode : pairs_.find(key_of({tail, head}));
  }
  [[nodiscard]] Node pair_count() const { return pairs_.size(); }
  // Returns the pair's next arc, or kNoArc if none is left.
  Arc take(Node pair) {
    return pair == kNoNode || first_[pair] == kNoArc ? kNoArc : std::exchange(first_[pair], next_[first_[pair]]);
  }

 private:
  // The bytes of the two nodes serve as a name, so that NodeNames can be the hash table.
  static std::string_view key_of(const std::array<Node, 2>& ends) {
    return {reinterpret_cast<const char*>(ends.data()), sizeof ends};
  }

  NodeNames pairs_;
  std::vector<Arc> first_;
  std::vector<Arc> next_;
};

class FlowTableReader {
 public:
  FlowTableReader(const FurtherTable& table, ReadContext& context)
      : table_(table), context_(context), numbers_(context), arcs_(draft_), lines_(arcs_.pair_count()) {}

  void run() && {
    const std::size_t from = table_.column_of(TableField::kFrom);
    const std::size_t to = table_.column_of(TableField::kTo);
    const std::size_t flow = table_.column_of(TableField::kFlow);
    numbers_.add_column({heading(Field::kFlow), table_.units[flow]});
    table_.for_each_row(context_, [&](const Row& row) {
      numbers_.add_row(row.line, node_named(row.cells[from], context_), node_named(row.cells[to], context_));
      numbers_.set(0, row.cells[flow], row.is_simple);
    });
    numbers_.finish(table_.delimiter, table_.header_line);
    for_each_index(rows_.arc_count(), [&](Arc row) { join_row(row); });
    for (const auto& [row, arc] : negative_rows_) move_to_opposite_arc(row, arc);
    draft_.guessed_headings[index(Field::kFlow)].clear();
    if (joined_ == 0) context_.fail(0, {"no row of this flow table matches an arc."});
    if (unmatched_ > 0) {
      context_.warn(first_unmatched_line_, {"no arc has this row's ends, so the row is left out.",
                                            unmatched_ > 1 ? " So are " + grouped(unmatched_ - 1) + " more." : ""});
    }
    if (joined_ < draft_.arc_count())
      context_.warn(0, {"it gives the flow of ", grouped(joined_), " of the ", grouped(draft_.arc_count()), " arcs."});
  }

 private:
  void join_row(Arc row) {
    const Node pair = arcs_.pair_of(rows_.from[row], rows_.to[row]);
    if (pair == kNoNode) {
      if (unmatched_++ == 0) first_unmatched_line_ = rows_.lines[row];
      return;
    }
    const Arc arc = arcs_.take(pair);
    if (arc == kNoArc) {
      context_.fail(rows_.lines[row], {shortened(draft_.nodes.name(rows_.from[row])), " → ",
                                       shortened(draft_.nodes.name(rows_.to[row])), " has its flow on line ",
                                       std::to_string(lines_[pair]), " already, and there is no further such arc."});
    }
    lines_[pair] = rows_.lines[row];
    ++joined_;
    numbers_.is_negative(0, row) ? void(negative_rows_.emplace_back(row, arc))
                                 : flows_.copy_cell(arc, numbers_.sizes(0), row);
  }

  // A negative flow runs the other way. It goes to an opposite arc that has no row of its own, if there is one.
  void move_to_opposite_arc(Arc row, Arc arc) {
    const Arc opposite = arcs_.take(arcs_.pair_of(rows_.to[row], rows_.from[row]));
    flows_.set_text(arc, opposite == kNoArc ? numbers_.text(0, row) : "0");
    if (opposite == kNoArc) return;
    flows_.copy_cell(opposite, numbers_.sizes(0), row);
    ++joined_;
  }

  const FurtherTable& table_;
  ReadContext& context_;
  Draft& draft_ = context_.draft;
  Column& flows_ = draft_.column(Field::kFlow);
  ExtraColumns numbers_;
  const Draft& rows_ = numbers_.rows();
  ArcsByEnds arcs_;
  // For each pair of nodes, the last line that gave it a flow.
  std::vector<std::uint32_t> lines_;
  // The rows with a negative flow, each with its arc.
  std::vector<std::pair<Arc, Arc>> negative_rows_;
  std::size_t joined_ = 0;
  std::size_t unmatched_ = 0;
  std::uint32_t first_unmatched_line_ = 0;
};

}  // namespace

void join_flow_table(const FurtherTable& table, ReadContext& context) { FlowTableReader(table, context).run(); }

}  // namespace trimf
