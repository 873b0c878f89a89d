// The functions that JavaScript calls to unload the network, decode a text file and export the network. Also writes the
// JSON summary of the loaded network.
#include "calls.hpp"
#include "trimf/io/decode.hpp"
#include "trimf/io/snapshot.hpp"
#include "trimf/io/write.hpp"
#include "trimf/number/print.hpp"
#include "trimf/text.hpp"

namespace trimf::wasm {
namespace {

// Returns a message that tells the user which missing values default to 0. It covers the flows and the allowances (how
// far each bound may move). Returns an empty string if the input gives both.
std::string defaults_notice(const Draft& draft) {
  const bool no_flow = draft.column(Field::kFlow).is_blank();
  const bool no_allowances = draft.column(Field::kBeta).is_blank() && draft.column(Field::kDelta).is_blank();
  if (draft.arc_count() == 0) return "";
  if (no_flow && no_allowances) {
    return "No flow and no allowances are given, so every flow, β and δ is 0. The ℓ1 repair cost is then the value of "
           "a minimum cut.";
  }
  if (no_flow) return "No flow is given, so every flow is 0.";
  return no_allowances ? "No allowances are given, so every β and δ is 0: no bound may move." : "";
}

void write_flow_faults(const FlowFaults& faults, JsonText& json) {
  if (faults.out_of_bounds + faults.unbalanced == 0) return;
  json.key("flowFaults").object([&] {
    json.key("outOfBounds").whole(faults.out_of_bounds);
    json.key("negative").whole(faults.negative);
    json.key("unbalanced").whole(faults.unbalanced);
    json.key("checkedNodes").whole(faults.checked_nodes);
  });
}

}  // namespace

void write_diagnostics(const Diagnostics& diagnostics, JsonText& json) {
  json.array(diagnostics.listed(), [&](const Diagnostic& each) {
    json.object([&] {
      json.key("message").text(each.message);
      if (each.arc) json.key("arc").whole(*each.arc);
      if (!each.field.empty()) json.key("field").text(each.field);
      if (each.node) json.key("node").text(*each.node);
      if (each.line != 0) json.key("line").whole(each.line);
      if (!each.file.empty()) json.key("file").text(each.file);
    });
  });
}

void write_summary(const Session& session, JsonText& json) {
  constexpr std::array kFormats = {"json", "node-link", "table", "dimacs", "snapshot"};
  const Draft& draft = *session.draft();
  const Validation& validation = session.validation();
  Diagnostics warnings = session.read_warnings();
  warnings.add_all(validation.warnings);
  json.object([&] {
    json.key("format").text(kFormats[static_cast<std::size_t>(session.format())]);
    json.key("reading").object([&] { write_outline_members(session.outline(), json); });
    json.key("name").text(draft.name);
    json.key("source").text(draft.source);
    json.key("sink").text(draft.sink);
    json.key("arcCount").whole(draft.arc_count());
    json.key("nodeCount").whole(draft.nodes.size());
    write_node_data_member(session, json);
    write_diagnostics(validation.errors, json.key("errors"));
    json.key("errorCount").whole(validation.errors.count());
    write_flow_faults(validation.flow_faults, json);
    write_diagnostics(warnings, json.key("warnings"));
    json.key("warningCount").whole(warnings.count());
    json.key("defaulted").array(kAmountFields, [&](Field field) {
      if (field != Field::kCapacity && draft.column(field).is_blank()) json.text(json_key(field));
    });
    if (const std::string notice = defaults_notice(draft); !notice.empty()) json.key("defaultsNotice").text(notice);
    if (validation.instance) json.key("flowValue").text(to_text(validation.instance->flow_value()));
  });
}

void call_unload(Session& session, const Request& /*request*/, JsonText& json) {
  session.unload();
  json.boolean(true);
}

void call_decode(Session& session, const Request& /*request*/, JsonText& json) {
  Decoded decoded = decode({session.received.data(), session.received.size()});
  session.free_file_buffers();
  session.written = std::move(decoded.text);
  json.object([&] { json.key("isUnicode").boolean(decoded.is_unicode); });
}

void call_instance(Session& session, const Request& request, JsonText& json) {
  const bool expands = request.flag("expanded") && session.network().expansion;
  json.raw(write_json(expands ? session.instance().data() : *session.draft(), true));
}

void call_write(Session& session, const Request& request, JsonText& json) {
  session.free_file_buffers();
  switch (request["format"].choice({"json", "csv", "dimacs"})) {
    case 0: session.written = write_json(*session.draft()); break;
    case 1: session.written = write_csv(*session.draft()); break;
    default: session.written = write_dimacs(session.instance(), request.objective());
  }
  json.boolean(true);
}

void call_snapshot(Session& session, const Request& request, JsonText& json) {
  Diagnostics warnings;
  for (const Request& each : request["warnings"].items()) warnings.add({each.text()});
  warnings.add_all(session.read_warnings());
  session.free_file_buffers();
  session.written = write_snapshot(*session.draft(), warnings);
  json.boolean(true);
}

void call_packed_flow(Session& session, const Request& /*request*/, JsonText& json) {
  session.free_file_buffers();
  session.written = write_snapshot_column(session.draft()->column(Field::kFlow));
  json.boolean(true);
}

void call_csv_cells(Session& /*session*/, const Request& request, JsonText& json) {
  json.array(request["texts"].items(), [&](const Request& each) { json.text(csv_cell(each.text())); });
}

}  // namespace trimf::wasm
