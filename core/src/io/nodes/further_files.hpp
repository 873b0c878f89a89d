#pragma once

#include <list>

#include "further_table.hpp"

namespace trimf {

// The files and sheets in ReadOptions::tables.
class FurtherFiles {
 public:
  // Decodes the files, and works out what each holds.
  explicit FurtherFiles(ReadContext& context);

  // Returns the names of the sheets that could change the answer.
  [[nodiscard]] Strings sheets_with_data() const;
  // Joins the tables to the network. Without `uses_node_data`, the nodes' amounts and the sheets' flows are left out.
  void join_all(bool uses_node_data);

 private:
  void join_one(FurtherTable& table, bool is_sheet, std::uint32_t first_file);

  ReadContext& context_;
  // The text of the files that are not in UTF-8.
  std::list<std::string> converted_;
  std::vector<FurtherTable> tables_;
};

}  // namespace trimf
