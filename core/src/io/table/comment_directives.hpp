#pragma once

#include "head_sample.hpp"

namespace trimf {

// Reads the comments in a table that name nodes: "# source: NAME", "# sink: NAME" and "# node: NAME".
class CommentDirectives {
 public:
  CommentDirectives(char delimiter, ReadContext& context) : delimiter_(delimiter), context_(context) {}

  // Reads a comment row, and returns whether it is a source, sink or node directive.
  bool read(const Row& row);
  // Sets the network's source and sink from the comments. Call it after all arcs are read, because it needs the node
  // names to tell "# Source: s" from a data credit such as "# Source: field survey".
  void finish();

 protected:
  struct TerminalDirective {
    std::string name;
    std::uint32_t line;
    // True if the comment spells "source" or "sink" in lower case, as Trimf itself does.
    bool has_lowercase_key;
  };

  std::vector<TerminalDirective> sources_;
  std::vector<TerminalDirective> sinks_;

 private:
  void set_terminal(std::string_view role, const std::vector<TerminalDirective>& directives, bool has_other_terminal,
                    std::string& terminal);

  char delimiter_;
  ReadContext& context_;
};

}  // namespace trimf
