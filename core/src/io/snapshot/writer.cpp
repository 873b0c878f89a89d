#include <utility>

#include "format.hpp"
#include "trimf/batches.hpp"
#include "trimf/io/snapshot.hpp"

namespace trimf {
namespace {

constexpr std::size_t kLongestInteger = 10;

// Writes the value in LEB128, which has 7 bits in each byte, and returns the address after it.
template <class Unsigned>
[[gnu::always_inline]] inline char* put_integer(char* at, Unsigned value) {
  for (; value >= 0x80; value >>= 7) *at++ = static_cast<char>(value | 0x80);
  *at = static_cast<char>(value);
  return at + 1;
}

class SnapshotWriter {
 public:
  // `expected_size` is a rough estimate. It saves copying the output as it grows.
  explicit SnapshotWriter(std::size_t expected_size) {
    bytes_.reserve(expected_size);
    end_ = limit_ = bytes_.data();
  }

  [[gnu::noinline]] void integer(std::uint64_t value) {
    make_room(kLongestInteger);
    end_ = put_integer(end_, value);
  }

  void raw(std::string_view bytes) {
    make_room(bytes.size());
    end_ = std::copy(bytes.begin(), bytes.end(), end_);
  }

  void text(std::string_view each) {
    integer(each.size());
    raw(each);
  }

  void names(const NodeNames& nodes) {
    const Node stored = nodes.size() - nodes.numbered_count();
    integer(nodes.numbered_count());
    integer(stored);
    for_each_index(stored, [&](Node nth) { text(nodes.stored(nodes.numbered_count() + nth)); });
  }

  void differences(const std::vector<std::uint32_t>& values) {
    in_batches(values.size(), [&](std::size_t begin, std::size_t end) {
      make_room(kBatch * kLongestInteger);
      char* at = end_;
      std::uint32_t before = begin == 0 ? 0 : values[begin - 1];
      for (const std::uint32_t value : std::span(values.data() + begin, end - begin))
        at = put_integer(at, snapshot::to_zigzag(value - std::exchange(before, value)));
      end_ = at;
    });
  }

  void column(const Column& column) {
    integer(column.cells().size());
    for_each_index(column.cells().size(), [&](std::size_t row) {
      const Cell cell = column.cells()[row];
      if (!cell.is_decimal()) return other_cell(column, row);
      make_room(2 * kLongestInteger);
      end_ = cell.tag() == 0
                 ? put_integer(end_, 2 * cell.payload())
                 : put_integer(put_integer(end_, 2 * (snapshot::kDecimal + cell.tag()) + 1), cell.payload());
    });
  }

  void texts(const std::vector<std::string>& list) {
    integer(list.size());
    for (const std::string& each : list) text(each);
  }

  void node_data(const NodeData& data) {
    texts(data.files);
    for (const Column& each : data.columns) column(each);
    for (const NodeField field : kNodeAmounts) {
      for_each_index(data.column(field).cells().size(), [&](Node node) {
        if (!data.has(node, field)) return;
        integer(data.place(node, field).file);
        integer(data.place(node, field).line);
      });
    }
  }

  std::string take() && {
    if (size() > limits::kFileBytes) refuse_past_limit("Written out, the network", limits::kFileMegabytes, "MB");
    bytes_.resize(size());
    return std::move(bytes_);
  }

 private:
  [[nodiscard]] std::size_t size() const { return end_ - bytes_.data(); }

  [[gnu::always_inline]] void make_room(std::size_t count) {
    if (static_cast<std::size_t>(limit_ - end_) < count) grow(count);
  }

  [[gnu::noinline]] void grow(std::size_t count) {
    constexpr std::size_t kStep = 1 << 16;
    const std::size_t used = size();
    bytes_.resize(used + count + kStep);
    end_ = bytes_.data() + used;
    limit_ = bytes_.data() + bytes_.size();
  }

  void other_cell(const Column& column, std::size_t row) {
    const Cell cell = column.cells()[row];
    if (cell.tag() == Cell::kEmpty) return integer(2 * snapshot::kEmpty + 1);
    if (cell.tag() == Cell::kInfinite) return integer(2 * snapshot::kInfinite + 1);
    integer(2 * snapshot::kText + 1);
    text(column.text(row));
  }

  // The output is the part of `bytes_` before `end_`. The rest, up to `limit_`, is room for more.
  std::string bytes_;
  char* end_;
  char* limit_;
};

}  // namespace

std::string write_snapshot(const Draft& draft, const Diagnostics& warnings) {
  std::size_t values = 2 * std::size_t{draft.arc_count()} + 3 * std::size_t{draft.nodes.size()};
  for (const Column& each : draft.columns) values += each.cells().size();
  SnapshotWriter out(3 * values);
  out.raw(snapshot::kMagic);
  const bool is_plain = draft.is_plain();
  out.raw(is_plain ? snapshot::kVersion : snapshot::kVersionWithNodeData);
  for (const std::string* each : {&draft.name, &draft.source, &draft.sink}) out.text(*each);
  out.integer(draft.arc_count());
  out.names(draft.nodes);
  out.integer(draft.positions.size());
  for (const auto& [node, position] : draft.positions) {
    out.integer(node);
    out.text(position.x);
    out.text(position.y);
  }
  for (const auto* values : {&draft.from, &draft.to, &draft.lines}) out.differences(*values);
  for (const Field field : kAmountFields) {
    out.text(draft.guessed_headings[index(field)]);
    out.column(draft.column(field));
  }
  out.integer(warnings.count());
  out.integer(warnings.listed().size());
  for (const Diagnostic& each : warnings.listed()) {
    out.text(each.message);
    out.text(each.field);
    out.integer(each.line);
  }
  if (!is_plain) {
    for (const auto* names : {&draft.sources, &draft.sinks}) out.texts(*names);
    out.node_data(draft.node_data);
  }
  return std::move(out).take();
}

std::string write_snapshot_column(const Column& column) {
  SnapshotWriter out(2 * column.cells().size());
  out.column(column);
  return std::move(out).take();
}

}  // namespace trimf
