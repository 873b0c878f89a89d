import { useState } from "preact/hooks";
import { counted } from "#api/basics";
import { FileButton } from "../components/controls.tsx";
import { Menu } from "../components/dialog.tsx";
import { IconButton } from "../components/icon.tsx";
import { lazy } from "../components/lazy.tsx";
import { BLANK, EXAMPLES } from "../examples.ts";
import { nameOf } from "../state/doc.ts";
import { openExample, openFile, unsettled } from "../state/opening.ts";
import { forget, listRecents, type Recent } from "../state/recents.ts";
import { canRedo, canUndo, doc, redo, replaceWork, undo, view } from "../state/workspace.ts";
import { ObjectiveControls } from "./objective-controls.tsx";

const DIALOGS = {
  paste: lazy(async () => (await import("../dialogs/paste.tsx")).PasteDialog),
  share: lazy(async () => (await import("../dialogs/share.tsx")).ShareDialog),
  export: lazy(async () => (await import("../dialogs/export.tsx")).ExportDialog),
};
const SettleDialog = lazy(async () => (await import("../dialogs/settle.tsx")).SettleDialog);

function describe({ doc, savedAt, inMemory }: Recent): string {
  const size = doc.kind === "data" ? counted(doc.instance.arcs.length, "arc") : "large file";
  return `${size} · ${new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}${inMemory ? " · in this tab only" : ""}`;
}

function Recents({ close }: { close: () => void }) {
  const [recents, setRecents] = useState(listRecents);
  const choose = ({ id, doc, view: own }: Recent) => {
    replaceWork({ id, doc, view: { ...own, mode: view.value.mode } });
    close();
  };
  const remove = ({ id, doc }: Recent) => {
    if (confirm(`Remove "${nameOf(doc)}" from this browser for good?`)) forget(id);
    setRecents(listRecents());
  };
  if (recents.length === 0) return <p class="aside">Networks that you open or edit are kept here.</p>;
  return (
    <ul>
      {recents.map((recent) => (
        <li key={recent.id}>
          <button type="button" onClick={() => choose(recent)}>
            {nameOf(recent.doc)} <small>{describe(recent)}</small>
          </button>
          <IconButton icon="close" label={`Remove ${nameOf(recent.doc)}`} onClick={() => remove(recent)} />
        </li>
      ))}
    </ul>
  );
}

function Examples({ close }: { close: () => void }) {
  return (
    <ul>
      {[...EXAMPLES, BLANK].map((example) => (
        <li key={example.lesson}>
          <button
            type="button"
            onClick={() => {
              openExample(example);
              close();
            }}
          >
            {example.instance.name}
          </button>
        </li>
      ))}
    </ul>
  );
}

function Actions() {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const Shown = dialog && DIALOGS[dialog];
  return (
    <div class="row">
      <Menu label="Examples">{(close) => <Examples close={close} />}</Menu>
      <FileButton label="Open" onFiles={([file]) => file && openFile(file)} />
      <button type="button" onClick={() => setDialog("paste")}>
        Paste
      </button>
      <Menu label="Recent">{(close) => <Recents close={close} />}</Menu>
      <button type="button" disabled={!doc.value} onClick={() => setDialog("export")}>
        Export
      </button>
      <button type="button" class="primary" disabled={!doc.value} onClick={() => setDialog("share")}>
        Share
      </button>
      <IconButton icon="undo" label="Undo" disabled={!canUndo.value} onClick={undo} />
      <IconButton icon="redo" label="Redo" disabled={!canRedo.value} onClick={redo} />
      {Shown && <Shown onClose={() => setDialog(undefined)} />}
      {unsettled.value && <SettleDialog key={unsettled.value} opening={unsettled.value} />}
    </div>
  );
}

export function Toolbar() {
  return (
    <div class="toolbar row spread">
      <Actions />
      <ObjectiveControls />
    </div>
  );
}
