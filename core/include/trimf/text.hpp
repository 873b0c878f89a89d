#pragma once

#include <initializer_list>
#include <string>
#include <string_view>

namespace trimf {

inline bool is_digit(char c) { return c >= '0' && c <= '9'; }
inline bool is_line_end(char c) { return c == '\n' || c == '\r'; }
inline bool is_plainly_visible(char c) { return c > ' ' && c <= '~'; }

// Takes off ASCII white space, and the no-break and zero-width spaces that come with pasted text.
std::string_view trimmed(std::string_view text);
std::string ascii_lower(std::string_view text);
// Whether `word` is one of a list that has a space before and after each.
bool is_among(std::string_view word, std::string_view list);
std::string join(std::initializer_list<std::string_view> parts);
// Cuts long text at a character boundary, so that one huge cell cannot swamp a message.
std::string shortened(std::string_view text);
std::string in_quotes(std::string_view text);
// 1234567 as "1,234,567".
std::string grouped(std::size_t count);

}  // namespace trimf
