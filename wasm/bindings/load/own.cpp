// The call "load" for the starter, which reads only what Trimf writes and takes no options.
#include <emscripten/bind.h>

#include "../calls.hpp"
#include "trimf/io/read_own.hpp"

namespace trimf::wasm {
namespace {

void call_load(Session& session, const Request& /*request*/, JsonText& json) {
  session.load([](std::string_view bytes) { return read_own(bytes, progress_of("reading")); });
  write_summary(session, json);
}

}  // namespace

EMSCRIPTEN_BINDINGS(load) { expose("load", call_load); }

}  // namespace trimf::wasm
