import { Component } from "preact";
import { arcText, type EdgeFacts, mapped, type Row, SIDES } from "#api/basics";
import { amountWidth, arcWidth } from "../components/column-widths.ts";
import { Amount, type Fetch, LongTable } from "../components/long-table.tsx";
import { Term } from "../components/term.tsx";
import { queryWorker } from "../state/queries.ts";
import type { Answers } from "../state/solving/solve-controller.ts";
import { useRowFilter } from "./row-filter.tsx";

const HEAD = (
  <>
    <tr class="groups">
      <td colSpan={2} />
      {SIDES.map((side) => (
        <th key={side} colSpan={5} scope="colgroup">
          <Term of={side} />
        </th>
      ))}
    </tr>
    <tr>
      <th>row</th>
      <th class="name">arc</th>
      {["δ", "β"].flatMap((allowance) =>
        ["residual", allowance, "stays open", "λ", "price"].map((term) => (
          <th key={allowance + term} class={term === "stays open" ? "middle" : undefined}>
            <Term of={term} />
          </th>
        )),
      )}
    </tr>
  </>
);

function EdgeCells({ facts }: { facts?: EdgeFacts }) {
  return (
    <>
      <Amount of={facts?.slack} />
      <Amount of={facts?.allowance} />
      <td class="middle">
        {facts?.onPath ? <span class="tag path">path</span> : facts?.blocks ? "yes" : <span class="faint">no</span>}
      </td>
      <Amount of={facts?.size} />
      <Amount of={facts?.price} />
    </>
  );
}

/**
 * A table row for one arc, showing its forward and backward residual edges. Most edits change few rows, so a row
 * renders again only if its data have changed.
 */
class EdgeRow extends Component<Row> {
  override shouldComponentUpdate(next: Row): boolean {
    return JSON.stringify(next) !== JSON.stringify(this.props);
  }

  render({ arc, edges, ...ends }: Row) {
    return (
      <tr data-arc={arc}>
        <th scope="row">{arc + 1}</th>
        <td class="name">{arcText(ends)}</td>
        <EdgeCells facts={edges?.forward} />
        <EdgeCells facts={edges?.backward} />
      </tr>
    );
  }
}

const row = (item: Row) => <EdgeRow key={item.arc} {...item} />;

function widthsOf(item: Row): number[] {
  const edgeWidths = ({ slack, allowance, size, price }: Partial<EdgeFacts> = {}) => [
    amountWidth(slack, 6.2),
    amountWidth(allowance, 3),
    8.4,
    amountWidth(size, 3),
    amountWidth(price, 4),
  ];
  return [
    amountWidth(`${item.arc + 1}`, 3),
    arcWidth(item),
    ...SIDES.flatMap((side) => edgeWidths(item.edges?.[side])),
  ];
}

/**
 * A table of the residual edges, with one row per arc. Its columns include:
 * - the allowance: how far the arc's capacity may be lowered, or its lower bound raised;
 * - the shortfall: the residual capacity that remains when the whole allowance is used;
 * - the price: the cost of changing the edge.
 */
export function EdgeTable({ answers }: { answers: Answers }) {
  const filter = useRowFilter(
    [
      ["slack", "residual capacity"],
      ["size", "shortfall λ"],
      ["price", "price"],
    ],
    answers.summary.arcCount,
  );
  const { arcCount, nodeData } = answers.summary;
  const known = filter.query ? undefined : { total: arcCount + (nodeData?.addedArcCount ?? 0), items: answers.rows };
  const fetch: Fetch<Row> = (range, signal) =>
    queryWorker(
      answers,
      (service) => service.rows({ ...answers.objective, ...filter.query, ...range, withAdded: true }, answers.stage),
      signal,
    )?.then((page) => mapped(page, ({ total, rows }) => ({ total, items: rows })));
  return (
    <>
      {filter.controls}
      <LongTable
        label="Edges"
        class="edges"
        head={HEAD}
        known={known}
        fetch={fetch}
        inputs={[answers, filter.query]}
        row={row}
        widthsOf={widthsOf}
      />
      <div class="row">{filter.toggle}</div>
    </>
  );
}
