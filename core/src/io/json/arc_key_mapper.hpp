#pragma once

#include "../columns/cell_reader.hpp"
#include "../columns/direction.hpp"

namespace trimf {

// Decides which arc field (from, to, capacity, ...) each key of a JSON arc object stands for, and stores the values in
// the network being read.
//
// A key's meaning can depend on the other keys: "u" is the tail if there is also a "v", and otherwise the capacity. All
// keys are known only at the end of the file. So the first pass over the JSON recognises only the fields' standard
// names, which is enough for nearly every file. If the full set of keys needs a different mapping, the JSON is parsed
// again.
class ArcKeyMapper {
 public:
  explicit ArcKeyMapper(ReadContext& context) : context_(context) {}

  // Starts the next arc. Call it after adding the arc to `context.draft`, and before calling field_of() or set() for
  // it.
  void start_arc();
  // Returns the arc field that `key` stands for. Returns nullopt if the key is ignored or the current arc already has
  // that field. `text` is the key's value, which may be kept for the preview of the file that the user sees.
  std::optional<Field> field_of(std::string_view key, std::string_view text);
  // Sets one field of the current arc from `text`. `is_number` tells whether the JSON value was a number.
  void set(Field field, std::string_view text, bool is_number);

  // Decides which arc field each key stands for, and asks the user if that is unclear. Call it after the first parse of
  // the JSON. Returns true if the caller must parse the JSON again, in which case the arcs read so far are discarded.
  bool prepare_second_pass();
  // Call this when parsing is complete. It fills in missing capacities, and resolves units and decimal marks.
  void finish();

  // Returns the first field that some arc gave twice (say as both "c" and "capacity"), or nullopt if there is none.
  [[nodiscard]] std::optional<Field> repeated_field() const { return repeated_field_; }

 private:
  struct Key {
    std::string name;
    std::optional<Field> field;
    std::optional<DirectionColumn> direction;
    bool is_reverse_capacity = false;
  };

  void add_to_sample(std::size_t column, std::string_view text);
  void map_alternative_spellings();
  void fill_preview();
  void fill_missing_capacities();
  [[nodiscard]] bool is_graph() const { return context_.reading.format == Format::kNodeLink; }
  [[nodiscard]] Arc arc() const { return context_.draft.arc_count() - 1; }

  ReadContext& context_;
  std::vector<Key> keys_;
  // The values of a sample of arcs, as a table with one column per key. The sample has the first few arcs, and every
  // later arc that introduces a key.
  std::vector<Strings> sample_rows_;
  bool is_arc_sampled_ = false;
  std::array<bool, kFieldCount> fields_seen_{};
  // For each arc, whether the JSON gives it a capacity.
  std::vector<bool> has_capacity_;
  // True if the first parse of the JSON found a numeric field that is not a plain number, such as "6 MW", "2/6" or
  // "NA".
  bool has_irregular_amounts_ = false;
  std::optional<Field> repeated_field_;
  ColumnMapping mapping_;
  // The parser for values such as "6 MW", "2/6" and "1,5". Only the second pass over the JSON uses it, so it is nullopt
  // during the first.
  std::optional<CellReader> cells_;
};

// Parses the whole text into `context.draft`. Returns the name of a node that an arc uses but the file's "nodes" list
// lacks, if there is one.
std::optional<std::string> parse_json_once(std::string_view text, ArcKeyMapper& keys, ReadContext& context);

}  // namespace trimf
