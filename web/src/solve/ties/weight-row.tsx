import { arcText, type ChangedBy, SYMBOLS, type WeightRange, type WeightRow } from "#api/basics";
import { amountWidth, arcWidth } from "../../components/column-widths.ts";
import { Amount } from "../../components/long-table.tsx";
import { Term } from "../../components/term.tsx";
import { optimalInterval, scaleOf } from "./scale.ts";

export const hasRange = (row?: WeightRow): row is WeightRow & WeightRange => row?.low !== undefined;

const CHANGED_BY: Record<ChangedBy, string> = { every: "every", some: "some", none: "none", undecided: "?" };

export function Head({ withRanges }: { withRanges: boolean }) {
  return (
    <tr>
      <th>row</th>
      <th class="name">arc</th>
      <th class="middle">
        <Term of="answers" />
      </th>
      <th>weight</th>
      {withRanges && (
        <>
          <th>
            <Term of="low" />
          </th>
          <td />
          <th class="name">
            <Term of="high" />
          </th>
        </>
      )}
    </tr>
  );
}

function Bar({ range }: { range: WeightRange }) {
  const scale = scaleOf(range);
  const [from, to] = optimalInterval(range, scale);
  const style = { "--from": `${from}%`, "--to": `${to}%`, "--at": `${scale.weight}%` };
  return <span class={range.high === "inf" ? "range-bar endless" : "range-bar"} style={style} />;
}

interface Props {
  row: WeightRow;
  isChosen: boolean;
  /**
   * Shows or hides the plot of the optimal cost against this row's weight. There is a plot only if the objective adds
   * up the prices of the changes.
   */
  onChoose?: () => void;
}

export function WeightTableRow({ row, isChosen, onChoose }: Props) {
  const symbol = SYMBOLS[row.field];
  const weight = (
    <>
      <span class="symbol faint">
        w<sub>{symbol[1]}</sub>
      </span>
      {`\u00a0${row.weight}`}
    </>
  );
  return (
    <tr data-arc={row.arc} class={isChosen ? "chosen" : undefined}>
      <th scope="row">{row.arc + 1}</th>
      <td class="name">{arcText(row)}</td>
      <td class="middle">
        <span class={row.isChanged ? "tag" : row.changedBy === "none" ? "faint" : undefined}>
          {CHANGED_BY[row.changedBy]}
          {row.isChanged && <span class="unseen">, and this one</span>}
        </span>
      </td>
      <td class="number" title={row.weight.length > 8 ? row.weight : undefined}>
        {onChoose ? (
          <button
            type="button"
            class="link"
            aria-pressed={isChosen}
            aria-label={`Plot ${symbol} ${row.weight} of row ${row.arc + 1}`}
            onClick={onChoose}
          >
            {weight}
          </button>
        ) : (
          weight
        )}
      </td>
      {hasRange(row) && (
        <>
          <Amount of={row.low} />
          <td>
            <Bar range={row} />
          </td>
          <Amount of={row.high} />
        </>
      )}
    </tr>
  );
}

export function widthsOf(row: WeightRow): number[] {
  const range = hasRange(row) ? [amountWidth(row.low, 3), 3, amountWidth(row.high, 3.4)] : [];
  const weight = amountWidth(row.weight, 2.4) + 2.6;
  return [amountWidth(`${row.arc + 1}`, 2.6), arcWidth(row), 6.4, weight, ...range];
}
