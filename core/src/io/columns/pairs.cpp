#include "pairs.hpp"

#include <algorithm>

#include "cell_text.hpp"

namespace trimf {
namespace {

// Parts at each stroke before an amount, outside brackets: not within "(1/3)" or "t/h".
std::vector<std::string_view> pieces_of(std::string_view text) {
  std::vector<std::string_view> pieces;
  std::size_t start = 0;
  bool is_inside = false;
  for (std::size_t at = 0; at < text.size(); ++at) {
    if (text[at] == '(' || text[at] == ')') is_inside = text[at] == '(';
    if (text[at] != '/' || is_inside || !is_like_amount(trimmed(text.substr(at + 1)))) continue;
    pieces.push_back(text.substr(start, at - start));
    start = at + 1;
  }
  pieces.push_back(text.substr(start));
  return pieces;
}

std::string_view unbracketed(std::string_view text) {
  text = trimmed(text);
  return text.starts_with('(') && text.ends_with(')') ? text.substr(1, text.size() - 2) : text;
}

}  // namespace

Pairs::Pairs(Field field, const Meaning& meaning, Job& job) : field_(field), meaning_(meaning), job_(job) {
  if (meaning.column_of(field) < meaning.headings.size()) heading_ = &meaning.headings[meaning.column_of(field)];
  if (heading_ != nullptr && std::count(heading_->parts.begin(), heading_->parts.end(), field) > 0)
    parts_ = heading_->parts;
  if (field != Field::kCapacity) return;
  if (job.chose(Choice::kFractions)) parts_.clear();
  if (job.chose(Choice::kFlowFirst)) parts_ = {Field::kFlow, Field::kCapacity};
  if (job.chose(Choice::kCapacityFirst)) parts_ = {Field::kCapacity, Field::kFlow};
}

std::vector<Pairs::Part> Pairs::split(std::string_view text, std::uint32_t line) {
  const std::vector<std::string_view> pieces = pieces_of(text);
  if (pieces.size() > 1 && stroked_++ == 0) {
    example_ = text;
    example_line_ = line;
  }
  has_zero_on_top_ = has_zero_on_top_ || (pieces.size() > 1 && trimmed(pieces.front()) == "0");
  if (pieces.size() == 1 || parts_.empty()) return {{field_, text}};
  if (pieces.size() != parts_.size()) {
    refuse_line(line, join({in_quotes(text), " has ", grouped(pieces.size()), " parts, where ", grouped(parts_.size()),
                            " are expected. Put a fraction in brackets."}));
  }
  std::vector<Part> found;
  for (std::size_t at = 0; at < pieces.size(); ++at) {
    std::string_view piece = pieces[at];
    // Drawings write a lower bound as in "5 / 2..8".
    if (const std::size_t dots = piece.find("..");
        dots != std::string_view::npos && parts_[at] == Field::kCapacity && is_free(Field::kLower)) {
      found.push_back({Field::kLower, unbracketed(piece.substr(0, dots))});
      piece.remove_prefix(dots + 2);
    }
    if (is_free(parts_[at])) found.push_back({parts_[at], unbracketed(piece)});
  }
  return found;
}

void Pairs::finish(std::uint32_t line) {
  if (stroked_ == 0) {
    // Such as a ratio, under "flow/capacity".
    if (!parts_.empty() && heading_ != nullptr && heading_->certainty == Certainty::kNone && !meaning_.is_chosen &&
        field_ == Field::kCapacity)
      job_.ask("columns", line,
               {"no cell under ", in_quotes(heading_->text), " is a pair, and no column is named \"capacity\"."});
    return;
  }
  if (field_ != Field::kCapacity) return;
  if (parts_ == std::vector{Field::kFlow, Field::kCapacity}) job_.take(Choice::kFlowFirst);
  if (parts_ == std::vector{Field::kCapacity, Field::kFlow}) job_.take(Choice::kCapacityFirst);
  const bool looks_paired = !meaning_.has(Field::kFlow) && (stroked_ == job_.draft.arc_count() || has_zero_on_top_);
  if (!parts_.empty() || !(looks_paired || job_.chose(Choice::kFractions))) return;
  job_.take(Choice::kFractions);
  if (job_.chose(Choice::kFractions)) return;
  job_.warn(example_line_,
            {"capacities such as ", in_quotes(example_), " are read as fractions, but may be pairs of flow/capacity."});
}

}  // namespace trimf
