import type { Field, NodeField } from "./instance.js";
import type { Ambiguity } from "./reading.js";

/**
 * An error or a warning. `message` is a full sentence that says what is wrong and where. The other keys repeat the
 * location in a form that a program can use.
 */
export interface Diagnostic {
  message: string;
  arc?: number;
  /**
   * The name of the input that is at fault: a field of an arc or of a node, or an option. The value `"module"` never occurs. It is
   * in the type only for backward compatibility.
   */
  field?: Field | NodeField | "nodes" | "source" | "sink" | "k" | "picks" | "module";
  node?: string;
  line?: number;
  /** The name of the node table or flow table that `line` is in. It is absent for the file that holds the arcs. */
  file?: string;
}

/** The result of a call that failed. */
export interface Failure {
  ok: false;
  /**
   * The cause of the failure. `unreadable`: the file is damaged, or of no known format. `ambiguous`: the file can be
   * read in several ways, which `ambiguity` describes. `limit`: a documented limit is exceeded. `invalid`: the instance
   * or the request breaks a rule. `memory`: memory ran out.
   */
  kind: "unreadable" | "ambiguous" | "limit" | "invalid" | "memory";
  /** The first 50 errors. `errorCount` is the total. */
  errors: Diagnostic[];
  errorCount: number;
  ambiguity?: Ambiguity;
}

/** What every call returns: a value, or a failure that explains what was wrong. Bad input never throws. */
export type Result<Value> = { ok: true; value: Value } | Failure;
