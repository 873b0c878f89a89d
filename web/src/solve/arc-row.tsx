import { Component } from "preact";
import { AMOUNT_FIELDS, type Arc, type Field } from "#api/basics";
import { useTyped } from "../components/controls.tsx";
import { IconButton } from "../components/icon.tsx";
import { FIELD_NAMES } from "../components/term.tsx";
import { deleteArc, EMPTY_ARC, setCell, withCell } from "../state/editing.ts";
import { changeInstance, endGesture, instance } from "../state/workspace.ts";

const FIELDS: Field[] = ["from", "to", ...AMOUNT_FIELDS];

/** Cells copied from a sheet fill the table from here. A block with a header is left to open as a network of its own. */
function pasteBlock(event: ClipboardEvent, arc: number, field: Field): void {
  const text = event.clipboardData?.getData("text/plain").replace(/[\r\n]+$/, "") ?? "";
  const block = text.split(/\r\n?|\n/).map((line) => line.split("\t"));
  const [first = []] = block;
  const isBlock = text.includes("\t")
    ? /\d/.test(first.join()) && first.length > 1 && !text.startsWith("#")
    : block.length > 1 && !/[;{#]|,.*,|\s\S+\s/.test(first.join());
  if (!isBlock || !instance.value || block.length > 1000) return;
  event.preventDefault();
  changeInstance((old) => {
    const added = Array.from({ length: Math.max(0, arc + block.length - old.arcs.length) }, () => EMPTY_ARC);
    let next = { ...old, arcs: [...old.arcs, ...added] };
    for (const [down, cells] of block.entries()) {
      for (const [right, each] of FIELDS.slice(FIELDS.indexOf(field)).slice(0, cells.length).entries())
        next = withCell(next, arc + down, each, cells[right] ?? "");
    }
    return next;
  });
}

function moveByKey(event: KeyboardEvent & { currentTarget: HTMLElement }, field: Field): void {
  const row = event.currentTarget.closest("tr");
  const next = {
    ArrowUp: row?.previousElementSibling,
    ArrowDown: row?.nextElementSibling,
    Enter: row?.nextElementSibling,
  }[event.key];
  const cell = next?.querySelector<HTMLInputElement>(`[data-cell="${field}"]`);
  if (!cell) return;
  event.preventDefault();
  cell.focus();
  cell.select();
}

function Cell({
  arc,
  field,
  value,
  problem,
  isLive,
}: {
  arc: number;
  field: Field;
  value: string;
  problem?: string;
  isLive: boolean;
}) {
  const [text, setText] = useTyped(value);
  const isName = field === "from" || field === "to";
  return (
    <td class={isName ? "name" : "number"}>
      <input
        data-cell={field}
        value={text}
        style={{ "--letters": Math.min(Math.max(text.length, 1), 14) }}
        placeholder={isName || field === "capacity" ? "" : field.startsWith("w") ? "1" : "0"}
        aria-label={`Row ${arc + 1} ${isName ? field : FIELD_NAMES[field]}`}
        aria-invalid={problem !== undefined}
        title={problem}
        autocapitalize="off"
        autocomplete="off"
        spellcheck={false}
        onInput={({ currentTarget }) =>
          isLive ? setCell(arc, field, currentTarget.value) : setText(currentTarget.value)
        }
        onChange={({ currentTarget }) => isLive || setCell(arc, field, currentTarget.value)}
        onBlur={endGesture}
        onKeyDown={(event) => moveByKey(event, field)}
        onPaste={(event) => pasteBlock(event, arc, field)}
      />
    </td>
  );
}

interface Props {
  arc: number;
  cells: Arc;
  /** JSON of each bad cell's message, by field. As text, it is cheap to compare. */
  problems: string;
  /** Whether every keystroke counts. A large instance takes a cell when it is left. */
  isLive: boolean;
}

export class ArcRow extends Component<Props> {
  override shouldComponentUpdate(next: Props): boolean {
    return (
      next.cells !== this.props.cells || next.problems !== this.props.problems || next.isLive !== this.props.isLive
    );
  }

  render({ arc, cells, problems, isLive }: Props) {
    const messages: Partial<Record<Field, string>> = JSON.parse(problems);
    return (
      <tr data-arc={arc}>
        <th scope="row">{arc + 1}</th>
        {FIELDS.map((field) => (
          <Cell
            key={field}
            arc={arc}
            field={field}
            value={`${cells[field] ?? ""}`}
            problem={messages[field]}
            isLive={isLive}
          />
        ))}
        <td class="action">
          <IconButton icon="close" label={`Delete row ${arc + 1}`} onClick={() => deleteArc(arc)} />
        </td>
      </tr>
    );
  }
}
