// The functions that the WebAssembly module exports to JavaScript. No C++ object or exception reaches JavaScript.
// Results are views of the module's memory, which JavaScript must copy before its next call.
#include <emscripten/bind.h>
#include <malloc.h>

#include "calls.hpp"
#include "trimf/text.hpp"

namespace trimf::wasm {
namespace {

constexpr auto kCalls = std::to_array<std::pair<std::string_view, Call*>>({
    {"load", call_load},           {"unload", call_unload},
    {"decode", call_decode},       {"instance", call_instance},
    {"write", call_write},         {"csvCells", call_csv_cells},
    {"edit", call_edit},           {"editTexts", call_edit_texts},
    {"objective", call_objective}, {"check", call_check},
    {"solve", call_solve},         {"changedEdges", call_changed_edges},
    {"rows", call_rows},           {"nodeRows", call_node_rows},
    {"scene", call_scene},         {"ties", call_ties},
    {"weights", call_weights},     {"reroute", call_reroute},
    {"model", call_model},         {"trace", call_trace},
    {"guess", call_guess},         {"code", call_code},
    {"generate", call_generate},   {"vary", call_vary},
    {"prompt", call_prompt},       {"mark", call_mark},
    {"hints", call_hints},         {"prices", call_prices},
    {"worked", call_worked},       {"split", call_split},
    {"snapshot", call_snapshot},   {"packedFlow", call_packed_flow},
});

Session session;
// The JSON result of the latest call. It must outlive the call, because JavaScript reads it directly from this memory.
std::string reply;

emscripten::val view_of(std::span<const char> bytes) {
  return emscripten::val(
      emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data())));
}

std::string error_reply(const Error& error, const Ambiguity* ambiguity) {
  constexpr std::array kKinds = {"unreadable", "ambiguous", "limit", "invalid"};
  JsonText json;
  json.object([&] {
    json.key("ok").boolean(false);
    json.key("kind").text(kKinds[static_cast<std::size_t>(error.kind())]);
    write_diagnostics(error.diagnostics(), json.key("errors"));
    json.key("errorCount").whole(error.diagnostics().count());
    if (ambiguity != nullptr) write_ambiguity(*ambiguity, json.key("ambiguity"));
  });
  return json.take();
}

Call* call_named(const std::string& name) {
  for (const auto& [known, call] : kCalls) {
    if (known == name) return call;
  }
  refuse(ErrorKind::kInvalid, join({"There is no call ", in_quotes(name), "."}));
}

// Looks up `name` in the table kCalls, and runs that function. Returns JSON such as {"ok": true, "value": ...}, or an
// empty string if memory ran out.
// If the callback `on_piece` is given, it receives the result in chunks. The returned "value" is then just `true`.
std::string reply_to(const std::string& name, const Request& request, const emscripten::val& on_piece) {
  try {
    JsonText json;
    json.object([&] {
      json.key("ok").boolean(true);
      if (on_piece.isUndefined()) return call_named(name)(session, request, json.key("value"));
      JsonText pieces([&](std::string_view piece) { on_piece(view_of(piece)); });
      call_named(name)(session, request, pieces);
      on_piece(view_of(pieces.take()));
      json.key("value").boolean(true);
    });
    return json.take();
  } catch (const AmbiguityError& error) {
    return error_reply(error, &error.ambiguity());
  } catch (const Error& error) {
    return error_reply(error, nullptr);
  } catch (const std::bad_alloc&) {
    return "";
  } catch (const std::length_error&) {
    return "";
  }
}

// Runs reply_to(), and returns a Uint8Array view of the JSON reply. The view is empty if memory ran out.
emscripten::val call(const std::string& name, const emscripten::val& request, const emscripten::val& on_piece) {
  // The previous reply is freed first, so that two long replies never take memory at once.
  reply = std::string();
  reply = reply_to(name, Request(request), on_piece);
  return view_of(reply);
}

// Allocates a buffer for an input file, and returns a view for JavaScript to fill. The view is empty if memory ran out.
emscripten::val receive(std::uint32_t size) {
  session.free_file_buffers();
  reply = std::string();
  try {
    session.received.resize(size);
  } catch (const std::bad_alloc&) {
    session.received.clear();
  }
  return view_of(session.received);
}

emscripten::val written() { return view_of(session.written); }

std::size_t bytes_in_use() { return mallinfo().uordblks; }

}  // namespace

EMSCRIPTEN_BINDINGS(solver) {
  emscripten::function("call", &call);
  emscripten::function("receive", &receive);
  emscripten::function("written", &written);
  emscripten::function("bytesInUse", &bytes_in_use);
}

}  // namespace trimf::wasm
