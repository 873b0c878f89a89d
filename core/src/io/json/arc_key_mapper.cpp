#include "arc_key_mapper.hpp"

#include <algorithm>
#include <utility>

#include "../columns/cell_text.hpp"

namespace trimf {
namespace {

constexpr std::size_t kMaxKeys = 200;
constexpr Arc kSampledArcs = 8;

std::optional<Field> field_named(std::string_view key, const ReadContext& context) {
  const auto match = match_field(key);
  return match && context.heuristics.parse_heading(key).matches(match->field) ? std::optional(match->field)
                                                                              : std::nullopt;
}

}  // namespace

void ArcKeyMapper::start_arc() {
  fields_seen_ = {};
  is_arc_sampled_ = false;
  has_capacity_.push_back(false);
}

void ArcKeyMapper::add_to_sample(std::size_t column, std::string_view text) {
  if (!std::exchange(is_arc_sampled_, true)) sample_rows_.emplace_back();
  Strings& row = sample_rows_.back();
  row.resize(std::max(row.size(), column + 1));
  row[column] = shortened(text);
}

std::optional<Field> ArcKeyMapper::field_of(std::string_view key, std::string_view text) {
  const std::size_t column = index_if(keys_, [&](const Key& each) { return each.name == key; });
  const bool is_new = column == keys_.size() && column < kMaxKeys;
  if (is_new) {
    const Heading heading = context_.heuristics.parse_heading(key);
    keys_.push_back({heading.text, field_named(key, context_),
                     may_hold_direction(heading, context_) ? std::optional(DirectionColumn(heading)) : std::nullopt,
                     context_.heuristics.reads_two_way_links() && names_reverse_capacity(key)});
  }
  if (column < kMaxKeys && !cells_ && (is_new || arc() < kSampledArcs)) add_to_sample(column, text);
  const std::optional<Field> field = column < kMaxKeys ? keys_[column].field : field_named(key, context_);
  if (column < kMaxKeys && keys_[column].direction && !cells_) keys_[column].direction->read(arc(), text, context_);
  if (column < kMaxKeys && keys_[column].is_reverse_capacity && !is_missing_value_marker(text, Field::kFlow))
    context_.two_way.reverse_capacities.set_text(arc(), text);
  if (!field || !std::exchange(fields_seen_[index(*field)], true)) return field;
  if (!repeated_field_) repeated_field_ = field;
  return std::nullopt;
}

void ArcKeyMapper::set(Field field, std::string_view text, bool is_number) {
  // A capacity of NaN counts as missing, because igraph writes NaN for an attribute that an arc does not have.
  if (field == Field::kCapacity) has_capacity_.back() = text != "NaN" && text != "nan";
  if (cells_ && is_amount(field) && (!is_number || text == "NaN")) return cells_->set(arc(), field, trimmed(text));
  context_.draft.set_text(arc(), field, text);
  if (is_amount(field) && is_graph() && !has_irregular_amounts_) {
    has_irregular_amounts_ = context_.draft.column(field).cell(arc()).tag() == Cell::kFaulty ||
                             (!is_number && text.find('/') != std::string_view::npos);
  }
}

// Allows several JSON keys to map to the same arc field, provided that each is a documented name of that field. For
// example, one arc may use "c" and the next "capacity".
void ArcKeyMapper::map_alternative_spellings() {
  for (std::size_t column = 0; column < keys_.size(); ++column) {
    const Heading& heading = mapping_.headings[column];
    if (heading.certainty < Certainty::kShortName || mapping_.columns[column]) continue;
    mapping_.columns[column] = heading.field;
    if (mapping_.duplicated == heading.field) mapping_.duplicated.reset();
  }
}

void ArcKeyMapper::fill_preview() {
  Outline& outline = context_.outline;
  outline.arrangement = Arrangement::kAttributes;
  outline.skip_rows = 1;
  outline.preview.emplace_back();
  for (const Key& key : keys_) outline.preview.back().push_back(shortened(key.name));
  outline.preview.insert(outline.preview.end(), sample_rows_.begin(), sample_rows_.end());
}

bool ArcKeyMapper::prepare_second_pass() {
  const bool are_standard_keys =
      all_of(keys_, [](const Key& key) { return key.field && json_key(*key.field) == key.name; });
  if (keys_.empty() || (are_standard_keys && !is_graph() && context_.options.headings.empty())) return false;
  Strings names;
  for (const Key& key : keys_) names.push_back(key.name);
  mapping_ = map_columns(names, context_, &sample_rows_);
  if (!repeated_field_) map_alternative_spellings();
  const auto could_be_capacity = [&](const Key& key) {
    const std::size_t column = &key - keys_.data();
    return !mapping_.columns[column] && !is_among(key.name, " key id ") && column_holds_amounts(sample_rows_, column);
  };
  // If no key matches a required field, the user is normally asked which key to use. Two kinds of file are exempt:
  // - A file in Trimf's own format, which may hold an unfinished network.
  // - A NetworkX file that lacks only the capacity, and has no numeric attribute that could be the capacity.
  const bool has_no_candidate =
      !any_of(keys_, could_be_capacity) || !context_.options.headings.empty() || context_.missing_capacity();
  const bool may_lack_field = !is_graph() || (mapping_.missing == Field::kCapacity && has_no_candidate);
  if (may_lack_field && !mapping_.question) mapping_.missing.reset();
  fill_preview();
  report_mapping(mapping_, 0, context_);
  bool needs_second_pass = has_irregular_amounts_ || repeated_field_;
  for (std::size_t column = 0; column < keys_.size(); ++column) {
    const Heading& heading = mapping_.headings[column];
    needs_second_pass = needs_second_pass || keys_[column].field != mapping_.columns[column] || !heading.unit.empty() ||
                        !heading.pair_fields.empty();
    keys_[column].field = mapping_.columns[column];
  }
  if (!needs_second_pass) return false;
  repeated_field_.reset();
  has_capacity_.clear();
  context_.draft.guessed_headings = std::exchange(context_.draft, {}).guessed_headings;
  cells_.emplace(mapping_, 0, context_);
  return true;
}

void ArcKeyMapper::finish() {
  fill_missing_capacities();
  if (cells_) cells_->finish(',');
  for (Key& key : keys_) {
    if (key.direction) key.direction->finish(context_);
  }
}

// In a NetworkX file, an arc with no capacity is unlimited. Sets such capacities to infinity, and warns the user.
void ArcKeyMapper::fill_missing_capacities() {
  if (!is_graph()) return;
  const Arc first = index_of(has_capacity_, false);
  if (first == has_capacity_.size()) return;
  Draft& draft = context_.draft;
  const std::optional<Choice> chosen = context_.missing_capacity();
  std::size_t count = 0;
  for (Arc arc = first; arc < has_capacity_.size(); ++arc) {
    if (has_capacity_[arc]) continue;
    draft.column(Field::kCapacity)
        .set_cell(arc, chosen == Choice::kUnitCapacities ? Cell::of(1, 0) : Cell::of(0, Cell::kInfinite));
    ++count;
  }
  if (chosen) return context_.record_choice(*chosen);
  Diagnostic warning =
      at_line(0, join({draft.at_cell(first, Field::kCapacity, "this edge has no capacity, so it is unlimited.").message,
                       count > 1 ? join({" So are ", grouped(count - 1), " more."}) : ""}));
  // The field tells the caller that the whole graph lacks capacities.
  if (count == has_capacity_.size()) warning.field = json_key(Field::kCapacity);
  context_.reading.warnings.add(std::move(warning));
}

}  // namespace trimf
