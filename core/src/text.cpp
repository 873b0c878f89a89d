#include "trimf/text.hpp"

#include <array>

namespace trimf {
namespace {

constexpr std::array<std::string_view, 12> kSpaces = {" ",      "\t",     "\n",     "\r",     "\v",     "\f",
                                                      "\u00a0", "\u2009", "\u200b", "\u202f", "\u3000", "\ufeff"};

}  // namespace

std::string_view trimmed(std::string_view text) {
  for (std::size_t before = 0; before != text.size() && !text.empty();) {
    if (is_plainly_visible(text.front()) && is_plainly_visible(text.back())) break;
    before = text.size();
    for (const std::string_view space : kSpaces) {
      while (text.starts_with(space)) text.remove_prefix(space.size());
      while (text.ends_with(space)) text.remove_suffix(space.size());
    }
  }
  return text;
}

std::string ascii_lower(std::string_view text) {
  std::string lower(text);
  for (char& c : lower) {
    if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
  }
  return lower;
}

bool is_among(std::string_view word, std::string_view list) {
  return word.find(' ') == std::string_view::npos && list.find(join({" ", word, " "})) != std::string_view::npos;
}

std::string join(std::initializer_list<std::string_view> parts) {
  std::string whole;
  for (const std::string_view part : parts) whole += part;
  return whole;
}

std::string shortened(std::string_view text) {
  std::size_t length = 48;
  if (text.size() <= length) return std::string(text);
  while (length > 0 && (static_cast<unsigned char>(text[length]) & 0xc0) == 0x80) --length;
  return join({text.substr(0, length), "…"});
}

std::string in_quotes(std::string_view text) { return join({"\"", shortened(text), "\""}); }

std::string grouped(std::size_t count) {
  std::string digits = std::to_string(count);
  for (std::size_t at = digits.size(); at > 3;) digits.insert(at -= 3, ",");
  return digits;
}

}  // namespace trimf
