#pragma once

#include <string>
#include <string_view>

namespace trimf {

struct Decoded {
  // UTF-8, with no byte-order mark.
  std::string text;
  // False where the bytes are neither sound UTF-8 nor sound UTF-16.
  bool is_unicode = false;
};

// Decodes as the readers do, but refuses nothing: a mailbox with binary parts still has its links.
Decoded decode(std::string_view bytes);

}  // namespace trimf
