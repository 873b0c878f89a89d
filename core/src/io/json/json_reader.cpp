// Reads trimf/1 and NetworkX's node-link JSON from the parser's events, which hand over each number as its text.
#include <rapidjson/error/en.h>
#include <rapidjson/memorystream.h>
#include <rapidjson/reader.h>

#include <algorithm>

#include "../encoding.hpp"
#include "../readers.hpp"
#include "arc_values.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

enum class Kind : std::uint8_t { kNull, kBoolean, kNumber, kString, kObject, kArray };

// What the value being read lies within.
enum class Place : std::uint8_t { kTop, kGraph, kArcs, kArc, kNodes, kNode, kTuple, kIgnored };

class Events {
 public:
  Events(std::string_view text, const rapidjson::MemoryStream& stream, ArcValues& keys, Job& job)
      : text_(text), stream_(stream), keys_(keys), job_(job), reading_(job.reading), draft_(job.draft) {}

  // NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static): the parser's names
  bool Null() { return value(Kind::kNull, ""); }
  bool Bool(bool truth) { return value(Kind::kBoolean, truth ? "true" : "false"); }
  bool RawNumber(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    return value(Kind::kNumber, {text, size});
  }
  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) { return value(Kind::kString, {text, size}); }
  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    key_.assign(text, size);
    return true;
  }
  bool StartObject() { return open(Kind::kObject); }
  bool StartArray() { return open(Kind::kArray); }
  bool EndObject(rapidjson::SizeType /*size*/) { return close(); }
  bool EndArray(rapidjson::SizeType /*size*/) { return close(); }
  // Numbers come as text, so these are never called.
  bool Int(int /*value*/) { return false; }
  bool Uint(unsigned /*value*/) { return false; }
  bool Int64(std::int64_t /*value*/) { return false; }
  bool Uint64(std::uint64_t /*value*/) { return false; }
  bool Double(double /*value*/) { return false; }
  // NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

  void check_has_arcs() const {
    if (!has_arcs_) refuse(ErrorKind::kUnreadable, R"(This JSON has no list of "arcs", "links" or "edges".)");
  }

  [[nodiscard]] bool lists_nodes() const { return !listed_.empty(); }

  // Old NetworkX and D3 files point at nodes by their place in the list, which must not pass for their names.
  [[nodiscard]] std::optional<std::string> unlisted_node() const {
    for (Node node = 0; reading_.format == Format::kNodeLink && !listed_.empty() && node < draft_.nodes.size();
         ++node) {
      if (node >= listed_.size() || !listed_[node]) return draft_.nodes.name(node);
    }
    return std::nullopt;
  }

 private:
  [[noreturn]] void fail(std::string_view what) const { refuse_line(line_at(text_, stream_.Tell()), what); }

  bool open(Kind kind) {
    if (places_.size() >= limits::kJsonDepth) refuse_past_limit("The JSON's nesting", limits::kJsonDepth, "levels");
    // A list by itself is one of records, each an edge.
    const Place inner = !places_.empty() ? place_within(kind) : (kind == Kind::kObject ? Place::kTop : start_arcs());
    places_.push_back(inner);
    return true;
  }

  Place place_within(Kind kind) {
    const Place outer = places_.back();
    if (outer == Place::kTop && kind == Kind::kArray && is_arcs_key()) return start_arcs();
    if (outer == Place::kTop && kind == Kind::kArray && key_ == "nodes") return Place::kNodes;
    if (outer == Place::kTop && kind == Kind::kObject && key_ == "graph") return Place::kGraph;
    // A link's JSON is read here too, so that its numbers never pass through a double.
    if (outer == Place::kTop && places_.size() == 1 && kind == Kind::kObject && key_ == "instance") return Place::kTop;
    if (outer == Place::kArcs && kind == Kind::kObject) return start_arc();
    if (outer == Place::kNodes && kind == Kind::kObject) {
      node_ = {};
      return Place::kNode;
    }
    // NetworkX writes a tuple that names a node, as in a grid, as a list.
    if (kind == Kind::kArray && outer != Place::kIgnored && outer != Place::kTuple) {
      tuple_.clear();
      return Place::kTuple;
    }
    value(kind, "{…}");
    return Place::kIgnored;
  }

  bool close() {
    const Place closed = places_.back();
    places_.pop_back();
    if (closed == Place::kNode) add_node();
    return closed != Place::kTuple || value(Kind::kArray, join({"(", tuple_, ")"}));
  }

  bool value(Kind kind, std::string_view text) {
    switch (places_.empty() ? Place::kIgnored : places_.back()) {
      case Place::kArc: arc_value(kind, text); break;
      case Place::kArcs: fail(R"(an arc is an object, such as { "from": "s", "to": "t", "capacity": 5 }.)");
      case Place::kNode: node_value(kind, text); break;
      case Place::kNodes:
        node_ = {};
        node_.id = name_of(kind, text);
        add_node();
        break;
      case Place::kTop: top_value(kind, text); break;
      case Place::kGraph: graph_value(kind, text); break;
      case Place::kTuple: tuple_ += join({tuple_.empty() ? "" : ", ", text}); break;
      case Place::kIgnored: break;
    }
    return true;
  }

  [[nodiscard]] std::string_view name_of(Kind kind, std::string_view text) const {
    if (kind == Kind::kObject || (kind == Kind::kArray && text.find("{…}") != std::string_view::npos)) {
      fail("a name has to be text or a number.");
    }
    return trimmed(text);
  }

  [[nodiscard]] bool is_arcs_key() const { return key_ == "arcs" || key_ == "links" || key_ == "edges"; }

  void top_value(Kind kind, std::string_view text) {
    if (is_arcs_key() || (key_ == "nodes" && kind != Kind::kNull)) fail(join({in_quotes(key_), " has to be a list."}));
    if (key_ == "directed" && text == "false") {
      job_.undirected = {true, {}, line_at(text_, stream_.Tell())};
    }
    if (key_ == "format" && text != "trimf/1") {
      fail(join({"the format is ", in_quotes(text), ", and this version reads \"trimf/1\".",
                 text.starts_with("trimf/") ? " A newer version of Trimf may have written it." : ""}));
    }
    graph_value(kind, text);
  }

  void graph_value(Kind kind, std::string_view text) {
    if (key_ == "name") draft_.name = kind < Kind::kObject ? text : "";
    if (key_ == "source") draft_.source = name_of(kind, text);
    if (key_ == "sink") draft_.sink = name_of(kind, text);
  }

  Place start_arcs() {
    if (has_arcs_) fail(join({in_quotes(key_), " is a second list of arcs."}));
    has_arcs_ = true;
    if (key_ != "arcs") reading_.format = Format::kNodeLink;
    draft_.expect_arcs(count_of('{', text_));
    return Place::kArcs;
  }

  Place start_arc() {
    if (draft_.add_arc() % kArcsPerReport == kArcsPerReport - 1) report_position(job_.progress, stream_.Tell(), text_);
    keys_.start_arc();
    return Place::kArc;
  }

  void arc_value(Kind kind, std::string_view text) {
    if (const auto field = keys_.field_of(key_, text))
      keys_.set(*field, is_amount(*field) ? text : name_of(kind, text), kind == Kind::kNumber);
    // Another program's attributes may clash by chance, and are sorted out afterwards.
    if (keys_.clash && reading_.format == Format::kJson)
      fail(join({"row ", std::to_string(draft_.arc_count()), " gives its ", heading(*keys_.clash), " twice."}));
    if (job_.undirected.line == 0 && !job_.undirected.arcs.empty())
      job_.undirected.line = line_at(text_, stream_.Tell());
  }

  void node_value(Kind kind, std::string_view text) {
    if (key_ == "id") node_.id = name_of(kind, text);
    if (key_ != "x" && key_ != "y") return;
    // Infinity and NaN also come as numbers, and are no positions.
    if (kind == Kind::kNumber && text.find_first_of("IN") == std::string_view::npos)
      (key_ == "x" ? node_.position.x : node_.position.y) = text;
  }

  void add_node() {
    const Node node = draft_.nodes.find_or_add(node_.id);
    if (node == kNoNode) fail("a node needs an \"id\".");
    listed_.resize(draft_.nodes.size());
    listed_[node] = true;
    if (!node_.position.x.empty() && !node_.position.y.empty()) draft_.positions[node] = node_.position;
  }

  struct NodeEntry {
    std::string id;
    Position position;
  };

  std::string_view text_;
  const rapidjson::MemoryStream& stream_;
  ArcValues& keys_;
  Job& job_;
  Reading& reading_;
  Draft& draft_;
  std::vector<Place> places_;
  std::string key_;
  std::string tuple_;

  NodeEntry node_;
  std::vector<bool> listed_;
  bool has_arcs_ = false;
};

void parse(std::string_view text, rapidjson::MemoryStream& stream, Events& events) {
  // Python writes an unlimited amount as a bare Infinity.
  constexpr unsigned kFlags = rapidjson::kParseNumbersAsStringsFlag | rapidjson::kParseNanAndInfFlag |
                              rapidjson::kParseTrailingCommasFlag | rapidjson::kParseCommentsFlag;
  const rapidjson::ParseResult result = rapidjson::Reader().Parse<kFlags>(stream, events);
  if (!result.IsError()) return events.check_has_arcs();
  const std::uint32_t line = line_at(text, result.Offset());
  if (result.Code() == rapidjson::kParseErrorNumberTooBig) {
    const std::string_view rest = text.substr(result.Offset());
    const std::string_view number = rest.substr(0, rest.find_first_not_of("0123456789+-.eE"));
    throw Error(ErrorKind::kLimit, at_line(line, explain_fault(number) + "."));
  }
  if (result.Offset() >= trimmed(text).size()) refuse_line(line, "the JSON ends too early. The file may be cut off.");
  refuse_line(line, join({"the JSON is damaged at ",
                          in_quotes(text.substr(result.Offset(), text.substr(result.Offset()).find_first_of("\r\n"))),
                          ". ", rapidjson::GetParseError_En(result.Code())}));
}

}  // namespace

bool looks_like_json(std::string_view text) {
  text = trimmed(text);
  while (text.starts_with("//")) text = trimmed(text.substr(std::min(text.find_first_of("\r\n"), text.size())));
  // A table's title may start with a bracket, but not with one before a brace.
  return text.starts_with('{') ||
         (text.starts_with('[') && (text.ends_with(']') || trimmed(text.substr(1)).find_first_of("[{") == 0));
}

std::optional<std::string> parse_json(std::string_view text, ArcValues& values, Job& job) {
  rapidjson::MemoryStream stream(text.data(), text.size());
  Events events(text, stream, values, job);
  parse(text, stream, events);
  std::optional<std::string> unlisted = events.unlisted_node();
  // Nodes that are listed one by one are what they are called.
  job.has_literal_names = job.reading.format == Format::kJson || (events.lists_nodes() && !unlisted);
  return unlisted;
}

}  // namespace trimf
