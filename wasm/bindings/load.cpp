// Implements the call "load", which parses the file in Session::received. Also writes JSON that describes how the file
// was interpreted.
#include <utility>

#include "calls.hpp"

namespace trimf::wasm {
namespace {

// Returns the user's choices for reading an ambiguous file. Each kind of ambiguity is called a topic, and has its own
// key in the request. For example, { slash: "fraction" } says to read "2/6" as a fraction.
std::vector<Choice> choices_of(const Request& request) {
  std::vector<Choice> chosen;
  const std::vector<Choice> all = every<Choice>();
  // Each iteration handles all the choices of one topic. They must therefore be consecutive in the enum Choice.
  for (std::size_t first = 0; first < all.size();) {
    const std::string_view topic = traits_of(all[first]).topic;
    std::vector<std::string_view> names;
    for (const Choice each : all) {
      if (traits_of(each).topic == topic) names.push_back(traits_of(each).name);
    }
    if (request[topic].exists()) chosen.push_back(all[first + request[topic].choice(names)]);
    first += names.size();
  }
  return chosen;
}

ReadOptions read_options_of(const Request& request) {
  ReadOptions options;
  const auto take_terminals = [&](std::string_view key, std::string& one, std::vector<std::string>& several) {
    several = request[key].texts();
    if (several.size() == 1) one = std::exchange(several, {}).front();
  };
  take_terminals("source", options.source, options.sources);
  take_terminals("sink", options.sink, options.sinks);
  for (const std::string& heading : request["tableColumns"].keys())
    options.table_columns.emplace_back(heading, request["tableColumns"][heading].one_of<TableField>());
  if (request["decimal"].exists())
    options.decimal = request["decimal"].choice({"point", "comma"}) == 0 ? DecimalMark::kPoint : DecimalMark::kComma;
  for (const Request& column : request["columns"].items()) {
    options.columns.push_back(column.exists() ? std::optional(column.field()) : std::nullopt);
  }
  options.skip_rows = request["skipRows"].whole();
  for (const std::string& field : request["headings"].keys())
    options.headings.emplace_back(field_named(field), request["headings"][field].text());
  options.choices = choices_of(request);
  options.edition = request["edition"].whole(kNoEdition);
  options.to_nfc = [](const std::string& text) { return emscripten::val(text).call<std::string>("normalize"); };
  return options;
}

// Returns the further tables that the request lists. Their bytes are at the end of `received`, one after another.
std::vector<TableFile> tables_of(const Request& request, std::string_view received) {
  std::vector<TableFile> tables;
  for (const Request& each : request["tables"].items()) {
    const std::size_t start = std::min<std::size_t>(each["start"].whole(), received.size());
    tables.push_back({each["name"].text(), received.substr(start, each["size"].whole()), each.flag("isSheet")});
  }
  return tables;
}

void write_table(const TableOutline& table, JsonText& json) {
  json.object([&] {
    json.key("name").text(table.name);
    write_texts(table.headings, json.key("headings"));
    json.key("preview").array(table.preview, [&](const auto& row) { write_texts(row, json); });
    json.key("columns").array(table.columns, [&](TableField field) { json.text(traits_of(field).name); });
    json.key("openColumns").array(table.open_columns, [&](std::size_t column) { json.whole(column); });
  });
}

}  // namespace

void write_outline_members(const Outline& outline, JsonText& json) {
  constexpr std::array kArrangements = {"fixed", "headed", "bare", "matrix", "attributes"};
  json.key("arrangement").text(kArrangements[static_cast<std::size_t>(outline.arrangement)]);
  json.key("preview").array(outline.preview, [&](const auto& row) { write_texts(row, json); });
  json.key("skipRows").whole(outline.skip_rows);
  if (outline.likely_skip_rows) json.key("likelySkipRows").whole(*outline.likely_skip_rows);
  json.key("columns").array(
      outline.columns, [&](std::optional<Field> field) { field ? json.text(json_key(*field)) : json.raw("null"); });
  write_texts(outline.headings, json.key("headings"));
  if (!outline.two_way_columns.empty())
    json.key("twoWayColumns").array(outline.two_way_columns, [&](std::size_t column) { json.whole(column); });
  if (!outline.tables.empty())
    json.key("tables").array(outline.tables, [&](const TableOutline& table) { write_table(table, json); });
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
    if (!ambiguity.holds.empty()) json.key("holds").text(ambiguity.holds);
    json.key("offered").array(ambiguity.offered, [&](Choice each) { json.text(traits_of(each).name); });
    json.key("openColumns").array(ambiguity.open_columns, [&](std::size_t column) { json.whole(column); });
    write_outline_members(ambiguity, json);
  });
}

void call_load(Session& session, const Request& request, JsonText& json) {
  ReadOptions options = read_options_of(request);
  options.tables = tables_of(request, {session.received.data(), session.received.size()});
  session.load(options);
  write_summary(session, json);
}

}  // namespace trimf::wasm
