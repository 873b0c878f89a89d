#include "trimf/model/node_names.hpp"

#include <utility>

#include "trimf/batches.hpp"
#include "trimf/model/diagnostic.hpp"
#include "trimf/word.hpp"

namespace trimf {
namespace {

constexpr std::uint64_t kHashMultiplier = 0x9e3779b97f4a7c15;

// Returns the hash key of a non-empty name. For a name of up to eight bytes, the key is the bytes themselves.
[[gnu::always_inline]] inline std::uint64_t key_of(std::string_view name) {
  const std::size_t size = name.size();
  const auto load = [&](auto bytes, std::size_t at) {
    std::memcpy(&bytes, name.data() + at, sizeof bytes);
    return std::uint64_t{bytes} << 8 * at;
  };
  if (size < 4) return load(std::uint8_t{}, 0) | load(std::uint8_t{}, size / 2) | load(std::uint8_t{}, size - 1);
  if (size <= word::kSize) return load(std::uint32_t{}, 0) | load(std::uint32_t{}, size - 4);
  std::uint64_t hash = 0;
  for (std::size_t at = 0; at + word::kSize < size; at += word::kSize)
    hash = std::rotl((hash ^ word::at(name.data() + at)) * kHashMultiplier, 29);
  return hash ^ word::at(name.data() + size - word::kSize);
}

// Returns the name's value if it is a whole number of up to eight digits with no leading zero, and otherwise
// word::kNotDigits. `key` must be key_of(name).
[[gnu::always_inline]] inline std::uint32_t number_of(std::string_view name, std::uint64_t key) {
  return name.size() > word::kSize || (name.front() == '0' && name.size() > 1) ? word::kNotDigits
                                                                               : word::digits_value(key, name.size());
}

}  // namespace

std::string NodeNames::name(Node node) const {
  return node < numbered_ ? std::to_string(node + 1) : std::string(stored(node));
}

void NodeNames::expect(std::size_t count) {
  if (size() == 0) {
    number_limit_ = count + 1;
    by_number_.reserve(number_limit_);
  }
}

Node NodeNames::find(std::string_view name) const {
  if (name.empty()) return kNoNode;
  const std::uint64_t key = key_of(name);
  const std::uint32_t number = number_of(name, key);
  if (number - 1 < numbered_) return number - 1;
  return number < number_limit_ ? known_by_number(number) : slots_[slot_of(name, key)].node;
}

Node NodeNames::find_or_add(std::string_view name) {
  const Node known = find(name);
  return known != kNoNode || name.empty() ? known : add(name);
}

Node NodeNames::add_unindexed(std::string_view name) {
  const Node added = size();
  if (added >= limits::kNodes) refuse_past_limit("The network", limits::kNodes, "nodes");
  characters_ += name;
  ends_.push_back(static_cast<std::uint32_t>(characters_.size()));
  return added;
}

Node NodeNames::add(std::string_view name) {
  const Node added = add_unindexed(name);
  const std::uint64_t key = key_of(name);
  if (const std::uint32_t number = number_of(name, key); number < number_limit_) {
    if (number >= by_number_.size()) by_number_.resize(std::min(number_limit_, number + kBatch), kNoNode);
    return by_number_[number] = added;
  }
  slots_[slot_of(name, key)] = {key, static_cast<std::uint32_t>(name.size()), added};
  if (2 * ++hashed_count_ > slots_.size()) grow();
  return added;
}

// Returns the slot at which probing for `key` starts. It uses the hash's top bits, so slot i becomes slot 2i or 2i + 1
// when the table doubles. grow() therefore writes the new table almost sequentially, which is quick.
std::size_t NodeNames::home_slot(std::uint64_t key) const {
  return static_cast<std::size_t>(((key ^ key >> 32) * kHashMultiplier >> 32) * slots_.size() >> 32);
}

// Returns the slot that holds `name`, or else the empty slot in which it belongs.
std::size_t NodeNames::slot_of(std::string_view name, std::uint64_t key) const {
  for (std::size_t at = home_slot(key);; at = (at + 1) & (slots_.size() - 1)) {
    const Slot& slot = slots_[at];
    if (slot.key == key && slot.length == name.size() && (name.size() <= word::kSize || stored(slot.node) == name))
      return at;
    if (slot.node == kNoNode) return at;
  }
}

void NodeNames::grow() {
  for (const Slot& slot : std::exchange(slots_, std::vector<Slot>(2 * slots_.size()))) {
    if (slot.node == kNoNode) continue;
    std::size_t at = home_slot(slot.key);
    while (slots_[at].node != kNoNode) at = (at + 1) & (slots_.size() - 1);
    slots_[at] = slot;
  }
}

}  // namespace trimf
