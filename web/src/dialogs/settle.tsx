import { useState } from "preact/hooks";
import { AMOUNT_FIELDS, type Ambiguity, type Failure, type Field, type LoadOptions } from "#api/basics";
import { Scroller, Select } from "../components/controls.tsx";
import { Dialog } from "../components/dialog.tsx";
import { FIELD_NAMES } from "../components/term.tsx";
import type { Source } from "../state/opening.ts";
import { opening } from "../state/page.ts";

const REQUIRED: Field[] = ["from", "to", "capacity"];
const NAMES = { from: "from", to: "to", ...FIELD_NAMES };

function DecimalChoice({ example = "", choose }: { example?: string; choose: (decimal: "point" | "comma") => void }) {
  const [own, other] = example.includes(",") ? (["comma", "point"] as const) : (["point", "comma"] as const);
  return (
    <div class="row">
      <button type="button" onClick={() => choose(other)}>
        {example} is the whole number {example.replace(/[.,]/, "")}
      </button>
      <button type="button" onClick={() => choose(own)}>
        {example} has a decimal {own}
      </button>
    </div>
  );
}

/** Shows the top of a table that reads more than one way, and lets the user say which. */
export function SettleDialog({ source }: { source: Source & { failure: Failure } }) {
  const { about, preview, example, ...guess } = source.failure.ambiguity as Ambiguity;
  const [columns, setColumns] = useState(guess.columns);
  const [skipRows, setSkipRows] = useState(guess.skipRows);
  const missing = REQUIRED.filter((field) => !columns.includes(field));
  const isChosen = about === "columns" || columns !== guess.columns;
  const reopen = (more: LoadOptions) =>
    opening.source({ ...source, options: { ...source.options, ...(isChosen ? { columns, skipRows } : {}), ...more } });
  const assign = (column: number, field: Field | null) =>
    setColumns(columns.map((each, at) => (at === column ? field : each === field ? null : each)));
  return (
    <Dialog title={`How should ${source.name} be read?`} onClose={() => (opening.unsettled.value = undefined)}>
      <p role="alert">{source.failure.errors[0]?.message}</p>
      <Scroller label="Preview">
        <table class="preview">
          <thead>
            <tr>
              {columns.map((field, column) => (
                <td key={column}>
                  <select
                    aria-label={`Column ${column + 1}`}
                    value={field ?? ""}
                    onChange={({ currentTarget }) => assign(column, (currentTarget.value || null) as Field | null)}
                  >
                    <option value="">ignore</option>
                    {(["from", "to", ...AMOUNT_FIELDS] as const).map((each) => (
                      <option key={each} value={each}>
                        {NAMES[each]}
                      </option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          </thead>
          <tbody>
            {preview.map((cells, row) => (
              <tr key={row} class={row < skipRows ? "skipped" : undefined}>
                {columns.map((_, column) => (
                  <td key={column} class="name">
                    {cells[column]}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {missing.length > 0 && <p class="aside">Choose a column for {missing.join(" and ")}.</p>}
      {about === "decimal" ? (
        missing.length === 0 && <DecimalChoice example={example} choose={(decimal) => reopen({ decimal })} />
      ) : (
        <div class="row spread">
          <Select
            label="Rows above the first arc"
            value={`${skipRows}`}
            options={preview.map((_, row) => [`${row}`, row])}
            onChange={(rows) => setSkipRows(Number(rows))}
          />
          <button type="button" class="primary" disabled={missing.length > 0} onClick={() => reopen({})}>
            Open
          </button>
        </div>
      )}
    </Dialog>
  );
}
