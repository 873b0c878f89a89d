import { Scroller } from "../../components/controls.tsx";

interface Props<Field extends string> {
  /** The name of the table, if it is not the table of arcs. */
  name?: string;
  /** The label of each field that a column can hold. They should be short, so that three columns fit on a phone. */
  labels: Partial<Record<Field, string>>;
  rows: string[][];
  /** The field that each column holds. The array is empty if the file's format fixes the columns. */
  columns: (Field | null)[];
  /** The columns that hold no field, but say which links are two-way. */
  twoWayColumns?: number[];
  skipRows: number;
  onChange: (columns: (Field | null)[]) => void;
}

/** Shows a file's first rows, with a drop-down list above each column to choose its field. */
export function Preview<Field extends string>(props: Props<Field>) {
  const { name, labels, rows, columns, twoWayColumns = [], skipRows, onChange } = props;
  const isIgnored = (column: number) => columns[column] === null && !twoWayColumns.includes(column);
  const width = columns.length || Math.max(...rows.map((cells) => cells.length));
  const assign = (column: number, field: Field | null) =>
    onChange(columns.map((each, at) => (at === column ? field : each === field ? null : each)));
  return (
    <Scroller label={name ? `Preview of ${name}` : "Preview"}>
      <table class="preview of-arcs">
        {columns.length > 0 && (
          <thead>
            <tr>
              {columns.map((field, column) => (
                <td key={column}>
                  <select
                    aria-label={`Column ${column + 1}${name ? ` of ${name}` : ""}`}
                    class={isIgnored(column) ? "ignored" : undefined}
                    value={field ?? ""}
                    onChange={({ currentTarget }) => assign(column, (currentTarget.value || null) as Field | null)}
                  >
                    <option value="">{twoWayColumns.includes(column) ? "two-way" : "ignore"}</option>
                    {(Object.keys(labels) as Field[]).map((each) => (
                      <option key={each} value={each}>
                        {labels[each]}
                      </option>
                    ))}
                  </select>
                </td>
              ))}
            </tr>
          </thead>
        )}
        <tbody>
          {rows.map((cells, row) => (
            <tr key={row} class={row < skipRows ? "above" : undefined}>
              {Array.from({ length: width }, (_, column) => (
                <td key={column} class={isIgnored(column) ? "name ignored" : "name"}>
                  {cells[column]}
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}
