import { arcText, type FlowChange } from "#api/basics";
import { amountWidth, arcWidth } from "../../components/column-widths.ts";
import { Amount, LongTable } from "../../components/long-table.tsx";
import { Term } from "../../components/term.tsx";

const HEAD = (
  <tr>
    <th>row</th>
    <th class="name">arc</th>
    <th>old</th>
    <th>new</th>
    <th>
      <Term of="by" />
    </th>
    <th>
      <Term of="cost" />
    </th>
  </tr>
);

const amountsOf = ({ old, new: next, by, cost }: FlowChange) => [
  old,
  next,
  by.startsWith("-") ? `−${by.slice(1)}` : `+${by}`,
  cost,
];

const row = (change: FlowChange) => (
  <tr key={change.arc} data-arc={change.arc}>
    <th scope="row">{change.arc + 1}</th>
    <td class="name">{arcText(change)}</td>
    {amountsOf(change).map((amount, nth) => (
      <Amount key={nth} of={amount} />
    ))}
  </tr>
);

const widthsOf = (change: FlowChange) => [
  amountWidth(`${change.arc + 1}`, 3),
  arcWidth(change) + 2,
  ...amountsOf(change).map((amount) => amountWidth(amount, 4)),
];

interface Props {
  changes: FlowChange[];
  label?: string;
  testId?: string;
}

export function FlowChanges({ changes, label = "Flows to change", testId }: Props) {
  return (
    <LongTable
      label={label}
      prefersAllRows
      testId={testId}
      head={HEAD}
      row={row}
      widthsOf={widthsOf}
      known={{ total: changes.length, items: changes }}
      inputs={[changes]}
    />
  );
}
