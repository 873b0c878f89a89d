// Unicode can write an accented letter as one character or as two, and both look the same. File names on macOS, and
// text copied from a PDF, often have the second form.
#include "readers.hpp"
#include "trimf/batches.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Returns whether composing the name could change it. Characters below U+0300, the usual Cyrillic letters and the
// usual Chinese characters never change.
bool may_be_decomposed(std::string_view name) {
  return any_of(name, [](char c) {
    const auto byte = static_cast<unsigned char>(c);
    return byte >= 0xcc && byte != 0xd0 && byte != 0xd1 && (byte < 0xe4 || byte > 0xe9);
  });
}

struct DecomposedName {
  Node node;
  std::string composed;
};

// Returns the nodes whose names are not in composed form. All names are converted in one call, which is much quicker.
std::vector<DecomposedName> decomposed_names(const NodeNames& names, const ReadOptions& options) {
  std::vector<Node> nodes;
  std::string all;
  for_each_index(names.size(), [&](Node node) {
    const std::string_view name = names.stored(node);
    if (!may_be_decomposed(name) || name.find('\n') != std::string_view::npos) return;
    nodes.push_back(node);
    all.append(name).push_back('\n');
  });
  if (!nodes.empty()) all = options.to_nfc(all);
  std::vector<DecomposedName> found;
  std::size_t start = 0;
  for (const Node node : nodes) {
    const std::string_view composed = std::string_view(all).substr(start, all.find('\n', start) - start);
    start += composed.size() + 1;
    if (composed != names.stored(node)) found.push_back({node, std::string(composed)});
  }
  return found;
}

// Changes the name of the source or the sink to the form that the file uses.
void match_terminal(std::string& terminal, const std::vector<DecomposedName>& decomposed, const ReadContext& context) {
  const NodeNames& names = context.draft.nodes;
  if (names.find(terminal) != kNoNode) return;
  const std::string composed = context.options.to_nfc(terminal);
  const std::size_t at = index_if(decomposed, [&](const DecomposedName& each) { return each.composed == composed; });
  if (at < decomposed.size()) terminal = names.name(decomposed[at].node);
  if (names.find(composed) != kNoNode) terminal = composed;
}

}  // namespace

bool resolve_accents(ReadContext& context) {
  if (!context.options.to_nfc || context.user_chose(Choice::kKeepNames)) return false;
  Draft& draft = context.draft;
  const std::vector<DecomposedName> decomposed = decomposed_names(draft.nodes, context.options);
  for (std::string* terminal : terminal_names(draft)) match_terminal(*terminal, decomposed, context);
  if (decomposed.empty()) return false;
  // Each merged node keeps the spelling that came first.
  NodeNames keys;
  NodeNames merged;
  std::vector<Node> merged_into;
  std::string example;
  auto next = decomposed.begin();
  for (Node node = 0; node < draft.nodes.size(); ++node) {
    const std::string_view name = draft.nodes.stored(node);
    merged_into.push_back(keys.find_or_add(next != decomposed.end() && next->node == node ? (next++)->composed : name));
    if (keys.size() > merged.size()) {
      merged.find_or_add(name);
    } else if (example.empty()) {
      example = in_quotes(name);
    }
  }
  if (example.empty()) return false;
  // Trimf's own JSON must open as it was saved.
  const bool merges = context.reading.format != Format::kJson || context.user_chose(Choice::kMergeNames);
  context.warn(0, {example, " is written both with composed and with decomposed accents, which look the same. ",
                   merges ? "They are read as one node." : "They are different nodes."});
  if (merges) merge_nodes(draft, std::move(merged), merged_into);
  if (!merges) context.record_choice(Choice::kKeepNames);
  return merges;
}

}  // namespace trimf
