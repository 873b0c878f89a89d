// Reads Trimf's own JSON (trimf/1 and trimf/2) and NetworkX's node-link JSON. It uses RapidJSON's streaming (SAX)
// parser, which passes on each number as text, so that no amount is rounded to a double.
#include <rapidjson/error/en.h>
#include <rapidjson/memorystream.h>
#include <rapidjson/reader.h>

#include <utility>

#include "../encoding.hpp"
#include "../nodes/node_heading.hpp"
#include "../readers.hpp"
#include "arc_key_mapper.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

enum class ValueKind : std::uint8_t { kNull, kBoolean, kNumber, kString, kObject, kArray };

// The kind of JSON object or array that the parser is currently inside.
enum class Scope : std::uint8_t { kRoot, kGraph, kArcs, kArc, kNodes, kNode, kTerminals, kTuple, kIgnored };

// Receives the JSON parser's events, and builds the network from them.
class SaxHandler : public rapidjson::BaseReaderHandler<> {
 public:
  SaxHandler(std::string_view text, const rapidjson::MemoryStream& stream, ArcKeyMapper& keys, ReadContext& context)
      : text_(text), stream_(stream), keys_(keys), context_(context) {}

  // NOLINTBEGIN(readability-identifier-naming, readability-convert-member-functions-to-static): RapidJSON's names
  bool Null() { return value(ValueKind::kNull, ""); }
  bool Bool(bool truth) { return value(ValueKind::kBoolean, truth ? "true" : "false"); }
  bool RawNumber(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    return value(ValueKind::kNumber, {text, size});
  }
  bool String(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    return value(ValueKind::kString, {text, size});
  }
  bool Key(const char* text, rapidjson::SizeType size, bool /*copy*/) {
    key_.assign(text, size);
    return true;
  }
  bool StartObject() { return open(ValueKind::kObject); }
  bool StartArray() { return open(ValueKind::kArray); }
  bool EndObject(rapidjson::SizeType /*size*/) { return close(); }
  bool EndArray(rapidjson::SizeType /*size*/) { return close(); }
  // NOLINTEND(readability-identifier-naming, readability-convert-member-functions-to-static)

  [[nodiscard]] bool has_arcs() const { return has_arcs_; }
  [[nodiscard]] bool lists_nodes() const { return !is_listed_.empty(); }

  // Returns the name of a node that an arc refers to but that is not in the file's "nodes" list, or nullopt if there is
  // none. This detects old NetworkX and D3 files, whose arcs refer to nodes by list index. Reading those indices as
  // names would give the wrong network.
  [[nodiscard]] std::optional<std::string> unlisted_node() const {
    if (format_ != Format::kNodeLink || !lists_nodes()) return std::nullopt;
    const Node node = index_of(is_listed_, false);
    return node < draft_.nodes.size() ? std::optional(draft_.nodes.name(node)) : std::nullopt;
  }

 private:
  [[nodiscard]] std::uint32_t line() const { return line_at(text_, stream_.Tell()); }
  [[noreturn]] void fail(std::string_view what) const { refuse_line(line(), what); }

  bool open(ValueKind kind) {
    if (scopes_.size() >= limits::kJsonDepth) refuse_past_limit("The JSON's nesting", limits::kJsonDepth, "levels");
    scopes_.push_back(scope_of(kind));
    return true;
  }

  // Returns the scope of an object or array that is being opened. A document that is just an array is the list of arcs.
  Scope scope_of(ValueKind kind) {
    const bool is_object = kind == ValueKind::kObject;
    if (scopes_.empty()) return is_object ? Scope::kRoot : start_arcs();
    const Scope outer = scopes_.back();
    if (outer == Scope::kRoot && !is_object && is_arcs_key()) return start_arcs();
    if (outer == Scope::kRoot && !is_object && key_ == "nodes") return Scope::kNodes;
    if (outer == Scope::kRoot && !is_object && (key_ == "sources" || key_ == "sinks")) {
      listed_terminals().clear();
      return Scope::kTerminals;
    }
    if (outer == Scope::kRoot && is_object && key_ == "graph") return Scope::kGraph;
    // A Trimf share link contains JSON of the form { "instance": NETWORK, ... }, so NETWORK is read as the root object.
    // The JavaScript caller cannot extract NETWORK itself, because its JSON parser would round the numbers to doubles.
    if (outer == Scope::kRoot && scopes_.size() == 1 && is_object && key_ == "instance") return Scope::kRoot;
    if (outer == Scope::kArcs && is_object) return start_arc();
    if (outer == Scope::kNodes && is_object) return Scope::kNode;
    // Any other array is treated as a node name: [0, 1] becomes "(0, 1)". NetworkX writes a node that is a Python tuple
    // as an array.
    if (!is_object && outer != Scope::kIgnored && outer != Scope::kTuple) {
      tuple_.clear();
      return Scope::kTuple;
    }
    value(kind, "{…}");
    return Scope::kIgnored;
  }

  bool close() {
    const Scope closed = scopes_.back();
    scopes_.pop_back();
    if (closed == Scope::kNode) add_node(std::exchange(node_id_, {}), std::exchange(position_, {}));
    return closed != Scope::kTuple || value(ValueKind::kArray, join({"(", tuple_, ")"}));
  }

  bool value(ValueKind kind, std::string_view text) {
    switch (scopes_.empty() ? Scope::kIgnored : scopes_.back()) {
      case Scope::kArc: arc_value(kind, text); break;
      case Scope::kArcs: fail(R"(an arc is an object, such as { "from": "s", "to": "t", "capacity": 5 }.)");
      case Scope::kNode: node_value(kind, text); break;
      case Scope::kNodes: add_node(name_of(kind, text), {}); break;
      case Scope::kTerminals:
        if (kind != ValueKind::kObject) listed_terminals().emplace_back(text);
        break;
      case Scope::kRoot: root_value(kind, text); break;
      case Scope::kGraph: graph_value(kind, text); break;
      case Scope::kTuple: tuple_ += join({tuple_.empty() ? "" : ", ", text}); break;
      case Scope::kIgnored: break;
    }
    return true;
  }

  [[nodiscard]] std::string_view name_of(ValueKind kind, std::string_view text) const {
    if (kind == ValueKind::kObject || (kind == ValueKind::kArray && text.find("{…}") != std::string_view::npos)) {
      fail("a name has to be text or a number.");
    }
    return trimmed(text);
  }

  [[nodiscard]] bool is_arcs_key() const { return key_ == "arcs" || key_ == "links" || key_ == "edges"; }

  Strings& listed_terminals() { return context_.listed_terminals[key_ == "sinks" ? 1 : 0]; }

  void root_value(ValueKind kind, std::string_view text) {
    if (is_arcs_key() || (key_ == "nodes" && kind != ValueKind::kNull))
      fail(join({in_quotes(key_), " has to be a list."}));
    if (key_ == "directed" && text == "false") context_.undirected = {true, {}, line()};
    if (key_ == "format" && text == "trimf/2") {
      context_.declares_node_data = true;
    } else if (key_ == "format" && text != "trimf/1") {
      fail(join({"the format is ", in_quotes(text), R"(, and this version reads "trimf/1" and "trimf/2".)",
                 text.starts_with("trimf/") ? " A newer version of Trimf may have written it." : ""}));
    }
    graph_value(kind, text);
  }

  void graph_value(ValueKind kind, std::string_view text) {
    if (key_ == "name") draft_.name = kind < ValueKind::kObject ? text : "";
    if (key_ == "source") draft_.source = name_of(kind, text);
    if (key_ == "sink") draft_.sink = name_of(kind, text);
  }

  Scope start_arcs() {
    if (has_arcs_) fail(join({in_quotes(key_), " is a second list of arcs."}));
    has_arcs_ = true;
    if (key_ != "arcs") format_ = Format::kNodeLink;
    draft_.expect_arcs(count_char('{', text_));
    return Scope::kArcs;
  }

  Scope start_arc() {
    if (draft_.add_arc() % kArcsPerReport == kArcsPerReport - 1)
      report_position(context_.progress, text_.size() - stream_.Tell(), text_);
    keys_.start_arc();
    return Scope::kArc;
  }

  void arc_value(ValueKind kind, std::string_view text) {
    if (const auto field = keys_.field_of(key_, text))
      keys_.set(*field, is_amount(*field) ? text : name_of(kind, text), kind == ValueKind::kNumber);
    // Reject an arc that gives a field twice, say as "c" and "capacity". This can be done right away only for Trimf's
    // own format. In another program's file, "c" may turn out to mean something else, so read_json() looks for repeated
    // fields after all keys are known.
    if (const auto field = keys_.repeated_field(); field && format_ == Format::kJson)
      fail(join({"row ", std::to_string(draft_.arc_count()), " gives its ", heading(*field), " twice."}));
    if (context_.undirected.line == 0 && !context_.undirected.arcs.empty()) context_.undirected.line = line();
  }

  void node_value(ValueKind kind, std::string_view text) {
    if (key_ == "id") node_id_ = name_of(kind, text);
    if (key_ == "id") return;
    if (key_ != "x" && key_ != "y") return node_attribute(text);
    // The parser also reports Infinity and NaN as numbers. They are not valid coordinates, so they are skipped.
    if (kind == ValueKind::kNumber && text.find_first_of("IN") == std::string_view::npos)
      (key_ == "x" ? position_.x : position_.y) = text;
  }

  // Keeps the value until the node's object ends, if the key names one of a node's fields.
  void node_attribute(std::string_view text) {
    const Node key = node_keys_.find_or_add(key_);
    if (key == kNoNode || !context_.heuristics.reads_node_data()) return;
    if (key == node_fields_.size())
      node_fields_.push_back(
          as_node_field(parse_node_heading(key_, context_.options).field.value_or(TableField::kIgnored)));
    // igraph writes NaN for an attribute that a node does not have.
    if (const auto field = node_fields_[key]; field && text != "NaN" && text != "nan")
      node_values_.emplace_back(*field, text);
  }

  void add_node(std::string_view id, const Position& position) {
    const Node node = draft_.nodes.find_or_add(id);
    if (node == kNoNode) fail("a node needs an \"id\".");
    is_listed_.resize(draft_.nodes.size());
    is_listed_[node] = true;
    if (!position.x.empty() && !position.y.empty()) draft_.positions[node] = position;
    for (const auto& [field, text] : node_values_) draft_.node_data.set_text(node, field, text);
    node_values_.clear();
  }

  std::string_view text_;
  const rapidjson::MemoryStream& stream_;
  ArcKeyMapper& keys_;
  ReadContext& context_;
  Format& format_ = context_.reading.format;
  Draft& draft_ = context_.draft;
  std::vector<Scope> scopes_;
  std::string key_;
  std::string tuple_;

  std::string node_id_;
  Position position_;
  std::vector<std::pair<NodeField, std::string>> node_values_;
  // The keys that nodes have had so far, and the field that each names.
  NodeNames node_keys_;
  std::vector<std::optional<NodeField>> node_fields_;
  // For each node, whether it appears in the file's "nodes" list.
  std::vector<bool> is_listed_;
  bool has_arcs_ = false;
};

[[noreturn]] void refuse_malformed(std::string_view text, const rapidjson::ParseResult& result) {
  const std::string_view rest = text.substr(result.Offset());
  const std::uint32_t line = line_at(text, result.Offset());
  if (result.Code() == rapidjson::kParseErrorNumberTooBig) {
    const std::string_view number = rest.substr(0, rest.find_first_not_of("0123456789+-.eE"));
    throw Error(ErrorKind::kLimit, at_line(line, explain_fault(number) + "."));
  }
  if (result.Offset() >= trimmed(text).size()) refuse_line(line, "the JSON ends too early. The file may be cut off.");
  refuse_line(line, join({"the JSON is damaged at ", in_quotes(rest.substr(0, rest.find_first_of("\r\n"))), ". ",
                          rapidjson::GetParseError_En(result.Code())}));
}

}  // namespace

std::optional<std::string> parse_json_once(std::string_view text, ArcKeyMapper& keys, ReadContext& context) {
  // The parser is set to accept Infinity and NaN, because Python writes an unlimited amount as a bare Infinity.
  constexpr unsigned kFlags = rapidjson::kParseNumbersAsStringsFlag | rapidjson::kParseNanAndInfFlag |
                              rapidjson::kParseTrailingCommasFlag | rapidjson::kParseCommentsFlag;
  rapidjson::MemoryStream stream(text.data(), text.size());
  SaxHandler handler(text, stream, keys, context);
  const rapidjson::ParseResult result = rapidjson::Reader().Parse<kFlags>(stream, handler);
  if (result.IsError()) refuse_malformed(text, result);
  if (!handler.has_arcs()) refuse(ErrorKind::kUnreadable, R"(This JSON has no list of "arcs", "links" or "edges".)");
  std::optional<std::string> unlisted = handler.unlisted_node();
  // Node names are taken exactly as written, so that "2.0" and "2" are different nodes, in two cases: the file is in
  // Trimf's own format, or its "nodes" list includes every node that the arcs use.
  context.has_literal_names = context.reading.format == Format::kJson || (handler.lists_nodes() && !unlisted);
  return unlisted;
}

bool looks_like_json(std::string_view text) {
  text = trimmed(text);
  while (text.starts_with("//")) text = trimmed(text.substr(std::min(text.find_first_of("\r\n"), text.size())));
  // A table's title can also start with "[". So such text counts as JSON only if it ends with "]", or if the "[" is
  // followed by "[" or "{".
  return text.starts_with('{') ||
         (text.starts_with('[') && (text.ends_with(']') || trimmed(text.substr(1)).find_first_of("[{") == 0));
}

void read_json(std::string_view text, ReadContext& context) {
  ArcKeyMapper keys(context);
  std::optional<std::string> unlisted = parse_json_once(text, keys, context);
  if (keys.prepare_second_pass()) unlisted = parse_json_once(text, keys, context);
  if (unlisted)
    refuse(ErrorKind::kUnreadable,
           join({"An arc ends at ", in_quotes(*unlisted), ", which is the id of no node in \"nodes\"."}));
  if (const auto field = keys.repeated_field())
    refuse(ErrorKind::kUnreadable, join({"An arc gives its ", heading(*field), " twice."}));
  keys.finish();
}

}  // namespace trimf
