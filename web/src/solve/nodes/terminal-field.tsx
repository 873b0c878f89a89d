import { useState } from "preact/hooks";
import { counted, namedTerminals, nodesOf, type Role, type Terminals } from "#api/basics";
import { Select, TextField } from "../../components/controls.tsx";
import { MAX_ARCS_TO_LIST_NODES } from "../../components/cut-text.ts";
import { Icon } from "../../components/icon.tsx";
import { lazy } from "../../components/lazy.tsx";
import type { Doc } from "../../document/doc.ts";
import { editController, solveController } from "../../state/page.ts";

const TerminalDialog = lazy(async () => (await import("./terminal-dialog.tsx")).TerminalDialog);

/** The value of the option that opens the dialog. No node has this name, because names are trimmed. */
const SEVERAL = " several";

/** Returns the network's sources or sinks. If the user has named none, they are those that the solver has found. */
function terminalsOf(doc: Doc, end: Role): Terminals {
  const latest = solveController.latest.value;
  const summary = latest?.doc.id === doc.id ? latest.summary : undefined;
  const named = doc.instance ? namedTerminals(doc.instance, end) : [doc[end]].filter(Boolean);
  const names = named.length === 0 && summary?.[end] ? [summary[end]] : named;
  return (names.length === 0 && summary?.nodeData?.[`${end}s`]) || { names, count: names.length, areNamed: true };
}

/**
 * The control that chooses the sources or the sinks. For a single one it is a drop-down list, or a text field if the
 * network has many arcs. Several are chosen in a dialog.
 */
export function TerminalField({ doc, end }: { doc: Doc; end: Role }) {
  const [isChoosing, setChoosing] = useState(false);
  const terminals = terminalsOf(doc, end);
  const { names, count, areNamed } = terminals;
  const [label, value] = [end === "source" ? "Source" : "Sink", names[0] ?? ""];
  const all =
    doc.instance && doc.arcCount <= MAX_ARCS_TO_LIST_NODES ? nodesOf(doc.instance).map(({ id }) => id) : undefined;
  const change = (name: string) => (name === SEVERAL ? setChoosing(true) : editController.setTerminal(end, name));

  function control() {
    if (count > 1 || (count === 1 && !areNamed)) {
      const text = names.join(", ").length <= 22 ? names.join(", ") : counted(count, "node");
      return (
        <span class="field">
          <span>{label}s</span>
          <button
            type="button"
            aria-haspopup="dialog"
            aria-label={`${label}s: ${text}`}
            onClick={() => setChoosing(true)}
          >
            {text} <Icon name="down" />
          </button>
        </span>
      );
    }
    if (all) {
      const options = (all.includes(value) ? all : [value, ...all]).map((name) => [name, name || "choose"] as const);
      return <Select label={label} value={value} options={[...options, [SEVERAL, "several…"]]} onChange={change} />;
    }
    return (
      <span class="field">
        <TextField label={label} size={6} value={value} onCommit={(name) => change(name.trim())} />
        <button type="button" class="quiet" aria-label={`Several ${end}s`} onClick={() => setChoosing(true)}>
          Several…
        </button>
      </span>
    );
  }

  return (
    <>
      {control()}
      {isChoosing && <TerminalDialog end={end} terminals={terminals} all={all} onClose={() => setChoosing(false)} />}
    </>
  );
}
