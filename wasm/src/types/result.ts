import type { Field } from "./instance.js";

/** An error or a warning. `message` is a whole sentence that names the place; the other keys locate it for a program. */
export interface Diagnostic {
  message: string;
  arc?: number;
  field?: Field | "source" | "sink" | "k";
  node?: string;
  line?: number;
}

/** What a table leaves open. Load it again with `decimal`, or with `columns` and `skipRows`. */
export interface Ambiguity {
  about: "decimal" | "columns";
  /** The table's first rows that hold anything. */
  preview: string[][];
  /** The best guess for each column of the preview. */
  columns: (Field | null)[];
  /** The best guess for how many rows of the preview stand above the first arc. */
  skipRows: number;
  /** For `decimal`: a number that can be read both ways. */
  example?: string;
}

export interface Failure {
  ok: false;
  /**
   * `unreadable`: not a file of any known format, or a damaged one. `ambiguous`: see `ambiguity`.
   * `limit`: past a stated limit. `invalid`: the instance or the request breaks a rule. `memory`: memory ran out.
   */
  kind: "unreadable" | "ambiguous" | "limit" | "invalid" | "memory";
  /** The first 50. */
  errors: Diagnostic[];
  errorCount: number;
  ambiguity?: Ambiguity;
}

export type Result<Value> = { ok: true; value: Value } | Failure;
