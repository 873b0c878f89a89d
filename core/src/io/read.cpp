#include "columns/direction.hpp"
#include "encoding.hpp"
#include "legacy/editions.hpp"
#include "readers.hpp"
#include "trimf/io/snapshot.hpp"
#include "trimf/text.hpp"

namespace trimf {
namespace {

// Removes the Markdown code fence (```) around text that was copied from a chat or a README. The line break after the
// opening fence is kept, so that line numbers in messages stay right.
std::string_view strip_code_fence(std::string_view text) {
  std::string_view inner = trimmed(text);
  const std::size_t first_line_end = inner.find_first_of("\r\n");
  if (!inner.starts_with("```") || !inner.ends_with("```") || first_line_end == std::string_view::npos) return text;
  inner.remove_suffix(3);
  return inner.substr(first_line_end);
}

}  // namespace

void override_terminals(const ReadOptions& options, Draft& draft) {
  if (!options.source.empty()) draft.set_terminals(Role::kSource, {options.source});
  if (!options.sink.empty()) draft.set_terminals(Role::kSink, {options.sink});
  if (!options.sources.empty()) draft.set_terminals(Role::kSource, options.sources);
  if (!options.sinks.empty()) draft.set_terminals(Role::kSink, options.sinks);
}

std::vector<std::string*> terminal_names(Draft& draft) {
  std::vector<std::string*> names = {&draft.source, &draft.sink};
  for (auto* several : {&draft.sources, &draft.sinks}) {
    for (std::string& name : *several) names.push_back(&name);
  }
  return names;
}

void read_network(std::string_view text, ReadContext& context) {
  if (looks_like_json(text)) {
    read_json(text, context);
  } else if (looks_like_dimacs(text)) {
    read_dimacs(text, context);
  } else {
    read_table(text, context);
  }
  override_terminals(context.options, context.draft);
  resolve_similar_names(context);
  resolve_minus_ones(context);
  add_opposite_arcs(context);
  resolve_node_data(context);
  infer_terminals(context);
}

Reading read(std::string_view bytes, const ReadOptions& options, const Progress& progress) {
  if (bytes.size() > limits::kFileBytes) refuse_past_limit("The file", limits::kFileMegabytes, "MB");
  Reading reading;
  const Heuristics heuristics;
  ReadContext context{options, heuristics, progress, reading};
  if (looks_like_snapshot(bytes)) {
    reading = read_snapshot(bytes);
    override_terminals(options, reading.draft);
    context.declares_node_data = true;
    resolve_node_data(context);
    return reading;
  }
  std::string converted;
  const std::string_view text = strip_code_fence(as_utf8(bytes, converted, reading.warnings));
  if (trimmed(text).empty()) refuse(ErrorKind::kUnreadable, "The file is empty.");
  options.edition == kNoEdition ? read_network(text, context) : legacy::read_network(text, options, progress, reading);
  return reading;
}

}  // namespace trimf
