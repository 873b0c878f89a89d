// The warnings and questions that the user gets about which column holds which field.
#include <algorithm>

#include "cell_text.hpp"
#include "column_mapping.hpp"
#include "direction.hpp"

namespace trimf {
namespace {

void warn_of_ignored(const Strings& names, std::uint32_t header_line, ReadContext& context) {
  const bool is_one = names.size() == 1;
  const std::string_view noun = context.outline.arrangement == Arrangement::kAttributes ? "arcs' field" : "column";
  context.warn(header_line, {"the ", noun, is_one ? " " : "s ", listed(names), is_one ? " is" : " are", " ignored."});
}

// Returns whether the column says which rows are two-way, judging by its heading and the file's first rows.
bool holds_direction(const Heading& heading, std::size_t column, const ReadContext& context) {
  if (names_reverse_capacity(heading.text)) return true;
  return may_hold_direction(heading, context) && any_of(context.outline.preview, [&](const Strings& row) {
           return cell_at(row, column) != heading.text && gives_direction(heading, cell_at(row, column), context);
         });
}

// Returns whether the column is read as its field only by a guess. A one-letter heading of an amount is a guess if the
// table has unknown columns, because the table then follows conventions of its own.
bool is_guess(const Heading& heading, bool has_unknown_columns) {
  if (heading.certainty == Certainty::kKeyword) return true;
  if (heading.certainty == Certainty::kOwnName || !is_amount(heading.field)) return false;
  if (heading.stem.size() == 1 && has_unknown_columns) return true;
  return heading.certainty == Certainty::kSynonym && heading.field != Field::kCapacity &&
         heading.stem != ascii_lower(json_key(heading.field));
}

void warn_of_columns(const ColumnMapping& mapping, std::uint32_t header_line, ReadContext& context) {
  const bool is_graph = context.reading.format == Format::kNodeLink;
  Strings ignored;
  bool has_unknown_columns = false;
  for (std::size_t column = 0; column < mapping.headings.size(); ++column) {
    const Heading& each = mapping.headings[column];
    if (mapping.columns[column] || each.text.empty() || holds_direction(each, column, context) ||
        (is_graph && is_among(each.text, " key id ")))
      continue;
    has_unknown_columns = true;
    if (each.other_meaning.empty()) {
      ignored.push_back(in_quotes(each.text));
    } else {
      context.warn(header_line, {in_quotes(each.text), " is taken as ", each.other_meaning, ", not as the ",
                                 heading(each.field), ", and is ignored."});
    }
  }
  for (std::size_t column = 0; column < mapping.headings.size(); ++column) {
    const Heading& each = mapping.headings[column];
    const std::optional<Field> field = mapping.columns[column];
    if (!field || !is_guess(each, has_unknown_columns)) continue;
    if (is_amount(*field)) context.draft.guessed_headings[index(*field)] = shortened(each.text);
    context.warn(header_line, {in_quotes(each.text), " is taken as ", in_quotes(heading(*field)),
                               each.pair_fields.empty() ? "." : ", or with a stroke as flow/capacity."});
  }
  if (!ignored.empty()) warn_of_ignored(ignored, header_line, context);
}

}  // namespace

void report_mapping(const ColumnMapping& mapping, std::uint32_t header_line, ReadContext& context) {
  Outline& outline = context.outline;
  outline.columns = mapping.columns;
  for (std::size_t row = outline.skip_rows; row < outline.preview.size(); ++row)
    outline.columns.resize(std::max(outline.columns.size(), outline.preview[row].size()));
  for (const Heading& each : mapping.headings) outline.headings.push_back(shortened(each.text));
  if (mapping.is_from_user) return;
  if (!mapping.missing && !mapping.duplicated) return warn_of_columns(mapping, header_line, context);
  if (mapping.duplicated && is_amount(*mapping.duplicated)) {
    // Choosing one of two equally good columns would be arbitrary, so both are left for the user to assign.
    outline.columns[mapping.column_of(*mapping.duplicated)].reset();
    for (std::size_t column = 0; column < mapping.headings.size(); ++column) {
      if (mapping.headings[column].matches(*mapping.duplicated)) outline.open_columns.push_back(column);
    }
  }
  guess_columns(outline);
  if (mapping.question) context.ask("columns", mapping.question->line, {mapping.question->message});
  if (mapping.field_count() == 0)
    context.ask("columns", 0,
                {"no header names the columns from, to and capacity, so it is unclear what each column holds."});
  context.ask("columns", header_line,
              {mapping.missing ? "no " : "more than one ",
               outline.arrangement == Arrangement::kAttributes ? "attribute" : "column",
               mapping.missing ? " is named " : " could be ",
               in_quotes(heading(mapping.missing ? *mapping.missing : *mapping.duplicated)), "."});
}

}  // namespace trimf
