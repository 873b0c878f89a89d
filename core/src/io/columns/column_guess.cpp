// Guesses what a column holds (from, to or capacity) when no heading identifies it. A guess is only suggested to the
// user, who may follow it without checking. So there is no guess unless the headings and the first rows bear it out.
#include <algorithm>

#include "cell_text.hpp"
#include "column_mapping.hpp"

namespace trimf {
namespace {

// Returns whether at least three quarters of the rows pass the test.
bool most_rows(const std::vector<Strings>& rows, const auto& test) {
  return 4 * count_if(rows, test) >= 3 * std::ssize(rows);
}

// Returns whether the text has a letter or a digit, which a sign such as ":=" or "->" lacks.
bool is_word(std::string_view text) {
  return any_of(text,
                [](char c) { return is_digit(c) || ((c | ' ') >= 'a' && (c | ' ') <= 'z') || (c & 0x80) != 0; }) &&
         !is_relation(text) && text != "→";
}

// Returns whether the cell could be a capacity, which a negative number, a date or a time could not.
bool may_be_capacity(std::string_view cell) {
  const std::string_view digits = cell.substr(0, cell.find_first_of("eE"));
  return cell == "-1" || (looks_like_amount(cell) && digits.find_first_of("-:") == std::string_view::npos);
}

// Returns whether the cell could be a node's name, which a sign or a number with a fraction could not.
bool may_be_name(std::string_view cell) {
  const std::optional<Cell> number = Cell::from_plain(cell.substr(cell.starts_with('-') ? 1 : 0));
  return is_word(cell) && !(number && number->tag() != 0);
}

// Returns whether the heading says that its column holds neither nodes nor capacities.
bool names_other_quantity(std::string_view heading) {
  const Strings words = words_of(heading.substr(0, heading.find_first_of("([")));
  return (!heading.empty() && !is_word(heading)) || any_of(words, [&](const std::string& word) {
           return is_among(word,
                           " cost costs price toll length len distance dist time duration date year age speed lat "
                           "latitude lon lng longitude demand supply ") ||
                  (words.size() == 1 && is_among(word, " id index x y "));
         });
}

// Returns whether some value occurs in both of the two columns.
bool share_a_name(const std::vector<Strings>& rows, std::size_t one, std::size_t other) {
  return any_of(rows, [&](const Strings& row) {
    return any_of(rows, [&](const Strings& each) { return cell_at(each, other) == cell_at(row, one); });
  });
}

// Returns whether every row has a different value in the column, as with ids and row numbers.
bool looks_like_ids(const std::vector<Strings>& rows, std::size_t column) {
  const auto is_unique = [&](const Strings& row) {
    return count_if(rows, [&](const Strings& each) { return cell_at(each, column) == cell_at(row, column); }) == 1;
  };
  return rows.size() > 1 && all_of(rows, is_unique);
}

// Returns whether two columns could be the ends of arcs. If no node occurs twice, their names must at least be of one
// style, unlike a code and a town's name.
bool may_form_network(const std::vector<Strings>& rows, std::size_t from, std::size_t to) {
  const auto has_digits = [&](std::size_t column) {
    return most_rows(rows, [&](const Strings& row) { return any_of(cell_at(row, column), is_digit); });
  };
  return has_digits(from) == has_digits(to) || share_a_name(rows, from, to) || !looks_like_ids(rows, from) ||
         !looks_like_ids(rows, to);
}

// Guesses which columns are "from" and "to". It takes the first two adjacent columns of `unmapped` that look alike,
// skipping a column of row ids. A numeric column and a text column look alike only if they share a value. Two columns
// of the same kind always look alike.
void guess_end_columns(const std::vector<Strings>& rows, const std::vector<std::size_t>& unmapped,
                       ColumnFields& columns) {
  const auto is_numeric = [&](std::size_t at) { return column_holds_amounts(rows, unmapped[at]); };
  const auto shares_with_next = [&](std::size_t at) { return share_a_name(rows, unmapped[at], unmapped[at + 1]); };
  const auto may_be_ends = [&](std::size_t at) { return is_numeric(at) == is_numeric(at + 1) || shares_with_next(at); };
  const bool has_capacity = contains(columns, Field::kCapacity);
  for (std::size_t at = 0; at + 1 < unmapped.size(); ++at) {
    const bool has_more = at + (has_capacity ? 2 : 3) < unmapped.size() && may_be_ends(at + 1);
    // A column is assumed to hold row ids, and not node names, if it shows at least two of these signs:
    // - Its values are all different.
    // - It shares no value with the next column.
    // - The next two columns share a value, as "from" and "to" columns usually do.
    const auto is_id = [&] {
      const std::array signs = {looks_like_ids(rows, unmapped[at]), !shares_with_next(at), shares_with_next(at + 1)};
      return std::count(signs.begin(), signs.end(), true) >= 2;
    };
    if (!may_be_ends(at) || (has_more && is_id()) || !may_form_network(rows, unmapped[at], unmapped[at + 1])) continue;
    columns[unmapped[at]] = Field::kFrom;
    columns[unmapped[at + 1]] = Field::kTo;
    return;
  }
}

}  // namespace

void guess_columns(Outline& outline) {
  const std::vector<Strings> rows(outline.preview.begin() + static_cast<std::ptrdiff_t>(outline.skip_rows),
                                  outline.preview.end());
  ColumnFields& columns = outline.columns;
  const auto lacks = [&](Field field) { return !contains(columns, field); };
  // A header in which only the capacity is known is not taken for one, but its heading still shows the column.
  for (std::size_t column = 0; column < std::min(columns.size(), outline.headings.size()); ++column) {
    const Heading heading = parse_heading(outline.headings[column]);
    if (outline.open_columns.empty() && lacks(Field::kCapacity) && !columns[column] &&
        heading.matches(Field::kCapacity) && heading.certainty == Certainty::kOwnName)
      columns[column] = Field::kCapacity;
  }
  // Returns the unassigned columns in which most cells pass the test, unless their headings rule them out.
  const auto candidates = [&](bool (*fits)(std::string_view)) {
    std::vector<std::size_t> found;
    for (std::size_t column = 0; column < columns.size(); ++column) {
      const auto is_filled = [&](const Strings& row) { return !cell_at(row, column).empty(); };
      const auto passes = [&](const Strings& row) { return !is_filled(row) || fits(cell_at(row, column)); };
      if (!columns[column] && any_of(rows, is_filled) && most_rows(rows, passes) &&
          !names_other_quantity(cell_at(outline.headings, column)))
        found.push_back(column);
    }
    return found;
  };
  if (lacks(Field::kFrom) || lacks(Field::kTo)) {
    for (auto& field : columns) {
      if (field && !is_amount(*field)) field.reset();
    }
    // Rows of many different widths are prose or a program, and not a table.
    const bool is_regular = outline.arrangement == Arrangement::kAttributes || any_of(rows, [&](const Strings& one) {
                              return most_rows(rows, [&](const Strings& row) { return row.size() == one.size(); });
                            });
    if (is_regular) guess_end_columns(rows, candidates(may_be_name), columns);
    if (lacks(Field::kFrom)) return;
  }
  // A numeric column to the left of the "from" column is assumed to hold row numbers, and not capacities, if there is
  // another numeric column to the right of "from".
  const std::size_t from_column = index_of(columns, Field::kFrom);
  std::vector<std::size_t> amounts = candidates(may_be_capacity);
  if (amounts.size() > 1 && amounts.front() < from_column && amounts.back() > from_column)
    amounts.erase(amounts.begin());
  if (lacks(Field::kCapacity) && amounts.size() == 1) {
    columns[amounts.front()] = Field::kCapacity;
  } else if (lacks(Field::kCapacity) || outline.headings.empty()) {
    outline.open_columns = amounts;
  }
}

}  // namespace trimf
