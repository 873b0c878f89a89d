#include "editions.hpp"

#include "../readers.hpp"
#include "../table/non_data_rows.hpp"

namespace trimf::legacy {
namespace {

class ThirdEditionRows : public NonDataRows {
 public:
  using NonDataRows::NonDataRows;

  // The objective and the constraints of a spreadsheet model were read as arcs.
  bool should_skip(const Row& row, std::string_view rest) override { return is_total_or_note(row, rest); }

 protected:
  [[nodiscard]] bool is_constraint(const Row& /*row*/) const override { return false; }

  // The last arcs of a table were dropped as notes if their capacities were blank.
  [[nodiscard]] bool is_prose(const Row& row) const override {
    return row.cells.size() != layout_.columns.size() || row.cells.front().find(':') != std::string_view::npos ||
           cell(row, Field::kCapacity).empty();
  }
};

class ThirdEdition : public Heuristics {
 public:
  // A heading above an empty first cell was always taken for a title, so its column was lost.
  [[nodiscard]] bool is_title(const Heading& /*corner*/, const std::vector<Strings>& /*rows*/) const override {
    return true;
  }

  // "x" was the flow wherever it stood.
  void interpret_letters(std::vector<Heading>& headings) const override { interpret_textbook_letters(headings); }

  // Words that run together, as in STARTNODE, were not split.
  [[nodiscard]] Heading parse_heading(std::string_view text) const override { return trimf::parse_heading(text); }

  [[nodiscard]] std::unique_ptr<NonDataRows> non_data_rows(std::string_view text, const TableLayout& layout,
                                                           ReadContext& context) const override {
    return std::make_unique<ThirdEditionRows>(text, layout, context);
  }

  // A first line had to count the arcs.
  [[nodiscard]] bool is_count_of_nodes(const std::string& /*count*/, const NodeNames& /*nodes*/) const override {
    return false;
  }

  [[nodiscard]] bool reads_node_data() const override { return false; }
  [[nodiscard]] bool reads_two_way_links() const override { return false; }
};

class SecondEdition : public ThirdEdition {
 public:
  // The weight of changing a flow was not yet a field.
  [[nodiscard]] Heading parse_heading(std::string_view text) const override {
    Heading heading = ThirdEdition::parse_heading(text);
    return heading.field == Field::kFlowWeight ? Heading{std::string(text)} : heading;
  }
};

class FirstEdition : public SecondEdition {
 public:
  // Only the fields' own and short names were known.
  [[nodiscard]] Heading parse_heading(std::string_view text) const override {
    Heading heading = SecondEdition::parse_heading(text);
    heading.pair_fields.clear();
    return heading.certainty < Certainty::kShortName ? Heading{std::string(text)} : heading;
  }

  // A header had one row, and a column "weight" did not stand in for the capacity.
  bool complete_header(TableLayout& layout, const HeadSample& /*sample*/, std::size_t /*at*/,
                       const ReadContext& /*context*/) const override {
    const std::size_t column = layout.column_of(Field::kCapacity);
    if (layout.has(Field::kCapacity) && layout.headings[column].certainty == Certainty::kKeyword) {
      layout.columns[column].reset();
      layout.missing = Field::kCapacity;
    }
    return true;
  }
};

}  // namespace

void read_network(std::string_view text, ReadOptions options, const Progress& progress, Reading& reading) {
  // A capacity of -1 brought no question, and composed and decomposed accents made two nodes.
  options.to_nfc = nullptr;
  options.choices.push_back(Choice::kMinusOneInvalid);
  const auto read_with = [&](const Heuristics& heuristics, auto* read_text) {
    ReadContext context{options, heuristics, progress, reading};
    read_text(text, context);
  };
  switch (options.edition) {
    case 1: return read_with(FirstEdition(), read_with_first_edition);
    case 2: return read_with(SecondEdition(), trimf::read_network);
    case 3: return read_with(ThirdEdition(), trimf::read_network);
    default:
      refuse(ErrorKind::kInvalid, "This version has no such edition of the readers. A newer version of Trimf may.");
  }
}

}  // namespace trimf::legacy
