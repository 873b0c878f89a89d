import { useState } from "preact/hooks";
import { AMOUNT_FIELDS, type AmountField } from "#api/basics";
import { chooseFiles } from "../components/choose-files.ts";
import { Select, TextField } from "../components/controls.tsx";
import { Dialog } from "../components/dialog.tsx";
import { FIELD_NAMES } from "../components/term.tsx";
import type { FillEdit } from "../state/edit-controller.ts";
import { editController, openController } from "../state/page.ts";
import { named } from "../state/workspace/open-controller.ts";

export function FillDialog({ onClose }: { onClose: () => void }) {
  const [field, setField] = useState<AmountField>("delta");
  const [how, setHow] = useState<"value" | "percent" | "unlimited">("value");
  const [amount, setAmount] = useState("1");
  const run = (edit: FillEdit) => {
    onClose();
    editController.fillIn(edit);
  };
  const addTables = (files: File[]) => {
    onClose();
    openController.addTables(named(files));
  };
  const fill = () =>
    run(
      how === "percent"
        ? { kind: "fillPercent", field, percent: amount.replace("%", "") }
        : { kind: "fill", field, value: how === "value" ? amount : "inf" },
    );
  return (
    <Dialog title="Fill in" onClose={onClose}>
      <h3>Fill a column</h3>
      <div class="row">
        <Select
          label="Set every"
          value={field}
          options={AMOUNT_FIELDS.map((each) => [each, FIELD_NAMES[each]])}
          onChange={setField}
        />
        <Select
          label="to"
          value={how}
          onChange={setHow}
          options={[
            ["value", "a value"],
            ["percent", "a percentage of the capacity"],
            ["unlimited", "unlimited"],
          ]}
        />
        {how !== "unlimited" && (
          <TextField label={how === "value" ? "Value" : "Percentage"} size={5} value={amount} onInput={setAmount} />
        )}
        <button type="button" class="primary" onClick={fill}>
          Fill
        </button>
      </div>
      <h3>Find a flow</h3>
      <p class="aside">
        This replaces the flow column. A feasible flow only has to keep within the bounds, so it is 0 if there are no
        lower bounds. The nearest valid flow changes the given numbers as little as possible, weighted by wx.
      </p>
      <div class="row">
        <button type="button" onClick={() => run({ kind: "findFlow", goal: "feasible" })}>
          Any feasible flow
        </button>
        <button type="button" onClick={() => run({ kind: "findFlow", goal: "maximum" })}>
          A maximum flow
        </button>
        <button type="button" onClick={() => run({ kind: "findFlow", goal: "nearest" })}>
          The nearest valid flow
        </button>
      </div>
      <h3>Take values from files</h3>
      <p class="aside">
        A flow table has the columns from, to and flow. A node table names nodes, and gives their supplies, demands,
        capacities or positions.
      </p>
      <div class="row">
        <button type="button" onClick={() => chooseFiles(addTables)}>
          Add tables
        </button>
      </div>
    </Dialog>
  );
}
