#include <rapidjson/reader.h>

#include "format.hpp"
#include "trimf/batches.hpp"
#include "trimf/io/snapshot.hpp"

namespace trimf {
namespace {

[[noreturn]] void refuse_damaged_snapshot() {
  refuse(ErrorKind::kUnreadable, "This stored network is damaged or cut off.");
}

bool is_json_number(const std::string& text) {
  rapidjson::StringStream stream(text.c_str());
  rapidjson::BaseReaderHandler<> handler;
  return text.find_first_not_of("0123456789+-.eE") == std::string::npos &&
         !rapidjson::Reader().Parse<rapidjson::kParseNumbersAsStringsFlag>(stream, handler).IsError();
}

// Reads the parts of a snapshot in order, and refuses any value that a Draft could not hold.
class SnapshotReader {
 public:
  explicit SnapshotReader(std::string_view bytes) : at_(bytes.data()), end_(at_ + bytes.size()) {}

  [[gnu::always_inline]] std::uint64_t integer(std::uint64_t most) {
    std::uint64_t value = 0;
    for (unsigned shift = 0; at_ != end_ && shift < 63; shift += 7) {
      const auto byte = static_cast<unsigned char>(*at_++);
      value |= std::uint64_t{byte & 0x7fU} << shift;
      if (byte < 0x80 && value <= most) return value;
      if (byte < 0x80) break;
    }
    refuse_damaged_snapshot();
  }

  std::uint32_t small_integer(std::size_t most = UINT32_MAX) { return static_cast<std::uint32_t>(integer(most)); }

  // Reads the length of a list. Each item takes at least a byte, so a short file cannot claim a long list.
  std::uint32_t length(std::size_t most = UINT32_MAX) {
    const std::uint32_t count = small_integer(most);
    if (count > static_cast<std::size_t>(end_ - at_)) refuse_damaged_snapshot();
    return count;
  }

  std::string_view text() {
    const std::size_t size = length();
    at_ += size;
    return {at_ - size, size};
  }

  NodeNames names(Arc arc_count) {
    NodeNames nodes(small_integer(limits::kNodes));
    const Node count = length();
    nodes.expect(std::max(arc_count, count));
    for_each_index(count, [&](Node nth) {
      if (nodes.find_or_add(text()) != nodes.numbered_count() + nth) refuse_damaged_snapshot();
    });
    return nodes;
  }

  void positions(Draft& draft) {
    for (std::size_t left = length(); left > 0; --left) {
      const Node node = small_integer();
      Position position{std::string(text()), std::string(text())};
      if (node >= draft.nodes.size() || !is_json_number(position.x) || !is_json_number(position.y))
        refuse_damaged_snapshot();
      draft.positions.emplace_hint(draft.positions.end(), node, std::move(position));
    }
  }

  // Reads a value for each arc. Each must be kNoNode, or be below `bound`.
  std::vector<std::uint32_t> differences(Arc arc_count, std::uint32_t bound) {
    std::vector<std::uint32_t> values(arc_count);
    std::uint32_t value = 0;
    for_each_index(arc_count, [&](Arc arc) {
      values[arc] = value += snapshot::from_zigzag(static_cast<std::uint32_t>(integer(UINT32_MAX)));
      if (value >= bound && value != kNoNode) refuse_damaged_snapshot();
    });
    return values;
  }

  Column column(Arc arc_count) {
    Column column;
    const Arc count = length(arc_count);
    column.expect(arc_count);
    for_each_index(count, [&](Arc row) {
      const std::uint64_t code = integer(2 * kLargestDigits);
      code % 2 == 0 ? column.set_cell(row, Cell::of(code / 2, 0)) : other_cell(code / 2, column, row);
    });
    return column;
  }

  std::vector<std::string> texts() {
    std::vector<std::string> list(length());
    for (std::string& each : list) each = text();
    return list;
  }

  NodeData node_data(Node node_count) {
    NodeData data;
    data.files = texts();
    for (Column& each : data.columns) each = column(node_count);
    for (const NodeField field : kNodeAmounts) {
      for_each_index(data.column(field).cells().size(), [&](Node node) {
        if (data.has(node, field)) data.set_place(node, field, {small_integer(data.files.size()), small_integer()});
      });
    }
    return data;
  }

  void finish() const {
    if (at_ != end_) refuse_damaged_snapshot();
  }

 private:
  // The largest number that has Cell::kMaxDigits digits.
  static constexpr std::uint64_t kLargestDigits = 99'999'999'999'999'999;

  void other_cell(std::uint64_t kind, Column& column, Arc row) {
    if (kind == snapshot::kEmpty) return column.set_cell(row, Cell{});
    if (kind == snapshot::kInfinite) return column.set_cell(row, Cell::of(0, Cell::kInfinite));
    if (kind == snapshot::kText) return column.set_text(row, text());
    if (kind > snapshot::kDecimal + Cell::kMaxPlaces) refuse_damaged_snapshot();
    column.set_cell(row, Cell::of(integer(kLargestDigits), static_cast<unsigned>(kind - snapshot::kDecimal)));
  }

  const char* at_;
  const char* end_;
};

}  // namespace

bool looks_like_snapshot(std::string_view bytes) { return bytes.starts_with(snapshot::kMagic); }

Reading read_snapshot(std::string_view bytes) {
  bytes.remove_prefix(snapshot::kMagic.size());
  if (bytes.size() < snapshot::kVersion.size()) refuse_damaged_snapshot();
  const bool has_node_data = bytes.starts_with(snapshot::kVersionWithNodeData);
  if (!has_node_data && !bytes.starts_with(snapshot::kVersion))
    refuse(ErrorKind::kUnreadable, "A newer version of Trimf stored this network. Reload the page, or update Trimf.");
  SnapshotReader in(bytes.substr(snapshot::kVersion.size()));
  Reading reading;
  reading.format = Format::kSnapshot;
  Draft& draft = reading.draft;
  for (std::string* each : {&draft.name, &draft.source, &draft.sink}) *each = in.text();
  const Arc arc_count = in.length(limits::kArcs);
  draft.nodes = in.names(arc_count);
  in.positions(draft);
  for (auto* ends : {&draft.from, &draft.to}) *ends = in.differences(arc_count, draft.nodes.size());
  draft.lines = in.differences(arc_count, UINT32_MAX);
  for (const Field field : kAmountFields) {
    draft.guessed_headings[index(field)] = in.text();
    draft.column(field) = in.column(arc_count);
  }
  const std::size_t warning_count = in.small_integer();
  const std::size_t listed = in.length(warning_count);
  for (std::size_t nth = 0; nth < listed; ++nth) {
    reading.warnings.add(
        {.message = std::string(in.text()), .field = std::string(in.text()), .line = in.small_integer()});
  }
  reading.warnings.add_unlisted(warning_count - listed);
  if (has_node_data) {
    for (auto* names : {&draft.sources, &draft.sinks}) *names = in.texts();
    draft.node_data = in.node_data(draft.nodes.size());
  }
  in.finish();
  return reading;
}

Column read_snapshot_column(std::string_view bytes, Arc arc_count) {
  SnapshotReader in(bytes);
  Column column = in.column(arc_count);
  in.finish();
  return column;
}

}  // namespace trimf
