import { signal } from "@preact/signals";
import type { Failure, LoadOptions } from "#api/basics";
import type { Example } from "../examples.ts";
import { askSolver } from "../worker/client.ts";
import { whileBusy } from "./answers.ts";
import { type Doc, newId } from "./doc.ts";
import { notes, report } from "./messages.ts";
import { DEFAULT_VIEW, type View } from "./view.ts";
import { replaceWork, view } from "./workspace.ts";

export interface Opening {
  file: Blob;
  /** Names the instance where the file does not. Empty for a link. */
  name: string;
  options?: LoadOptions;
  view?: View;
}

/** A table that waits for the user to say how to read it. */
export const unsettled = signal<(Opening & { failure: Failure }) | undefined>(undefined);

/** The distance stays as chosen, but a switch that changes the problem does not carry over unseen. */
const viewForNext = (): View => ({ ...view.value, fixedLower: false });

/** Tells whether it opened. The work at hand stays where it did not. */
export async function open(opening: Opening): Promise<boolean> {
  const { file, name, options = {} } = opening;
  const id = newId();
  const result = await whileBusy(() => askSolver(undefined, (solver) => solver.open(file, options, id)));
  unsettled.value = !result.ok && result.ambiguity ? { ...opening, failure: result } : undefined;
  if (!result.ok) {
    if (!result.ambiguity) report(`${name || "The link"} could not be opened`, result, () => open(opening));
    return false;
  }
  const { summary, content } = result.value;
  const title = summary.name || name.replace(/\.\w+$/, "");
  const doc: Doc =
    "file" in content
      ? { kind: "file", id, name: title, file: content.file, options, edits: [] }
      : { kind: "data", instance: { ...content.instance, name: title } };
  replaceWork({ doc, view: opening.view ?? { ...viewForNext(), ...summary.objective } });
  // A large file keeps its reader's warnings among those of its summary.
  if (doc.kind === "data")
    notes.value = summary.warnings
      .filter(({ arc, node }) => arc === undefined && node === undefined)
      .map(({ message }) => message);
  return true;
}

export function openFile(file: File): void {
  open({ file, name: file.name });
}

export function openText(text: string): void {
  open({ file: new Blob([text]), name: "Pasted network" });
}

export function openExample({ instance, view: own }: Example): void {
  replaceWork({ doc: { kind: "data", instance }, view: { ...DEFAULT_VIEW, mode: view.value.mode, ...own } }, false);
}
