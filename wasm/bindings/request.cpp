#include "request.hpp"

#include <algorithm>
#include <cmath>

#include "trimf/text.hpp"

namespace trimf::wasm {

using emscripten::val;

Request Request::operator[](std::string_view key) const { return exists() ? Request(value_[std::string(key)]) : *this; }

std::vector<Request> Request::items() const {
  std::vector<Request> list;
  if (exists() && !value_.isArray()) refuse(ErrorKind::kInvalid, join({in_quotes(text()), " is not a list."}));
  const std::uint32_t length = (*this)["length"].whole();
  list.reserve(length);
  for (std::uint32_t at = 0; at < length; ++at) list.emplace_back(value_[at]);
  return list;
}

std::vector<std::string> Request::keys() const {
  std::vector<std::string> names;
  if (!exists()) return names;
  for (const Request& key : Request(val::global("Object").call<val>("keys", value_)).items())
    names.push_back(key.text());
  return names;
}

std::string Request::text() const {
  if (!exists()) return "";
  // Return a placeholder for an object. Objects may come from an untrusted URL, and calling String() on one could throw
  // a JavaScript exception, which C++ cannot catch.
  return is_object() ? "{…}" : val::global("String")(value_).as<std::string>();
}

std::vector<std::string> Request::texts() const {
  if (exists() && !value_.isArray()) return {text()};
  std::vector<std::string> list;
  for (const Request& item : items()) list.push_back(item.text());
  return list;
}

bool Request::flag(std::string_view key) const {
  const std::string given = (*this)[key].text();
  if (given == "true" || given == "1") return true;
  if (given.empty() || given == "false" || given == "0") return false;
  refuse(ErrorKind::kInvalid, join({key, " is true or false, not ", in_quotes(given), "."}));
}

std::uint32_t Request::whole(std::uint32_t otherwise) const {
  if (!exists()) return otherwise;
  const double number = value_.isNumber() ? value_.as<double>() : -1;
  if (number >= 0 && std::floor(number) == number)
    return static_cast<std::uint32_t>(std::min<double>(number, UINT32_MAX));
  refuse(ErrorKind::kInvalid, join({in_quotes(text()), " is not a whole number of 0 or more."}));
}

std::vector<std::uint32_t> Request::wholes() const {
  std::vector<std::uint32_t> list((*this)["length"].whole());
  if (!list.empty()) val(emscripten::typed_memory_view(list.size(), list.data())).call<void>("set", value_);
  return list;
}

bool Request::call_with(std::string_view bytes) const {
  val function = value_;
  return function(val(emscripten::typed_memory_view(bytes.size(), reinterpret_cast<const std::uint8_t*>(bytes.data()))))
      .isTrue();
}

std::size_t Request::choice(const std::vector<std::string_view>& choices) const {
  const std::string given = text();
  const auto found = std::find(choices.begin(), choices.end(), given);
  if (found != choices.end()) return found - choices.begin();
  std::string list;
  for (const std::string_view each : choices) list += join({list.empty() ? "" : ", ", each});
  refuse(ErrorKind::kInvalid, join({in_quotes(given), " is not one of: ", list, "."}));
}

Objective Request::objective() const {
  return Objective::parse((*this)["distance"].text(), (*this)["k"].text(), flag("fixedLower"));
}

Field field_named(std::string_view name) {
  const auto match = match_field(name);
  if (!match) refuse(ErrorKind::kInvalid, join({"An arc has no field ", in_quotes(name), "."}));
  return match->field;
}

Arc Request::arc(const Draft& draft) const {
  const Arc given = whole(UINT32_MAX);
  if (given >= draft.arc_count()) refuse(ErrorKind::kInvalid, join({"There is no arc ", in_quotes(text()), "."}));
  return given;
}

Node Request::node(const Draft& draft) const {
  const Node found = draft.nodes.find(text());
  if (found == kNoNode) refuse(ErrorKind::kInvalid, join({"There is no node ", in_quotes(text()), "."}));
  return found;
}

std::vector<Node> Request::nodes(const Draft& draft) const {
  std::vector<Node> list;
  for (const Request& name : items()) list.push_back(name.node(draft));
  return list;
}

std::vector<Edge> Request::edges(const Draft& draft) const {
  std::vector<Edge> list;
  for (const Request& item : items()) list.emplace_back(item["arc"].arc(draft), item["side"].side());
  return list;
}

}  // namespace trimf::wasm
