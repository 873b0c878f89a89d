// What the user is told or asked about the meaning of the columns.
#include <algorithm>

#include "cell_text.hpp"
#include "direction.hpp"
#include "meaning.hpp"

namespace trimf {
namespace {

std::string_view noun_for(const Job& job) {
  return job.outline.arrangement == Arrangement::kAttributes ? "arcs' field" : "column";
}

void warn_of_ignored(const Texts& names, std::uint32_t line, Job& job) {
  constexpr std::size_t kMostNamed = 20;
  std::string list;
  for (std::size_t at = 0; at < std::min(names.size(), kMostNamed); ++at)
    list += join({at == 0 ? "" : (at + 1 == names.size() ? " and " : ", "), in_quotes(names[at])});
  if (names.size() > kMostNamed) list += join({" and ", grouped(names.size() - kMostNamed), " more"});
  const bool is_one = names.size() == 1;
  if (!names.empty())
    job.warn(line, {"the ", noun_for(job), is_one ? " " : "s ", list, is_one ? " is" : " are", " ignored."});
}

bool tells_direction(const Heading& heading, std::size_t column, const Outline& outline) {
  return may_tell_direction(heading) &&
         std::any_of(outline.preview.begin(), outline.preview.end(), [&](const Texts& row) {
           return cell_at(row, column) != heading.text && says_undirected(heading, cell_at(row, column)).has_value();
         });
}

void warn_of_columns(const Meaning& meaning, std::uint32_t line, Job& job) {
  const bool is_graph = job.reading.format == Format::kNodeLink;
  Texts ignored;
  for (std::size_t column = 0; column < meaning.headings.size(); ++column) {
    const Heading& each = meaning.headings[column];
    const std::optional<Field> field = meaning.columns[column];
    if (field) {
      const bool is_loose = each.certainty == Certainty::kSynonym && is_amount(*field) && field != Field::kCapacity &&
                            each.stem != ascii_lower(json_key(*field));
      if (is_loose || each.certainty == Certainty::kVague)
        job.warn(line, {in_quotes(each.text), " is taken as ", in_quotes(heading(*field)),
                        each.parts.empty() ? "." : ", or with a stroke as flow/capacity."});
    } else if (each.certainty == Certainty::kNone && is_among(each.stem, " c cij ") && job.options.headings.empty()) {
      job.warn(line, {in_quotes(meaning.headings[meaning.column_of(Field::kCapacity)].text),
                      " is taken as the capacity, and ", in_quotes(each.text), " as a cost, which is ignored."});
    } else if (!each.text.empty() && !tells_direction(each, column, job.outline) &&
               !(is_graph && is_among(each.text, " key id "))) {
      ignored.push_back(each.text);
    }
  }
  warn_of_ignored(ignored, line, job);
}

}  // namespace

void settle_meaning(const Meaning& meaning, std::uint32_t line, Job& job) {
  Outline& outline = job.outline;
  outline.columns = meaning.columns;
  for (std::size_t row = outline.skip_rows; row < outline.preview.size(); ++row)
    outline.columns.resize(std::max(outline.columns.size(), outline.preview[row].size()));
  for (const Heading& each : meaning.headings) outline.headings.push_back(shortened(each.text));
  if (meaning.is_chosen) return;
  if (!meaning.missing && !meaning.doubled) return warn_of_columns(meaning, line, job);
  if (meaning.doubled && is_amount(*meaning.doubled)) {
    // Taking the first would only be a toss of a coin.
    outline.columns[meaning.column_of(*meaning.doubled)].reset();
    for (std::size_t column = 0; column < meaning.headings.size(); ++column) {
      if (meaning.headings[column].names(*meaning.doubled)) outline.open_columns.push_back(column);
    }
  }
  guess_columns(outline);
  if (meaning.doubt) job.ask("columns", meaning.doubt->line, {meaning.doubt->message});
  if (meaning.field_count() == 0)
    job.ask("columns", 0,
            {"no header names the columns from, to and capacity, so it is unclear what each column holds."});
  job.ask("columns", line,
          {meaning.missing ? "no " : "more than one ",
           job.outline.arrangement == Arrangement::kAttributes ? "attribute" : "column",
           meaning.missing ? " is named " : " could be ",
           in_quotes(heading(meaning.missing ? *meaning.missing : *meaning.doubled)), "."});
}

}  // namespace trimf
