#pragma once

#include "top.hpp"

namespace trimf {

// Reads the comments that name nodes: "# source: NAME", "# sink: NAME" and "# node: NAME".
class Remarks {
 public:
  Remarks(char delimiter, Job& job) : delimiter_(delimiter), job_(job) {}

  // Tells whether the comment was one of them.
  bool read(const Row& row);
  // Sets the terminals. It has to wait for the nodes, since "# Source: field survey" names none.
  void finish();

 private:
  struct Naming {
    std::string name;
    std::uint32_t line;
    // In lower case, as Trimf writes it.
    bool has_plain_key;
  };

  void settle(std::string_view role, const std::vector<Naming>& namings, bool has_partner, std::string& terminal);

  char delimiter_;
  Job& job_;
  std::vector<Naming> sources_;
  std::vector<Naming> sinks_;
};

}  // namespace trimf
