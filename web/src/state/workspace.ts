// The instance at hand, how it is viewed, and undo.
import { batch, computed, signal } from "@preact/signals";
import type { Instance, Objective } from "#api/basics";
import { type Doc, newId } from "./doc.ts";
import { clearMessages } from "./messages.ts";
import { listedAs, remember, type Work } from "./recents.ts";
import { DEFAULT_VIEW, type View } from "./view.ts";

const MOST_UNDO_STEPS = 500;

/** Absent after a link that could not be read, so that nothing passes for the shared instance. */
export const work = signal<Work | undefined>(undefined);
export const doc = computed(() => work.value?.doc);
export const instance = computed(() => (doc.value?.kind === "data" ? doc.value.instance : undefined));
export const view = computed(() => work.value?.view ?? DEFAULT_VIEW);

const objectiveText = computed(() =>
  JSON.stringify({ distance: view.value.distance, k: view.value.k, fixedLower: view.value.fixedLower }),
);
/** The same object for as long as it says the same. */
export const objective = computed((): Objective => JSON.parse(objectiveText.value));

const past = signal<Work[]>([]);
const future = signal<Work[]>([]);
export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);

/** Keystrokes in one cell, or the moves of one drag, undo together. */
let openGesture: string | undefined;

function pushPast(): void {
  if (work.value) past.value = [...past.value.slice(1 - MOST_UNDO_STEPS), work.value];
  future.value = [];
}

function show(next: Work | undefined, isKept = true): void {
  clearMessages();
  work.value = next && isKept ? { ...next, id: remember(next) } : next;
}

export function endGesture(): void {
  openGesture = undefined;
}

export function changeDoc(next: Doc, gesture?: string): void {
  const current = work.value;
  if (!current) return;
  batch(() => {
    if (gesture === undefined || gesture !== openGesture) pushPast();
    openGesture = gesture;
    show({ ...current, doc: next });
  });
}

export function changeInstance(change: (old: Instance) => Instance, gesture?: string): void {
  if (instance.value) changeDoc({ kind: "data", instance: change(instance.value) }, gesture);
}

export function changeView(change: Partial<View>): void {
  if (work.value) work.value = { ...work.value, view: { ...work.value.view, ...change } };
}

/** Shows another instance. An untouched example need not be listed among the recent ones. */
export function replaceWork(next: (Omit<Work, "id"> & { id?: string }) | undefined, isKept = true): void {
  const id = next?.id ?? (next && isKept ? listedAs(next.doc) : undefined) ?? newId();
  batch(() => {
    pushPast();
    endGesture();
    show(next && { ...next, id }, isKept);
  });
}

function travel(from: typeof past, to: typeof past): void {
  const target = from.value.at(-1);
  const current = work.value;
  if (!target) return;
  batch(() => {
    from.value = from.value.slice(0, -1);
    if (current) to.value = [...to.value, current];
    endGesture();
    show({ ...target, view: current?.id === target.id ? current.view : { ...target.view, mode: view.value.mode } });
  });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);
