import { computed } from "@preact/signals";
import { useState } from "preact/hooks";
import { counted } from "#api/basics";
import { FileButton } from "../components/controls.tsx";
import { Menu } from "../components/dialog.tsx";
import { IconButton } from "../components/icon.tsx";
import { lazy } from "../components/lazy.tsx";
import { Unsaved } from "../components/unsaved.tsx";
import { nameOf } from "../document/doc.ts";
import { BLANK, EXAMPLES } from "../document/examples.ts";
import { openController, recents, solveController, store, workspace } from "../state/page.ts";
import type { Recent } from "../state/storage/recents.ts";
import { ObjectiveControls } from "./objective-controls.tsx";

const DIALOGS = {
  paste: lazy(async () => (await import("../dialogs/paste.tsx")).PasteDialog),
  share: lazy(async () => (await import("../dialogs/share.tsx")).ShareDialog),
  export: lazy(async () => (await import("../dialogs/export.tsx")).ExportDialog),
};
const ReadingDialog = lazy(async () => (await import("../dialogs/reading/reading.tsx")).ReadingDialog);

function describe({ value, stamp }: Recent): string {
  const time = new Date(stamp).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" });
  return `${counted(value.arcCount, "arc")} · ${time}`;
}

function Recents({ close }: { close: () => void }) {
  const listed = recents.list();
  const choose = (recent: Recent) => {
    openController.recent(recent);
    close();
  };
  const remove = ({ key, value }: Recent) => {
    if (!confirm(`Remove "${nameOf(value)}" from this browser for good?`)) return;
    workspace.unlist(value.revision);
    store.remove(key);
  };
  if (listed.length === 0) return <p class="aside">Networks that you open or edit are kept here.</p>;
  return (
    <ul>
      {listed.map((recent) => (
        <li key={recent.key}>
          <button type="button" onClick={() => choose(recent)}>
            {nameOf(recent.value)} <Unsaved keys={[recent.key]} /> <small>{describe(recent)}</small>
          </button>
          <IconButton icon="close" label={`Remove ${nameOf(recent.value)}`} onClick={() => remove(recent)} />
        </li>
      ))}
    </ul>
  );
}

function Examples({ close }: { close: () => void }) {
  return (
    <ul>
      {[BLANK, ...EXAMPLES].map((example) => (
        <li key={example.lesson}>
          <button
            type="button"
            onClick={() => {
              openController.example(example);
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

/** Opens a blank network. In "Step through" mode it also switches to "Draw" mode, as there are no steps to show. */
function startNew(): void {
  openController.example(workspace.view.peek().mode === "steps" ? { ...BLANK, view: { mode: "draw" } } : BLANK);
}

/** A button that shows how the network's file was read. It is absent if the network did not come from a file. */
function HowReadButton() {
  const [doc, answers] = [workspace.doc.value, solveController.latest.value];
  const account = doc && openController.reportOf(doc, answers?.doc.id === doc.id ? answers.summary : undefined);
  if (!account) return null;
  return (
    <button type="button" onClick={() => (openController.reportInDialog.value = account)}>
      How it was read
    </button>
  );
}

const hasDoc = computed(() => workspace.doc.value !== undefined);

function Actions() {
  const [dialog, setDialog] = useState<keyof typeof DIALOGS>();
  const reviewed = openController.reportInDialog.value;
  const Shown = dialog && DIALOGS[dialog];
  return (
    <div class="row">
      <button type="button" title="Start a new network" onClick={startNew}>
        New
      </button>
      <Menu label="Examples">{(close) => <Examples close={close} />}</Menu>
      <FileButton label="Open" multiple onFiles={(files) => openController.files(files)} />
      <button type="button" onClick={() => setDialog("paste")}>
        Paste
      </button>
      <HowReadButton />
      <Menu label="Recent">{(close) => <Recents close={close} />}</Menu>
      <button type="button" disabled={!hasDoc.value} onClick={() => setDialog("export")}>
        Export
      </button>
      <button type="button" class="primary" disabled={!hasDoc.value} onClick={() => setDialog("share")}>
        Share
      </button>
      <IconButton icon="undo" label="Undo" disabled={!workspace.canUndo.value} onClick={workspace.undo} />
      <IconButton icon="redo" label="Redo" disabled={!workspace.canRedo.value} onClick={workspace.redo} />
      {Shown && <Shown onClose={() => setDialog(undefined)} />}
      {reviewed && <ReadingDialog key={reviewed.reading} account={reviewed} />}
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
