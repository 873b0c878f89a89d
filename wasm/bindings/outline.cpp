#include "calls.hpp"

namespace trimf::wasm {

void write_outline_members(const Outline& outline, JsonText& json) {
  constexpr std::array kArrangements = {"fixed", "headed", "bare", "matrix", "attributes"};
  json.key("arrangement").text(kArrangements[static_cast<std::size_t>(outline.arrangement)]);
  json.key("preview").array(outline.preview, [&](const auto& row) { write_texts(row, json); });
  json.key("skipRows").whole(outline.skip_rows);
  if (outline.likely_skip_rows) json.key("likelySkipRows").whole(*outline.likely_skip_rows);
  json.key("columns").array(
      outline.columns, [&](std::optional<Field> field) { field ? json.text(json_key(*field)) : json.raw("null"); });
  write_texts(outline.headings, json.key("headings"));
  json.key("choices").object([&] {
    if (outline.decimal != DecimalMark::kUnknown)
      json.key("decimal").text(outline.decimal == DecimalMark::kPoint ? "point" : "comma");
    for (const Choice each : outline.choices) json.key(traits_of(each).topic).text(traits_of(each).name);
  });
}

void write_ambiguity(const Ambiguity& ambiguity, JsonText& json) {
  json.object([&] {
    json.key("about").text(ambiguity.about);
    if (!ambiguity.example.empty()) json.key("example").text(ambiguity.example);
    json.key("offered").array(ambiguity.offered, [&](Choice each) { json.text(traits_of(each).name); });
    json.key("openColumns").array(ambiguity.open_columns, [&](std::size_t column) { json.whole(column); });
    write_outline_members(ambiguity, json);
  });
}

}  // namespace trimf::wasm
