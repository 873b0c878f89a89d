#include "arc_keys.hpp"

#include <algorithm>
#include <utility>

#include "../columns/cell_text.hpp"
#include "../readers.hpp"

namespace trimf {
namespace {

constexpr std::size_t kMostKeys = 200;
constexpr Arc kSampledArcs = 8;

std::optional<Field> field_named(std::string_view key, const Job& job) {
  const auto match = match_field(key);
  return match && job.knows(match->field) ? std::optional(match->field) : std::nullopt;
}

}  // namespace

void ArcKeys::start_arc() {
  given_ = {};
  is_sampled_ = false;
  has_capacity_.push_back(false);
}

void ArcKeys::sample(std::size_t column, std::string_view text) {
  if (!std::exchange(is_sampled_, true)) sampled_.emplace_back();
  Texts& row = sampled_.back();
  row.resize(std::max(row.size(), column + 1));
  row[column] = shortened(text);
}

std::optional<Field> ArcKeys::field_of(std::string_view key, std::string_view text) {
  const std::size_t column =
      std::find_if(keys_.begin(), keys_.end(), [&](const Key& each) { return each.name == key; }) - keys_.begin();
  const bool is_new = column == keys_.size() && column < kMostKeys;
  if (is_new) {
    const Heading heading = parse_heading(key, job_);
    keys_.push_back({heading.text, field_named(key, job_),
                     may_tell_direction(heading) ? std::optional(DirectionColumn(heading)) : std::nullopt});
  }
  if (column < kMostKeys && !cells_ && (is_new || arc() < kSampledArcs)) sample(column, text);
  const std::optional<Field> field = column < kMostKeys ? keys_[column].field : field_named(key, job_);
  if (column < kMostKeys && keys_[column].direction && !cells_)
    keys_[column].direction->read(arc(), text, job_.undirected);
  if (!field || !std::exchange(given_[index(*field)], true)) return field;
  if (!clash) clash = field;
  return std::nullopt;
}

void ArcKeys::set(Field field, std::string_view text, bool is_number) {
  // igraph writes NaN for an attribute that an edge lacks.
  if (field == Field::kCapacity) has_capacity_.back() = text != "NaN" && text != "nan";
  if (cells_ && is_amount(field) && (!is_number || text == "NaN")) return cells_->set(arc(), field, trimmed(text));
  job_.draft.set_text(arc(), field, text);
  if (is_amount(field) && is_graph() && !has_odd_cells_) {
    has_odd_cells_ = job_.draft.column(field).cell(arc()).tag() == Cell::kFaulty ||
                     (!is_number && text.find('/') != std::string_view::npos);
  }
}

// One arc may say "c" and the next "capacity".
void ArcKeys::keep_other_spellings() {
  for (std::size_t column = 0; column < keys_.size(); ++column) {
    const Heading& heading = meaning_.headings[column];
    if (heading.certainty < Certainty::kShortName || meaning_.columns[column]) continue;
    meaning_.columns[column] = heading.field;
    if (meaning_.doubled == heading.field) meaning_.doubled.reset();
  }
}

void ArcKeys::draw_preview() {
  Outline& outline = job_.outline;
  outline.arrangement = Arrangement::kAttributes;
  outline.skip_rows = 1;
  outline.preview.emplace_back();
  for (const Key& key : keys_) outline.preview.back().push_back(shortened(key.name));
  outline.preview.insert(outline.preview.end(), sampled_.begin(), sampled_.end());
}

bool ArcKeys::reconsider() {
  const bool are_own = std::all_of(keys_.begin(), keys_.end(),
                                   [](const Key& key) { return key.field && json_key(*key.field) == key.name; });
  if (keys_.empty() || (are_own && !is_graph() && job_.options.headings.empty())) return false;
  Texts names;
  for (const Key& key : keys_) names.push_back(key.name);
  meaning_ = meaning_of(names, job_, &sampled_);
  if (!clash) keep_other_spellings();
  const auto could_be_capacity = [&](const Key& key) {
    const std::size_t column = &key - keys_.data();
    return !meaning_.columns[column] && !is_among(key.name, " key id ") && holds_amounts(sampled_, column);
  };
  // Trimf's own format holds drafts, and a graph need not have capacities.
  const bool has_no_candidate =
      std::none_of(keys_.begin(), keys_.end(), could_be_capacity) || !job_.options.headings.empty();
  const bool may_lack =
      !is_graph() || job_.is_first_edition() || (meaning_.missing == Field::kCapacity && has_no_candidate);
  if (may_lack && !meaning_.doubt) meaning_.missing.reset();
  draw_preview();
  settle_meaning(meaning_, 0, job_);
  if (job_.is_first_edition()) return false;
  bool is_needed = has_odd_cells_ || clash;
  for (std::size_t column = 0; column < keys_.size(); ++column) {
    const Heading& heading = meaning_.headings[column];
    is_needed =
        is_needed || keys_[column].field != meaning_.columns[column] || !heading.unit.empty() || !heading.parts.empty();
    keys_[column].field = meaning_.columns[column];
  }
  if (!is_needed) return false;
  clash.reset();
  has_capacity_.clear();
  job_.draft = {};
  cells_.emplace(meaning_, 0, job_);
  return true;
}

void ArcKeys::finish() {
  fill_missing_capacities();
  if (cells_) cells_->finish(',');
}

// As in NetworkX.
void ArcKeys::fill_missing_capacities() {
  if (!is_graph() || job_.is_first_edition()) return;
  const auto first = std::find(has_capacity_.begin(), has_capacity_.end(), false);
  if (first == has_capacity_.end()) return;
  std::size_t count = 0;
  for (Arc arc = 0; arc < has_capacity_.size(); ++arc) {
    if (has_capacity_[arc]) continue;
    job_.draft.column(Field::kCapacity).set_cell(arc, Cell::of(0, Cell::kInfinite));
    ++count;
  }
  const std::string more = count > 1 ? join({" So are ", grouped(count - 1), " more."}) : "";
  const auto arc = static_cast<Arc>(first - has_capacity_.begin());
  job_.warn(
      0, {job_.draft.at_cell(arc, Field::kCapacity, "this edge has no capacity, so it is unlimited.").message, more});
}

void read_json(std::string_view text, Job& job) {
  ArcKeys keys(job);
  std::optional<std::string> unlisted = parse_json(text, keys, job);
  if (keys.reconsider()) unlisted = parse_json(text, keys, job);
  if (unlisted)
    refuse(ErrorKind::kUnreadable,
           join({"A link ends at ", in_quotes(*unlisted), ", which is the id of no node in \"nodes\"."}));
  if (keys.clash) refuse(ErrorKind::kUnreadable, join({"An arc gives its ", heading(*keys.clash), " twice."}));
  keys.finish();
}

}  // namespace trimf
