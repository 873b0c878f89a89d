// What teachers and students keep: sets, hand-ins, attempts, and the forms as they were last filled in.
import * as v from "valibot";
import { DISTANCES, digest, SIDES } from "#api/basics";
import { type Delivery, type ExerciseSet, KINDS } from "#api/classroom";
import { newId } from "../document/doc.ts";
import { type Kept, Records } from "../store/records.ts";
import type { Store } from "../store/store.ts";
import { PACKED_SET, packSet, unpackSet } from "./packed-set.ts";

const EDGE = { arc: v.number(), side: v.picklist(SIDES) };
const ANSWER = v.object({
  claim: v.optional(v.boolean()),
  edges: v.optional(v.array(v.object(EDGE))),
  nodes: v.optional(v.array(v.string())),
  values: v.optional(v.array(v.object({ ...EDGE, value: v.string() }))),
});
const ATTEMPT = v.object({ answer: ANSWER, hintsShown: v.number(), isSolved: v.boolean() });
const RECIPE = v.object({
  kind: v.picklist(KINDS),
  distance: v.optional(v.picklist(DISTANCES)),
  k: v.optional(v.union([v.string(), v.number()])),
  level: v.number(),
  seed: v.number(),
});
const PLAN = v.object({
  ...RECIPE.entries,
  ...v.entriesFromList(["seedText", "countText", "title", "instructions", "classList"], v.string()),
  help: v.boolean(),
  isOwn: v.boolean(),
});

export type Attempt = v.InferOutput<typeof ATTEMPT>;

export const SET_PREFIX = "set:";
export const HAND_IN_PREFIX = "hand-in:";

export class Classwork {
  /** By exercise id and student. */
  readonly attempts;
  /** Which exercise of a sheet is open, by the id of its first. */
  readonly places;
  readonly recipe;
  readonly plan;
  readonly student;
  /** The key of the set that was last chosen. */
  readonly teaching;
  /** The address of a hosted copy, for links made from a file. */
  readonly base;
  private readonly packedSets;
  private readonly handIns;

  constructor(private readonly store: Store) {
    this.attempts = new Records(store, "attempt1:", v.partial(ATTEMPT));
    this.places = new Records(store, "place:", v.object({ at: v.number() }), { isMinor: true });
    this.recipe = new Records(store, "recipe", v.partial(RECIPE), { isMinor: true });
    this.plan = new Records(store, "plan", v.partial(PLAN));
    this.student = new Records(store, "student", v.object({ name: v.string() }), { isMinor: true });
    this.teaching = new Records(store, "teaching", v.object({ id: v.string() }), { isMinor: true });
    this.base = new Records(store, "base", v.object({ address: v.string() }), { isMinor: true });
    this.packedSets = new Records(store, SET_PREFIX, PACKED_SET);
    this.handIns = new Records(store, HAND_IN_PREFIX, v.object({ name: v.string(), text: v.string() }));
  }

  /** Oldest first. */
  sets(): Kept<ExerciseSet>[] {
    return this.packedSets.list().map((kept) => ({ ...kept, value: unpackSet(kept.value) }));
  }

  /** Returns its key, which is a digest of it, so that a set that is opened again finds its hand-ins. */
  addSet(set: ExerciseSet): string {
    const id = digest(JSON.stringify(set)).toString(36);
    if (!this.packedSets.get(id)) this.packedSets.put(id, packSet(set));
    return this.packedSets.keyOf(id);
  }

  /** In the order of their arrival. */
  handedIn(setKey: string): Kept<Delivery>[] {
    return this.handIns.list(`${setKey}:`);
  }

  handIn(setKey: string, delivery: Delivery): void {
    const isKnown = this.handedIn(setKey).some(
      ({ value }) => value.name === delivery.name && value.text === delivery.text,
    );
    if (!isKnown) this.handIns.put(`${setKey}:${newId()}`, delivery);
  }

  /** Only those given, so that one that another tab has just added stays. */
  removeHandIns(handIns: Kept<Delivery>[]): void {
    for (const { key } of handIns) this.store.remove(key);
  }
}
