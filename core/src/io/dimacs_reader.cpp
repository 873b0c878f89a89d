// Reads the DIMACS max-flow format: "p max NODES ARCS", "n NODE s", "n NODE t", and an "a FROM TO CAPACITY" line per
// arc. Also reads the minimum-cost flow format: "p min NODES ARCS", "n NODE SUPPLY" and "a FROM TO LOWER CAPACITY
// COST".
#include <algorithm>
#include <memory>

#include "readers.hpp"
#include "trimf/batches.hpp"
#include "trimf/number/parse.hpp"
#include "trimf/text.hpp"
#include "trimf/word.hpp"

namespace trimf {
namespace {

bool is_space_or_tab(char c) { return c == ' ' || c == '\t'; }

// Reads text line by line, and splits each line into tokens at spaces and tabs.
class TokenScanner {
 public:
  explicit TokenScanner(std::string_view text) : at_(text.data()), end_(text.data() + text.size()) {}

  [[nodiscard]] bool done() const { return at_ == end_; }
  [[nodiscard]] std::uint32_t line() const { return line_; }
  [[nodiscard]] std::string_view rest() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }

  void skip_lines(std::size_t count, std::size_t bytes) {
    line_ += count;
    at_ += bytes;
  }

  // Returns the next token of the current line, or an empty string at the end of the line.
  std::string_view next() {
    while (at_ < end_ && is_space_or_tab(*at_)) ++at_;
    const char* const start = at_;
    while (at_ < end_ && (*at_ > ' ' || !(is_space_or_tab(*at_) || is_line_end(*at_)))) ++at_;
    return {start, static_cast<std::size_t>(at_ - start)};
  }

  // Reads the next token if it is an integer of at most Cell::kMaxDigits digits. Otherwise returns nullopt and leaves
  // the token unread.
  std::optional<std::uint64_t> next_integer() {
    const char* at = at_;
    while (at < end_ && is_space_or_tab(*at)) ++at;
    const char* const start = at;
    std::uint64_t value = 0;
    for (; at < end_ && is_digit(*at); ++at) value = value * 10 + (*at - '0');
    const bool is_whole = at > start && at - start <= std::ptrdiff_t{Cell::kMaxDigits};
    if (!is_whole || (at < end_ && !is_space_or_tab(*at) && !is_line_end(*at))) return std::nullopt;
    at_ = at;
    return value;
  }

  void next_line() {
    while (at_ < end_ && !is_line_end(*at_)) ++at_;
    if (at_ < end_ && *at_++ == '\r' && at_ < end_ && *at_ == '\n') ++at_;
    ++line_;
  }

 private:
  const char* at_;
  const char* end_;
  std::uint32_t line_ = 1;
};

bool is_blank_or_comment(std::string_view first_token) {
  return first_token.empty() || contains(std::string_view("cC#%"), first_token.front());
}

// A buffer of arcs for the reader's fast path. The fast path handles only lines of the exact form "a 12 345 67", with
// numbers of up to eight digits, so that each number's text fits in one 64-bit word.
struct PlainArcBlock {
  std::array<Node, kArcsPerBlock> from;
  std::array<Node, kArcsPerBlock> to;
  std::array<Cell, kArcsPerBlock> capacities;
  std::size_t count = 0;
  std::size_t bytes = 0;

  // Parses arc lines from the start of `text`, until the arrays are full or a line is not of the form "a 12 345 67".
  // Sets `count` and `bytes` to the number of lines and bytes that were read.
  void read(std::string_view text, Node node_count) {
    constexpr std::ptrdiff_t kLongestLine = 4 * word::kSize;
    const char* const end = text.data() + text.size();
    const char* line = text.data();
    std::size_t found = 0;
    for (; found < kArcsPerBlock && end - line >= kLongestLine && *line == 'a'; ++found) {
      const char* at = line + 1;
      bool is_plain = true;
      const auto next_number = [&]() __attribute__((always_inline)) {
        const word::Word next = word::at(at + 1);
        const std::size_t length = word::leading_digits(next);
        is_plain = is_plain && is_space_or_tab(*at) && length > 0;
        at += 1 + length;
        return word::digits_value(next, std::max<std::size_t>(length, 1));
      };
      const Node tail = next_number() - 1;
      const Node head = next_number() - 1;
      capacities[found] = Cell::of(next_number(), 0);
      at += *at == '\r' ? 1 : 0;
      if (!is_plain || *at != '\n' || tail >= node_count || head >= node_count) break;
      from[found] = tail;
      to[found] = head;
      line = at + 1;
    }
    count = found;
    bytes = line - text.data();
  }
};

class DimacsReader {
 public:
  DimacsReader(std::string_view text, ReadContext& context) : text_(text), tokens_(text), context_(context) {}

  void run() {
    repeat_while([&] {
      const Arc before = draft_.arc_count();
      if (is_min_cost_ || !read_plain_arcs()) read_line();
      if (is_report_due(before, draft_.arc_count())) report_position(context_.progress, tokens_.rest().size(), text_);
      return !tokens_.done();
    });
    if (draft_.arc_count() == declared_arcs_) return;
    refuse_line(header_line_, join({"the header promises ", grouped(declared_arcs_), " arcs, but the file has ",
                                    grouped(draft_.arc_count()),
                                    draft_.arc_count() < declared_arcs_ ? ". It may be cut off." : "."}));
  }

 private:
  [[noreturn]] void fail(std::string_view what) const { refuse_line(tokens_.line(), what); }

  [[nodiscard]] std::string_view arc_form() const {
    return is_min_cost_ ? R"(An arc is "a FROM TO LOWER CAPACITY COST".)" : R"(An arc is "a FROM TO CAPACITY".)";
  }

  // Reads up to kArcsPerBlock consecutive lines of the form "a 12 345 67", and returns whether it read any. Before the
  // "p max" header it reads none, because the node count is still 0 and so every node number is out of range.
  bool read_plain_arcs() {
    call_without_inlining([&] { block_->read(tokens_.rest(), node_count_); });
    const std::size_t count = block_->count;
    if (count == 0) return false;
    draft_.column(Field::kCapacity).append(draft_.arc_count(), {block_->capacities.data(), count});
    draft_.add_arcs({block_->from.data(), count}, {block_->to.data(), count}, tokens_.line());
    tokens_.skip_lines(count, block_->bytes);
    return true;
  }

  void read_line() {
    if (const std::string_view kind = tokens_.next(); !is_blank_or_comment(kind)) read_rest_of_line(kind);
    tokens_.next_line();
  }

  void read_rest_of_line(std::string_view kind) {
    const char letter = kind.size() == 1 ? static_cast<char>(kind.front() | ' ') : '?';
    if (letter != 'p' && header_line_ == 0) fail("a DIMACS file needs its \"p max NODES ARCS\" line before this one.");
    switch (letter) {
      case 'a': read_arc(); break;
      case 'n': is_min_cost_ ? read_supply() : read_terminal(); break;
      case 'p': read_header(); break;
      default: fail(join({in_quotes(kind), " starts no DIMACS line; those start with c, p, n or a."}));
    }
    if (const std::string_view extra = tokens_.next(); !is_blank_or_comment(extra)) {
      fail(join({in_quotes(extra), " is one word too many. ", arc_form()}));
    }
  }

  std::size_t read_count(std::size_t limit, std::string_view unit) {
    const auto count = tokens_.next_integer();
    if (count && *count <= limit) return *count;
    const std::string_view token = count ? "" : tokens_.next();
    if (!count && (token.empty() || !all_of(token, is_digit))) {
      fail(join({"the header needs a whole number of ", unit, ", as in \"p max NODES ARCS\"."}));
    }
    refuse_past_limit(join({"The header on line ", std::to_string(tokens_.line())}), limit, unit);
  }

  void read_header() {
    if (header_line_ != 0) fail("this is a second \"p\" line; a file holds one network.");
    header_line_ = tokens_.line();
    const std::string_view problem = tokens_.next();
    is_min_cost_ = context_.declares_node_data = ascii_lower(problem) == "min";
    if (is_min_cost_) {
      context_.warn(header_line_, {"this is a minimum-cost flow problem. Its costs are ignored."});
    } else if (ascii_lower(problem) != "max") {
      fail(join({"this is a DIMACS ", in_quotes(problem), R"( problem; Trimf reads "p max" and "p min".)"}));
    }
    node_count_ = static_cast<Node>(read_count(limits::kNodes, "nodes"));
    draft_.nodes = NodeNames(node_count_);
    declared_arcs_ = read_count(limits::kArcs, "arcs");
    constexpr std::size_t kShortestArc = 8;
    draft_.expect_arcs(std::min(declared_arcs_, text_.size() / kShortestArc + 1));
  }

  Node read_node() {
    const auto number = tokens_.next_integer();
    if (number && *number >= 1 && *number <= node_count_) [[likely]] {
      return static_cast<Node>(*number - 1);
    }
    refuse_node(number ? std::to_string(*number) : std::string(tokens_.next()));
  }

  [[noreturn]] void refuse_node(const std::string& token) const {
    if (token.empty()) fail("a node is missing. The file may be cut off.");
    fail(join({in_quotes(token), " is not a node; the header numbers them from 1 to ", grouped(node_count_), "."}));
  }

  void read_terminal() {
    const std::string name = draft_.nodes.name(read_node());
    const std::string role = ascii_lower(tokens_.next());
    if (role != "s" && role != "t") fail(R"(a node line is "n NODE s" or "n NODE t".)");
    std::string& terminal = role == "s" ? draft_.source : draft_.sink;
    if (!terminal.empty() && terminal != name)
      fail(role == "s" ? "this is a second source." : "this is a second sink.");
    terminal = name;
  }

  void read_supply() {
    const Node node = read_node();
    const std::string_view supply = tokens_.next();
    if (parse_amount(supply).fault != NumberFault::kNone) fail(R"(a node line is "n NODE SUPPLY".)");
    NodeData& data = draft_.node_data;
    const NodeField field = supply.starts_with('-') ? NodeField::kDemand : NodeField::kSupply;
    for (const NodeField each : {field, opposite_of(field)}) {
      if (data.has(node, each))
        fail(join({"this node has a supply on line ", std::to_string(data.place(node, each).line), " already."}));
    }
    data.set_text(node, field, supply.substr(field == NodeField::kDemand ? 1 : 0), {0, tokens_.line()});
  }

  void read_arc() {
    const Node from = read_node();
    const Node to = read_node();
    const Arc arc = draft_.add_arc(from, to, tokens_.line());
    if (is_min_cost_) {
      if (const std::string_view lower = tokens_.next(); lower != "0") draft_.set_text(arc, Field::kLower, lower);
      draft_.set_text(arc, Field::kCapacity, tokens_.next());
      if (tokens_.next().empty()) fail(join({"a number is missing. ", arc_form()}));
    } else if (const auto whole = tokens_.next_integer()) {
      draft_.column(Field::kCapacity).set_cell(arc, Cell::of(*whole, 0));
    } else {
      draft_.set_text(arc, Field::kCapacity, tokens_.next());
    }
  }

  std::string_view text_;
  TokenScanner tokens_;
  ReadContext& context_;
  Draft& draft_ = context_.draft;
  bool is_min_cost_ = false;
  std::unique_ptr<PlainArcBlock> block_ = std::make_unique<PlainArcBlock>();
  std::uint32_t header_line_ = 0;
  Node node_count_ = 0;
  std::size_t declared_arcs_ = 0;
};

}  // namespace

bool looks_like_dimacs(std::string_view text) {
  for (TokenScanner tokens(text); !tokens.done(); tokens.next_line()) {
    const std::string_view first = tokens.next();
    if (is_blank_or_comment(first)) continue;
    const std::string kind = ascii_lower(first.substr(0, 2));
    const bool numbered = tokens.next_integer().has_value();
    const std::string second = ascii_lower(tokens.next().substr(0, 8));
    if (kind == "n") return numbered && (second == "s" || second == "t");
    // Headers such as "p sp" also count as DIMACS, although they cannot be read. The user then gets an
    // error that names the unsupported problem type.
    return kind == "p" && !numbered && is_among(second, " max min sp asn edge col cnf ");
  }
  return false;
}

void read_dimacs(std::string_view text, ReadContext& context) {
  context.reading.format = Format::kDimacs;
  DimacsReader(text, context).run();
}

}  // namespace trimf
