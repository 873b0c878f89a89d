#include "comment_directives.hpp"

#include "../columns/cell_text.hpp"

namespace trimf {

bool CommentDirectives::read(const Row& row) {
  // A spreadsheet that saves a comment line pads it with empty cells, and quotes it if it contains the delimiter. Both
  // changes are undone here.
  std::string_view comment = trimmed(row.text);
  if (comment.starts_with('"')) {
    comment = row.cells.front();
  } else {
    comment = comment.substr(comment.find('#'));
    while (comment.ends_with(delimiter_)) comment = trimmed(comment.substr(0, comment.size() - 1));
  }
  const std::size_t colon = comment.find(':');
  if (colon == std::string_view::npos) return false;
  const std::string key = ascii_lower(trimmed(comment.substr(1, colon - 1)));
  std::string_view name = trimmed(comment.substr(colon + 1));
  if (name.starts_with(delimiter_) && row.cells.size() > 1 && row.cells.front().ends_with(':')) name = row.cells[1];
  name = strip_apostrophe(name);
  // A workbook that Trimf has written with node data starts with "# nodes: use", and may then list its terminals.
  if (key == "nodes" && name == "use") return context_.declares_node_data = true;
  if (context_.declares_node_data && (key == "sources" || key == "sinks")) {
    context_.listed_terminals[key == "sinks" ? 1 : 0].emplace_back(name);
    return true;
  }
  if (key == "node") context_.draft.nodes.find_or_add(name);
  if (key == "source" || key == "sink")
    (key == "source" ? sources_ : sinks_).push_back({std::string(name), row.line, comment.find(key) < colon});
  return key == "node" || key == "source" || key == "sink";
}

void CommentDirectives::set_terminal(std::string_view role, const std::vector<TerminalDirective>& directives,
                                     bool has_other_terminal, std::string& terminal) {
  for (const auto& [name, line, has_lowercase_key] : directives) {
    // If the name in a "# source:" or "# sink:" comment matches no node, the comment is usually a data credit, such as
    // "# Source: USGS". It is then ignored with a warning.
    //
    // But a one-word name may be a typo for a node's name. Such a name is still used as the source or sink, so that
    // validation reports it. Either of these signs suggests a typo:
    // - The file has both a source comment and a sink comment.
    // - The comment spells "source" or "sink" in lower case, and the name is not an acronym.
    const bool is_acronym =
        name.size() > 2 && name.find_first_not_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") == std::string::npos;
    const bool may_be_mistyped = (has_other_terminal || (has_lowercase_key && !is_acronym)) && directives.size() == 1 &&
                                 name.find_first_of(" /.") == std::string::npos;
    if (!name.empty() && !may_be_mistyped && context_.draft.nodes.find(name) == kNoNode) {
      context_.warn(line, {in_quotes(name), " is no node, so this comment does not name the ", role, "."});
      continue;
    }
    if (!terminal.empty() && terminal != name)
      context_.warn(line, {"the ", role, " is named again; ", in_quotes(name), " is taken."});
    terminal = name;
  }
}

void CommentDirectives::finish() {
  set_terminal("source", sources_, !sinks_.empty(), context_.draft.source);
  set_terminal("sink", sinks_, !sources_.empty(), context_.draft.sink);
}

}  // namespace trimf
