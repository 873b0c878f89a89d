// The schemas of a stored document. Data from storage or from a backup is validated against them before it is used.
import * as v from "valibot";
import { AMOUNT_FIELDS, type Arc, type Instance, type LoadOptions, NODE_AMOUNTS } from "#api/basics";
import type { EditStep, FileEdit, FileReading } from "./doc.ts";

const TEXT = v.optional(v.string());
const POSITION = v.fallback(v.optional(v.number()), undefined);
const NAMES = v.optional(v.array(v.string()));
const AMOUNT = v.union([v.string(), v.number()]);
const NODE = v.object({
  id: v.string(),
  x: POSITION,
  y: POSITION,
  ...v.entriesFromList(NODE_AMOUNTS, v.optional(AMOUNT)),
  ...v.entriesFromList(
    NODE_AMOUNTS.map((amount) => `${amount}Delta` as const),
    v.optional(AMOUNT),
  ),
  noThrough: v.optional(v.boolean()),
});
const ARC: v.GenericSchema<unknown, Arc> = v.object({
  from: v.string(),
  to: v.string(),
  ...v.entriesFromList(AMOUNT_FIELDS, v.optional(AMOUNT)),
  capacity: v.optional(AMOUNT, ""),
});

export const INSTANCE: v.GenericSchema<unknown, Instance> = v.object({
  format: v.optional(v.picklist(["trimf/1", "trimf/2"])),
  name: TEXT,
  source: v.string(),
  sink: v.string(),
  sources: NAMES,
  sinks: NAMES,
  nodes: v.optional(v.array(NODE)),
  arcs: v.array(ARC),
});

const spliceOf = <Item>(item: v.GenericSchema<unknown, Item>) =>
  v.optional(v.object({ at: v.number(), removed: v.number(), added: v.array(item) }));

/**
 * A schema that accepts any object. It is used for edits, options and exercises, which the C++ core validates itself.
 */
export const anyObject = <Value>() => v.custom<Value>((value) => typeof value === "object" && value !== null);

export const STEP: v.GenericSchema<unknown, EditStep> = v.union([
  v.object({
    patch: v.object({
      name: TEXT,
      source: TEXT,
      sink: TEXT,
      sources: NAMES,
      sinks: NAMES,
      nodes: spliceOf(NODE),
      arcs: spliceOf(ARC),
    }),
  }),
  v.object({ edits: v.array(anyObject<FileEdit>()) }),
]);

/**
 * The schema of the data in a document's first revision. For a small network, that is the whole instance. For a large
 * network, it is only a description. The files are stored separately.
 */
export const ORIGIN = v.union([
  v.object({ instance: INSTANCE }),
  v.object({
    name: v.string(),
    source: v.string(),
    sink: v.string(),
    arcCount: v.number(),
    // The first release that stored files named no edition of its readers.
    options: v.optional(
      v.pipe(
        anyObject<LoadOptions>(),
        v.transform((options): LoadOptions => ({ edition: 1, ...options })),
      ),
    ),
    howRead: v.optional(anyObject<FileReading>()),
    fingerprint: TEXT,
  }),
]);

/**
 * One stored revision of a network. A first revision stores the network as it was opened. A later revision stores the
 * change from its parent. Small data goes in `content`. Bulky data is stored separately, and `part` holds its key.
 */
export const STORED_REVISION = v.object({
  revision: v.string(),
  parent: TEXT,
  /** The network's id. Only a first revision has it. */
  id: TEXT,
  /** The keys under which a large network's `file` and `original` are stored. Only a first revision has them. */
  file: TEXT,
  original: TEXT,
  content: v.optional(v.unknown()),
  part: TEXT,
});

export type StoredRevision = v.InferOutput<typeof STORED_REVISION>;
