#include "read_support.hpp"
#include "trimf/edit/find_flow.hpp"

namespace trimf::test {
namespace {

struct NodeCell {
  std::string_view node;
  NodeField field;
  std::string_view text;
};

constexpr NodeField kSupply = NodeField::kSupply;
constexpr NodeField kDemand = NodeField::kDemand;
constexpr NodeField kCapacity = NodeField::kCapacity;
constexpr NodeField kNoThrough = NodeField::kNoThrough;

constexpr std::string_view kWater = "from,to,capacity,flow\nw1,j,6,3\nw2,j,5,1\nj,c1,7,4\nj,c2,3,0";

std::shared_ptr<Draft> with_nodes(std::string_view arcs, std::initializer_list<NodeCell> cells) {
  auto draft = std::make_shared<Draft>(read(arcs).draft);
  for (const auto& [node, field, text] : cells) draft->node_data.set_text(draft->nodes.find(node), field, text);
  return draft;
}

std::shared_ptr<Draft> water() {
  return with_nodes(
      kWater,
      {{"w1", kSupply, "4"}, {"w2", kSupply, "9"}, {"j", kCapacity, "9"}, {"c1", kDemand, "5"}, {"c2", kDemand, "8"}});
}

// Returns the added arcs in the form "label:capacity/flow", separated by commas.
std::string added_arcs(const std::shared_ptr<Draft>& draft) {
  const auto plain = validate(draft).network;
  std::string all;
  for (Arc arc = plain->own_arc_count(); arc < plain->arc_count(); ++arc) {
    all += (all.empty() ? "" : ", ") + plain->label(*plain->added(arc)) + ":" + plain->text(arc, Field::kCapacity) +
           "/" + plain->text(arc, Field::kFlow);
  }
  return all;
}

TEST_CASE("a plain network is not copied") {
  const auto draft = with_nodes("from,to,capacity\ns,t,1", {});
  CHECK(validate(draft).network == draft);
}

TEST_CASE("added arcs follow the user's own, and carry the flow that balances their nodes") {
  CHECK(added_arcs(water()) ==
        "supply at w1:4/3, capacity of j:9/4, supply at w2:9/1, demand at c1:5/4, demand at c2:8/0");
  const Validation validation = validate(water());
  const Draft& plain = validation.valid().data();
  CHECK(validation.valid().flow_value() == 4);
  CHECK(plain.text(2, Field::kFrom) == "j (out)");
  CHECK(plain.text(0, Field::kTo) == "j");
  CHECK(plain.text(4, Field::kBetaWeight) == "inf");
  CHECK(plain.text(4, Field::kFlowWeight) == "0");
  Draft edited = plain;
  edited.set_text(3, Field::kFlowWeight, "2");
  CHECK(edited.text(2, Field::kFlowWeight) + edited.text(3, Field::kFlowWeight) + edited.text(8, Field::kFlowWeight) ==
        "20");
  CHECK(solve(validation.valid(), {Problem::kRepair}, false).cost == 4);
}

TEST_CASE("named terminals are the only ones, and are unlimited without an amount") {
  const auto draft = with_nodes("from,to,capacity\nw1,j,6\nw2,j,5\nj,c1,7\nj,c2,3",
                                {{"w1", kSupply, "4"}, {"w2", kSupply, "9"}, {"c1", kDemand, "5"}});
  draft->source = "w2";
  draft->set_terminals(Role::kSink, {"c1", " c2 ", "c1"});
  CHECK(added_arcs(draft) == "supply at w2:9/, demand at c1:5/, demand at c2:inf/");
  CHECK(messages(validate(draft).warnings).find("\"w1\" has a supply, but is not chosen") != std::string::npos);
  draft->set_terminals(Role::kSink, {"w2", "c3"});
  const std::string errors = messages(validate(draft).errors);
  CHECK(errors.find("The sink \"w2\" is also a source.") != std::string::npos);
  CHECK(errors.find("The sink \"c3\" is not a node") != std::string::npos);
}

TEST_CASE("a supply and a demand at one node give their difference") {
  const auto draft = with_nodes(
      "from,to,capacity\na,b,9\nb,c,9",
      {{"a", kSupply, "7"}, {"a", kDemand, "1/2"}, {"b", kSupply, "2"}, {"b", kDemand, "2"}, {"c", kSupply, "-3"}});
  CHECK(added_arcs(draft) == "supply at a:6.5/, demand at c:3/");
  CHECK(messages(validate(draft).warnings).find("their difference is used") != std::string::npos);
}

TEST_CASE("a terminal's capacity limits all the flow at it") {
  const auto draft = with_nodes("from,to,capacity,flow\ns,t,9,1/3", {{"s", kCapacity, "5"}, {"t", kCapacity, "2"}});
  CHECK(added_arcs(draft) == "capacity of s:5/1/3, capacity of t:2/1/3");
  const Validation validation = validate(draft);
  CHECK(solve(validation.valid(), {Problem::kRepair}, false).cost == Amount(5, 3));
}

TEST_CASE("a node without through flow is closed unless it is a terminal") {
  CHECK(added_arcs(with_nodes("from,to,capacity\ns,z,9\nz,t,9", {{"s", kNoThrough, "true"}, {"z", kNoThrough, "1"}})) ==
        "capacity of z:0/");
}

TEST_CASE("added nodes get names that clash with none") {
  const auto draft = with_nodes("from,to,capacity\nall sources,a,9\na,a (out),9",
                                {{"all sources", kSupply, "1"}, {"a", kCapacity, "2"}});
  const Validation validation = validate(draft);
  CHECK(validation.valid().node_count() == 5);
  CHECK(validation.valid().data().source == "all sources′");
}

TEST_CASE("a flow that breaks a node's amount is reported at the node, with the place of the amount") {
  const auto errors_with = [](NodeCell cell) {
    const auto draft = water();
    draft->node_data.files = {"nodes.csv"};
    draft->node_data.set_text(draft->nodes.find(cell.node), cell.field, cell.text, {1, 7});
    const Diagnostics errors = validate(draft).errors;
    return errors.count() == 1 ? errors.listed().front().message : messages(errors);
  };
  CHECK(errors_with({"w1", kSupply, "2"}) ==
        "supply at w1 (nodes.csv, line 7): 3 more flows out than in, which a supply of 2 cannot cover");
  CHECK(errors_with({"c1", kDemand, "1"}) ==
        "demand at c1 (nodes.csv, line 7): 4 more flows in than out, which is above the demand of 1");
  CHECK(errors_with({"j", kCapacity, "3"}) ==
        "capacity of j (nodes.csv, line 7): 4 flows through the node, and at most 3 may");
  CHECK(errors_with({"w2", kSupply, "lots"}).starts_with("supply at w2 (nodes.csv, line 7): \"lots\" is not a number"));
  const auto unbalanced = water();
  unbalanced->set_text(3, Field::kFlow, "1");
  CHECK(validate(unbalanced).errors.listed().front().message == "node j: 4 in, 5 out");
}

TEST_CASE("applying answers changes the nodes, so that the flow becomes maximum") {
  const auto draft = water();
  for (const Problem problem : {Problem::kRepair, Problem::kInverse}) {
    Patch patch(*draft);
    {
      const Validation validation = validate(draft);
      apply(validation.valid(), problem, solve(validation.valid(), {problem}, false).changed, patch);
    }
    patch.swap_into(*draft);
  }
  CHECK(draft->node_data.column(delta_of(kDemand)).text(draft->nodes.find("c1")) == "1");
  CHECK(draft->node_data.column(kDemand).text(draft->nodes.find("c1")) == "4");
  const Validation validation = validate(draft);
  CHECK(solve(validation.valid(), {Problem::kInverse}, false).changed.empty());
}

TEST_CASE("a maximum flow keeps within the nodes' amounts") {
  const auto draft = water();
  Patch patch(*draft);
  CHECK(find_flow(draft, FlowGoal::kMaximum, patch).value == 8);
  patch.swap_into(*draft);
  CHECK(draft->column(Field::kFlow).cells().size() == 4);
  CHECK(validate(draft).errors.count() == 0);
}

}  // namespace
}  // namespace trimf::test
