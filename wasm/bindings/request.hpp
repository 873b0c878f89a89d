#pragma once

#include <emscripten/val.h>

#include "trimf/problems/question.hpp"

namespace trimf::wasm {

// Returns the arc field with this name, such as Field::kCapacity for "capacity". Throws if the name is unknown.
Field field_named(std::string_view name);

// Wraps a JavaScript value that holds the arguments of a call into the module, and converts them to C++ types. A
// missing or null property reads as empty, false or the given default.
class Request {
 public:
  explicit Request(emscripten::val value) : value_(std::move(value)) {}

  [[nodiscard]] bool exists() const { return !value_.isUndefined() && !value_.isNull(); }
  [[nodiscard]] bool is_number() const { return value_.isNumber(); }
  [[nodiscard]] bool is_object() const { return value_.typeOf().as<std::string>() == "object"; }
  [[nodiscard]] Request operator[](std::string_view key) const;
  [[nodiscard]] std::vector<Request> items() const;
  [[nodiscard]] std::vector<std::string> keys() const;

  [[nodiscard]] std::string text() const;
  // Returns the texts in this array, or this value's own text if it is no array. A missing value gives no text.
  [[nodiscard]] std::vector<std::string> texts() const;
  // Returns the member `key` as a boolean. It accepts true, false, 1 and 0, and throws for any other value.
  [[nodiscard]] bool flag(std::string_view key) const;
  // Returns this value as a whole number of 0 or more, and throws for anything else. A number that does not fit in 32
  // bits becomes UINT32_MAX, so that Infinity can mean "all".
  [[nodiscard]] std::uint32_t whole(std::uint32_t otherwise = 0) const;
  // Converts this JavaScript array to a vector of whole numbers. The array may be long, so it is copied in bulk and its
  // elements are not validated.
  [[nodiscard]] std::vector<std::uint32_t> wholes() const;
  // Returns this value as a double, or 0 if it is not a number.
  [[nodiscard]] double real() const { return value_.isNumber() ? value_.as<double>() : 0; }
  // Calls this value as a JavaScript function with a view of `bytes`, and returns whether the result was true. The
  // JavaScript function must not throw.
  [[nodiscard]] bool call_with(std::string_view bytes) const;
  // Returns the index of this value's text in `choices`, and throws if it is not among them.
  [[nodiscard]] std::size_t choice(const std::vector<std::string_view>& choices) const;
  template <class Enum>
  [[nodiscard]] Enum one_of() const {
    return static_cast<Enum>(choice(names_of<Enum>()));
  }

  [[nodiscard]] Objective objective() const;
  [[nodiscard]] Field field() const { return field_named(text()); }
  [[nodiscard]] Side side() const { return static_cast<Side>(choice({"forward", "backward"})); }
  [[nodiscard]] Arc arc(const Draft& draft) const;
  [[nodiscard]] Node node(const Draft& draft) const;
  [[nodiscard]] std::vector<Node> nodes(const Draft& draft) const;
  [[nodiscard]] std::vector<Edge> edges(const Draft& draft) const;

 private:
  emscripten::val value_;
};

}  // namespace trimf::wasm
