#pragma once

#include "support.hpp"

namespace trimf::test {

// The arcs as "from>to:capacity/flow".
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

inline Ambiguity ambiguity_of(std::string_view text, const ReadOptions& options = {}) {
  try {
    read(text, options);
  } catch (const AmbiguityError& error) {
    return error.ambiguity();
  }
  FAIL("it was read with no question");
  return {};
}

// One field of every arc, with "_" for an empty cell.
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

// As the command takes them, such as "-,from,to,capacity".
inline std::string columns_text(const Outline& outline) {
  std::string all;
  for (const auto& field : outline.columns) all.append(all.empty() ? "" : ",").append(field ? heading(*field) : "-");
  return all;
}

}  // namespace trimf::test
