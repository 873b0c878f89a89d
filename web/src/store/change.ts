// What the store, its database and its journal pass between them.
import * as v from "valibot";

const STAMPED = { key: v.string(), stamp: v.number() };

/** A record as it is stored. `stamp` is its time in milliseconds, and only ever rises for one key. */
export const ENTRY = v.object({
  ...STAMPED,
  value: v.unknown(),
  /** Records of one family share parts, whose ids start with "FAMILY/". The parts go when its last record does. */
  family: v.optional(v.string()),
});

/**
 * One write, which happens whole or not at all. It leaves alone any record that is newer than the stamp that it names,
 * so replaying a change, however late, never undoes a later one.
 */
export const CHANGE = v.object({
  ...ENTRY.entries,
  /** Absent, to remove the record. */
  value: v.optional(v.unknown()),
  /** Records that this one makes needless. */
  replaces: v.optional(v.array(v.object(STAMPED))),
  /** Bulky values that never change, by id. Each is written only if it is not there yet. */
  parts: v.optional(v.record(v.string(), v.unknown())),
  /** A preference, whose loss is not worth a warning. */
  isMinor: v.optional(v.boolean()),
});

export type Entry = v.InferOutput<typeof ENTRY>;
export type Change = v.InferOutput<typeof CHANGE>;
export type Stamped = Pick<Entry, "key" | "stamp">;

/** A copy of a change in Web Storage, which is dropped once the database has the change. */
export interface Copy {
  key: string;
  text: string;
}

/** A change that an earlier page, or an earlier release, left in Web Storage. */
export interface Leftover {
  change: Change;
  copy: Copy;
}
