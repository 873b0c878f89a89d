#pragma once

#include "support.hpp"

namespace trimf::test {

// Reads the text, and returns its arcs in the form "from>to:capacity/flow", separated by spaces.
inline std::string arcs_of(std::string_view text, const ReadOptions& options = {}) {
  const Draft draft = read(text, options).draft;
  std::string all;
  for (Arc arc = 0; arc < draft.arc_count(); ++arc) {
    const std::string flow = draft.text(arc, Field::kFlow);
    all += (arc == 0 ? "" : " ") + draft.text(arc, Field::kFrom) + ">" + draft.text(arc, Field::kTo) + ":" +
           draft.text(arc, Field::kCapacity) + (flow.empty() ? "" : "/" + flow);
  }
  return all;
}

inline std::string warnings_of(std::string_view text, const ReadOptions& options = {}) {
  return messages(read(text, options).warnings);
}

// Returns the question that reading the text raises. The test fails if there is none.
inline Ambiguity ambiguity_of(std::string_view text, const ReadOptions& options = {}) {
  try {
    read(text, options);
  } catch (const AmbiguityError& error) {
    return error.ambiguity();
  }
  FAIL("it was read with no question");
  return {};
}

// Reads the text, and returns one field of every arc, separated by spaces, with "_" for an empty cell.
inline std::string column_of(std::string_view text, Field field, const ReadOptions& options = {}) {
  const Draft draft = read(text, options).draft;
  std::string all;
  for (Arc arc = 0; arc < draft.arc_count(); ++arc)
    all += (arc == 0 ? "" : " ") + (draft.text(arc, field).empty() ? "_" : draft.text(arc, field));
  return all;
}

inline std::string terminals_of(std::string_view text, const ReadOptions& options = {}) {
  const Draft draft = read(text, options).draft;
  return draft.source + ">" + draft.sink;
}

// Returns the outline's columns in the syntax of the --columns flag, such as "-,from,to,capacity".
inline std::string columns_text(const Outline& outline) {
  std::string all;
  for (const auto& field : outline.columns) all.append(all.empty() ? "" : ",").append(field ? heading(*field) : "-");
  return all;
}

// Returns the network's node data in the form "node field=value", separated by commas.
inline std::string node_data_of(const Draft& draft) {
  std::string all;
  for (Node node = 0; node < draft.nodes.size(); ++node) {
    for (const NodeField field : every<NodeField>()) {
      if (!draft.node_data.has(node, field)) continue;
      all.append(all.empty() ? "" : ", ").append(draft.nodes.name(node) + " ").append(traits_of(field).name);
      all += "=" + draft.node_data.column(field).text(node);
    }
  }
  return all;
}

}  // namespace trimf::test
