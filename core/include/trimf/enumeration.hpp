// Lists and parses the values of an enum from its table: a traits_of() whose switch gives each value a `name`, and
// whose result has no name for anything else. The compiler then points at the table when the enum grows.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

namespace trimf {

template <class Enum>
std::vector<Enum> every() {
  std::vector<Enum> values;
  while (!traits_of(static_cast<Enum>(values.size())).name.empty()) values.push_back(static_cast<Enum>(values.size()));
  return values;
}

template <class Enum>
std::vector<std::string_view> names_of() {
  std::vector<std::string_view> names;
  for (const Enum value : every<Enum>()) names.push_back(traits_of(value).name);
  return names;
}

template <class Enum>
std::optional<Enum> named(std::string_view name) {
  for (const Enum value : every<Enum>()) {
    if (traits_of(value).name == name) return value;
  }
  return std::nullopt;
}

}  // namespace trimf
