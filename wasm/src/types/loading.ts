import type { Distance, Objective } from "./answers.js";
import type { AmountField, Field, Instance, NodeField } from "./instance.js";
import type { Choices, Reading, TableField } from "./reading.js";
import type { Diagnostic } from "./result.js";

/** What `load` accepts: an instance object, the text or bytes of a file, or a Trimf URL that encodes an instance. */
export type Input = Instance | (Omit<Instance, "source" | "sink"> & Partial<Instance>) | string | Uint8Array;

/** A file's name, which messages use, and its text or bytes. */
export interface NamedFile<Content = string | Uint8Array> {
  name: string;
  content: Content;
}

/** Options that say how to read an input. */
export interface LoadOptions extends Choices {
  /**
   * Further files to read with the input, such as node tables and a flow table. Their content tells what each holds, so
   * the arcs may also be in one of these.
   */
  files?: NamedFile[];
  /** The input's name, for messages. It is used only together with `files`. */
  fileName?: string;
  /** The name of the source, or the names of several. This option and `sink` override what the file says. */
  source?: string | string[];
  sink?: string | string[];
  /**
   * Says what each column of a table holds, in place of a header row: for example, `["from", "to", "capacity"]`. A
   * column that is given as `null` is ignored.
   */
  columns?: (Field | null)[];
  /** The number of rows above the first arc, not counting empty rows and comments. Use it together with `columns`. */
  skipRows?: number;
  /**
   * Maps a field to the column heading or graph attribute that holds it. `null` means that the file does not have the
   * field.
   */
  headings?: Partial<Record<Field, string | null>>;
  /**
   * Says what the columns of node tables and flow tables hold, and the attributes of nodes, by their headings. For
   * example: `{ "MW Load": "demand" }`. A key such as `"loads.csv:MW"` applies to that file alone.
   */
  tableColumns?: Record<string, TableField>;
  /** The name of the workbook sheet to read. The default is the first visible sheet that holds a network. */
  sheet?: string;
  /**
   * Reads the arcs and names that a version of the readers from release 1.1 or earlier read, faults included. Use it
   * only to replay edits that were saved with that version, since edits name arcs by index. By default, today's readers
   * are used, and they may improve in any release.
   */
  edition?: 1 | 2 | 3;
}

export type FileFormat =
  | "json"
  | "node-link"
  | "table"
  | "dimacs"
  | "graphml"
  | "xlsx"
  | "link"
  | "ods"
  | "gml"
  | "dot"
  | "edge-list"
  | "tntp"
  | "records"
  | "cytoscape"
  | "snapshot";

/** The objective that a Trimf URL stores with its instance. A setting that the URL omits gets its default value. */
export interface LinkObjective {
  distance: Distance;
  k: string;
  fixedLower: boolean;
  /**
   * The answer to return for each problem if several are optimal. It is absent if the URL does not say. It stops
   * applying once the objective or the instance changes.
   */
  picks?: Objective["picks"];
}

/** The sources or the sinks of an instance. */
export interface Terminals {
  /** The names of the first 1,000. `count` is the total. */
  names: string[];
  count: number;
  /** False if they are not given by name, but are the nodes that have a supply or a demand. */
  areNamed: boolean;
}

/** Describes an instance that has node data or several terminals, and is therefore expanded before it is solved. */
export interface NodeDataSummary {
  /** The fields that some node has. */
  fields: NodeField[];
  addedArcCount: number;
  sources: Terminals;
  sinks: Terminals;
}

/** Counts the errors that a new flow would mend. */
export interface FlowFaults {
  /** The flows that break a bound, and how many of those are negative. */
  outOfBounds: number;
  negative: number;
  /** The nodes at which flow is not conserved, among the `checkedNodes` that carry flow and must conserve it. */
  unbalanced: number;
  checkedNodes: number;
}

/**
 * Describes the loaded instance. An instance with errors is a draft: it can be shown, edited and written, but not
 * solved.
 */
export interface Summary {
  format: FileFormat;
  reading: Reading;
  name: string;
  /**
   * The name of the source node. It is empty if `nodeData` gives the sources instead. It is also empty if the file
   * identifies none, and `errors` then reports that.
   */
  source: string;
  sink: string;
  arcCount: number;
  nodeCount: number;
  nodeData?: NodeDataSummary;
  /** The first 50 validation errors. `errorCount` is the total. */
  errors: Diagnostic[];
  errorCount: number;
  /** Present if some of the errors are about a flow that breaks its bounds or is not conserved. */
  flowFaults?: FlowFaults;
  warnings: Diagnostic[];
  warningCount: number;
  /** The fields that no arc in the file has, and that therefore take their default values. */
  defaulted: AmountField[];
  /**
   * A sentence that tells the user which default values are used. It is present if the file gives no flow, or no
   * allowances (`delta` and `beta`).
   */
  defaultsNotice?: string;
  /** The value of the given flow: the net flow out of the source. It is absent if the instance has errors. */
  flowValue?: string;
  /**
   * The objective encoded in the input, if the input was a Trimf URL. Until the next load, a call that omits an option
   * such as `distance` or `k` uses the value given here.
   */
  objective?: LinkObjective;
}

/** A progress report from a long call. */
export interface Progress {
  phase: "reading" | "solving" | "proving" | "comparing" | "ranging";
  /** The fraction of the phase that is done, from 0 to 1. While solving, it is an estimate. */
  done: number;
}
