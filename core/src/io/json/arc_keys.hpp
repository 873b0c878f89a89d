#pragma once

#include "../columns/cell_reader.hpp"
#include "../columns/direction.hpp"
#include "arc_values.hpp"

namespace trimf {

// Gives the values in JSON arcs their fields. What a key means can depend on the others, which are known only at the
// end. So a first pass takes each key by its own name, which serves nearly every file, and a second follows if need be.
class ArcKeys : public ArcValues {
 public:
  explicit ArcKeys(Job& job) : job_(job) {}

  void start_arc() override;
  std::optional<Field> field_of(std::string_view key, std::string_view text) override;
  void set(Field field, std::string_view text, bool is_number) override;

  // After the first pass. Tells whether a second is needed, or asks.
  bool reconsider();
  // After the last.
  void finish();

 private:
  struct Key {
    std::string name;
    std::optional<Field> field;
    std::optional<DirectionColumn> direction;
  };

  void sample(std::size_t column, std::string_view text);
  void keep_other_spellings();
  void draw_preview();
  void fill_missing_capacities();
  [[nodiscard]] bool is_graph() const { return job_.reading.format == Format::kNodeLink; }
  [[nodiscard]] Arc arc() const { return job_.draft.arc_count() - 1; }

  Job& job_;
  std::vector<Key> keys_;
  // The first arcs, and each later one that brings a new key.
  std::vector<Texts> sampled_;
  bool is_sampled_ = false;
  std::array<bool, kFieldCount> given_{};
  // By arc.
  std::vector<bool> has_capacity_;
  // Some amount may carry a unit, be a pair or mark a gap.
  bool has_odd_cells_ = false;
  Meaning meaning_;
  // Only in the second pass.
  std::optional<CellReader> cells_;
};

}  // namespace trimf
