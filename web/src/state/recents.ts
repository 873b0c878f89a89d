// Every instance that was opened or edited, one storage entry each, so that tabs never rewrite a shared list.
import type { Instance } from "#api/basics";
import { type Doc, newId } from "./doc.ts";
import { readStored, store, storedKeys } from "./storage.ts";
import { type View, viewFrom } from "./view.ts";

export interface Work {
  id: string;
  doc: Doc;
  view: View;
}

export interface Recent extends Work {
  savedAt: number;
  /** Too large to store, or storage failed: it lasts as long as this tab. */
  inMemory?: boolean;
}

/** The stored form. Every later release has to read it. */
export interface SavedWork {
  format: "trimf-work/1";
  id: string;
  /** New at every save. A tab overwrites only the revision that it wrote itself. */
  revision: string;
  savedAt: number;
  instance: Instance;
  view: Partial<View>;
}

const ownRevisions = new Map<string, string>();
const inMemory = new Map<string, Recent>();

export function fromSaved(saved: SavedWork | undefined): Recent | undefined {
  if (saved?.format !== "trimf-work/1" || !Array.isArray(saved.instance?.arcs)) return undefined;
  return {
    id: saved.id,
    savedAt: saved.savedAt,
    doc: { kind: "data", instance: saved.instance },
    view: viewFrom(saved.view ?? {}),
  };
}

export function toSaved({ id, view }: Work, instance: Instance): SavedWork {
  return { format: "trimf-work/1", id, revision: ownRevisions.get(id) ?? "", savedAt: Date.now(), instance, view };
}

/** After a reload, the tab goes on where it left off. */
export function claim({ id, revision }: SavedWork): void {
  ownRevisions.set(id, revision);
}

export function listRecents(): Recent[] {
  const stored = storedKeys("work:").flatMap((key) => fromSaved(readStored(key)) ?? []);
  return [...stored.filter(({ id }) => !inMemory.has(id)), ...inMemory.values()].sort((a, b) => b.savedAt - a.savedAt);
}

/** The id under which the same instance is listed already, if it is. */
export function listedAs(doc: Doc): string | undefined {
  const text = doc.kind === "data" && JSON.stringify(doc);
  return listRecents().find((recent) => recent.doc.kind === "data" && JSON.stringify(recent.doc) === text)?.id;
}

/** Returns the id that the work has from now on: a new one, where the entry is another tab's. */
export function remember(work: Work): string {
  if (work.doc.kind === "data") {
    const { instance } = work.doc;
    const existing = readStored<SavedWork>(`work:${work.id}`);
    if (existing && existing.revision !== ownRevisions.get(work.id)) {
      if (JSON.stringify(existing.instance) !== JSON.stringify(instance)) return remember({ ...work, id: newId() });
      store(`work:${work.id}`, { ...existing, savedAt: Date.now() });
      return work.id;
    }
    const saved = { ...toSaved(work, instance), revision: newId() };
    if (store(`work:${work.id}`, saved)) {
      claim(saved);
      inMemory.delete(work.id);
      return work.id;
    }
  }
  inMemory.set(work.id, { ...work, savedAt: Date.now(), inMemory: true });
  return work.id;
}

export function forget(id: string): void {
  inMemory.delete(id);
  store(`work:${id}`, undefined);
}
