// The editable table of the nodes' supplies, demands and capacities.
import { useRef, useState } from "preact/hooks";
import {
  type Diagnostic,
  mapped,
  NODE_AMOUNTS,
  NODE_FIELDS,
  type NodeEntry,
  type NodeField,
  nodesOf,
} from "#api/basics";
import { chooseFiles } from "../../components/choose-files.ts";
import { TextField } from "../../components/controls.tsx";
import { type Fetch, LongTable, MAX_UNVIRTUALISED_ROWS } from "../../components/long-table.tsx";
import type { Doc } from "../../document/doc.ts";
import { nodeIn } from "../../document/rows.ts";
import { editController, openController, solveController, solver, workspace } from "../../state/page.ts";
import { named } from "../../state/workspace/open-controller.ts";
import { moveByKey } from "../cell-keys.ts";

const NAMES: Record<NodeField, string> = {
  supply: "supply",
  demand: "demand",
  capacity: "capacity",
  supplyDelta: "δ of supply",
  demandDelta: "δ of demand",
  capacityDelta: "δ of capacity",
  noThrough: "no through flow",
};

function Cell({ node, field, errors }: { node: NodeEntry; field: NodeField; errors: Diagnostic[] }) {
  const label = `${NAMES[field]} of node ${node.id}`;
  const set = (text: string) => editController.setNodeCell(node.id, field, text);
  if (field === "noThrough") {
    return (
      <td class="middle">
        <input
          type="checkbox"
          aria-label={label}
          checked={Boolean(node[field])}
          onChange={({ currentTarget }) => set(currentTarget.checked ? "1" : "")}
        />
      </td>
    );
  }
  const problem = errors.find((error) => error.node === node.id && error.field === field)?.message;
  return (
    <td class="number">
      <input
        data-cell={field}
        value={`${node[field] ?? ""}`}
        aria-label={label}
        placeholder="–"
        aria-invalid={problem !== undefined}
        title={problem}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={({ currentTarget }) => set(currentTarget.value)}
        onBlur={workspace.endGesture}
        onKeyDown={(event) => moveByKey(event, field)}
      />
    </td>
  );
}

/** A node of the table. For a large network, `on` is the revision that it was fetched for. */
type Item = NodeEntry & { on?: Doc };

export function NodeTable({ doc }: { doc: Doc }) {
  const [containing, setContaining] = useState("");
  const answers = solveController.latest.value;
  const { errors = [], nodeData, nodeCount = 0 } = answers?.summary ?? {};
  // A column stays once it is shown, so that clearing its last cell does not take it from under the cursor.
  const shown = useRef(new Set<NodeField>(NODE_AMOUNTS));
  for (const field of nodeData?.fields ?? []) shown.current.add(field);
  const fields = NODE_FIELDS.filter((field) => shown.current.has(field));

  const part = containing.trim().toLowerCase();
  const items = doc.instance && nodesOf(doc.instance).filter(({ id }) => id.toLowerCase().includes(part));
  const fetch: Fetch<Item> = async (range, signal) => {
    const page = await solver.callOn(doc, (service) => service.nodeRows({ ...range, containing }), signal);
    return mapped(page, ({ total, items }) => ({ total, items: items.map((node) => ({ ...node, on: doc })) }));
  };
  const row = (item: Item) => {
    const node = item.on ? nodeIn(doc, item.on, item) : item;
    return (
      <tr key={node.id}>
        <th scope="row" class="name">
          {node.id}
        </th>
        {fields.map((field) => (
          <Cell key={field} node={node} field={field} errors={errors} />
        ))}
      </tr>
    );
  };
  const head = (
    <tr>
      <th class="name">node</th>
      {fields.map((field) => (
        <th key={field} class={field === "noThrough" ? "middle" : undefined}>
          {NAMES[field]}
        </th>
      ))}
    </tr>
  );
  return (
    <>
      <div class="card-head">
        <h3>Nodes</h3>
        <div class="row">
          {(nodeCount > MAX_UNVIRTUALISED_ROWS || containing) && (
            <TextField label="Name contains" size={6} value={containing} onInput={setContaining} />
          )}
          <button type="button" onClick={() => chooseFiles((files) => openController.addTables(named(files)))}>
            Add a table
          </button>
        </div>
      </div>
      <p class="aside">
        A supply limits the flow that starts at a node, a demand the flow that ends there, and a capacity the flow that
        passes through.
      </p>
      <LongTable<Item>
        label="Nodes"
        class="editable of-nodes"
        head={head}
        row={row}
        known={items && { total: items.length, items }}
        fetch={fetch}
        inputs={[answers, containing]}
      />
    </>
  );
}
