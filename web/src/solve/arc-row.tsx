import { Component } from "preact";
import { AMOUNT_FIELDS, type Field } from "#api/basics";
import { amountWidth, nameWidth } from "../components/column-widths.ts";
import { IconButton } from "../components/icon.tsx";
import { FIELD_NAMES } from "../components/term.tsx";
import type { ArcPlace, ShownRow } from "../document/rows.ts";
import { editController, workspace } from "../state/page.ts";
import { moveByKey } from "./cell-keys.ts";

const FIELDS: Field[] = ["from", "to", ...AMOUNT_FIELDS];

/**
 * Pastes a block of spreadsheet cells into the table, starting at this cell. Other text, such as a table with a header,
 * is left to the page-wide paste handler, which opens it as a new network.
 */
function pasteBlock(event: ClipboardEvent, place: ArcPlace, field: Field): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  const block = text.split(/\r\n?|\n/).map((line) => line.split("\t"));
  const [first = []] = block;
  const isBlock = text.includes("\t")
    ? /\d/.test(first.join()) && first.length > 1 && !text.startsWith("#")
    : block.length > 1 && !/[;{#]|,.*,|\s\S+\s/.test(first.join());
  if (!isBlock || block.length > 1000) return;
  event.preventDefault();
  editController.setBlock(place, FIELDS.slice(FIELDS.indexOf(field)), block);
}

function Cell({ row, field, problem }: { row: ShownRow; field: Field; problem?: string }) {
  const text = `${row.cells[field] ?? ""}`;
  const isName = field === "from" || field === "to";
  return (
    <td class={isName ? "name" : "number"}>
      <input
        data-cell={field}
        value={text}
        disabled={row.isGone}
        placeholder={isName || field === "capacity" ? "" : field.startsWith("w") ? "1" : "0"}
        aria-label={`Row ${row.arc + 1} ${isName ? field : FIELD_NAMES[field]}`}
        aria-invalid={problem !== undefined}
        title={problem}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={({ currentTarget }) => editController.setCell(row, field, currentTarget.value)}
        onBlur={workspace.endGesture}
        onKeyDown={(event) => moveByKey(event, field)}
        onPaste={(event) => pasteBlock(event, row, field)}
      />
    </td>
  );
}

/**
 * Returns the column widths of an arc's row: the row number, the fields and the delete button. The fields are made 10%
 * wider, because inputs use a larger font on phones.
 */
export function arcRowWidths({ arc, cells }: ShownRow): number[] {
  const fields = FIELDS.map(
    (field) => 1.1 * Math.min(14, Math.max(field === "from" ? 3.5 : 2.8, nameWidth(`${cells[field] ?? ""}`))),
  );
  return [amountWidth(`${arc + 1}`, 3), ...fields, 2.4];
}

interface Props {
  row: ShownRow;
  /** A JSON object that maps each invalid field to its error message. A string is cheap to compare between renders. */
  problems: string;
}

/** An editable row of the table of arcs. It renders again only if its own cells or errors change. */
export class ArcRow extends Component<Props> {
  override shouldComponentUpdate({ row, problems }: Props): boolean {
    const old = this.props;
    return row.cells !== old.row.cells || row.arc !== old.row.arc || problems !== old.problems;
  }

  render({ row, problems }: Props) {
    const byField: Partial<Record<Field, string>> = JSON.parse(problems);
    const number = row.arc + 1;
    return (
      <tr data-arc={row.arc} aria-busy={row.isBehind || undefined} class={row.isGone ? "gone" : undefined}>
        <th scope="row">{number}</th>
        {FIELDS.map((field) => (
          <Cell key={field} row={row} field={field} problem={byField[field]} />
        ))}
        <td class="action">
          <IconButton
            icon="close"
            label={`Delete row ${number}`}
            disabled={row.isGone}
            onClick={() => editController.deleteArc(row)}
          />
        </td>
      </tr>
    );
  }
}
