// The parts of the reading dialog that concern node tables and flow tables.
import type { LoadOptions, TableField, TableReading } from "#api/basics";
import { chooseFiles } from "../../components/choose-files.ts";
import { nameOf } from "../../document/doc.ts";
import { openController, workspace } from "../../state/page.ts";
import { type FileSource, named } from "../../state/workspace/open-controller.ts";
import { Preview } from "./preview.tsx";

type TableColumns = NonNullable<LoadOptions["tableColumns"]>;

const NODE_LABELS = { node: "node", supply: "supply", demand: "demand", capacity: "capacity", x: "x", y: "y" };
const FLOW_LABELS = { from: "from", to: "to", flow: "flow" };

/** Returns the option that says what each of the table's columns holds. */
export function tableOption({ name, headings, columns }: TableReading): TableColumns {
  return Object.fromEntries(headings.map((heading, at) => [`${name}:${heading}`, columns[at] ?? "ignore"]));
}

interface Props {
  table: TableReading;
  /** What the user has chosen so far, for any table. */
  chosen: TableColumns;
  onChange: (chosen: TableColumns) => void;
}

/** Shows a table's first rows, with a drop-down list above each column. */
export function TablePreview({ table, chosen, onChange }: Props) {
  const { name, headings, preview } = table;
  const columns = headings.map((heading, at) => chosen[`${name}:${heading}`] ?? table.columns[at] ?? "ignore");
  const used = table.columns.filter((field) => field !== "ignore").map((field) => [field, field]);
  return (
    <>
      <h3>{name}</h3>
      <Preview<TableField>
        name={name}
        labels={{ ...(table.columns.includes("from") ? FLOW_LABELS : NODE_LABELS), ...Object.fromEntries(used) }}
        rows={[headings, ...preview.slice(0, 4)]}
        skipRows={1}
        columns={columns.map((field) => (field === "ignore" ? null : field))}
        onChange={(fields) =>
          onChange({ ...chosen, ...tableOption({ ...table, columns: fields.map((each) => each ?? "ignore") }) })
        }
      />
    </>
  );
}

/** Offers the ways to give arcs to a node table or a flow table that was opened without them. */
export function MissingArcs({ source: { file, name, more = [] } }: { source: FileSource }) {
  const doc = workspace.doc.value;
  return (
    <>
      <div class="row">
        <button
          type="button"
          class="primary"
          onClick={() =>
            chooseFiles((files) => openController.source({ file, name, more: [...more, ...named(files)] }))
          }
        >
          Choose the file of arcs
        </button>
        {doc && (
          <button type="button" title={nameOf(doc)} onClick={() => openController.addTables([{ file, name }, ...more])}>
            Add it to the open network
          </button>
        )}
      </div>
      <p class="aside">If the file does hold arcs, say what its columns are.</p>
    </>
  );
}
