import type { CheckOptions, InverseOptions, Objective, Problem, Solution, SolveOptions, Verdict } from "./answers.js";
import type { Edit, Edited } from "./editing.js";
import type { Instance } from "./instance.js";
import type { Input, LoadOptions, NamedFile, Progress, Summary } from "./loading.js";
import type { RerouteOptions, Rerouting } from "./rerouting.js";
import type { Result } from "./result.js";
import type { UnreadFile } from "./unread-file.js";
import type { EdgeId, Views } from "./views.js";

export interface TrimfOptions {
  /** The bytes of the WebAssembly module. Pass them if the module cannot be fetched from beside the script. */
  wasm?: Uint8Array;
  /** Receives progress reports during long calls. */
  onProgress?: (progress: Progress) => void;
}

/** A solver that holds one instance at a time. Every result is plain data, and nothing has to be freed. */
export interface Trimf {
  /**
   * Loads an instance, replacing the previous one. If loading fails, no instance is left loaded, so the previous one
   * cannot be solved by mistake. If calls overlap, each returns its own summary, and the last one called stays loaded.
   */
  load(input: Input, options?: LoadOptions): Promise<Result<Summary>>;
  /** Decides whether the flow can be made maximum by moving each bound at most by its allowance, `delta` or `beta`. */
  check(options?: CheckOptions): Result<Verdict>;
  /** Finds the cheapest way to widen the allowances (how far each bound may move) so that `check` reports feasible. */
  repair(options?: SolveOptions): Result<Solution>;
  /** Finds the cheapest new bounds, within the allowances, under which the flow is maximum. */
  inverse(options?: InverseOptions): Result<Solution>;
  /**
   * Searches for the cheapest change to the flow that makes the inverse problem feasible. The call is synchronous: it
   * returns when the search ends or is stopped.
   */
  reroute(options?: RerouteOptions): Result<Rerouting>;
  /** Changes the loaded instance. A failed edit changes nothing. */
  edit(edit: Edit): Result<Edited>;
  /** Returns the loaded instance as an object. Its amounts are strings, and an invalid one keeps its original text. */
  instance(): Result<Instance>;
  /**
   * Returns the instance as the bytes of a file. The formats `dimacs` and `lp` are meant for other solvers, and depend
   * on `objective`:
   * - `dimacs` is a maximum flow problem. Its minimum cut gives the answer to `repair`.
   * - `lp` is an optimisation model of the problem that `reroute` solves.
   */
  write(
    format: "json" | "csv" | "xlsx" | "dimacs" | "dot" | "lp",
    objective?: Objective,
  ): Promise<Result<Uint8Array<ArrayBuffer>>>;
  /**
   * Returns a link that opens the instance on the page at the URL `base`. Without `base`, it returns only the "#…"
   * fragment.
   */
  link(options?: Objective & { base?: string }): Promise<Result<string>>;
}

/**
 * An edit that writes already computed answers into the instance: the wider allowances of a repair, the new bounds of
 * the inverse problem, or both. For each problem, `changes` lists the edges to change.
 */
export interface ApplyChanges {
  kind: "applyChanges";
  changes: Partial<Record<Problem, EdgeId[]>>;
}

/** An edit that gives every arc a flow that was computed earlier. Only the flow is stored, not how it was found. */
export interface SetFlow {
  kind: "setFlow";
  /** The flow as a column of a snapshot, in base64url. */
  packed: string;
}

export type EngineEdit = Edit | ApplyChanges | SetFlow;

/**
 * An edit that needs no arithmetic. It sets a cell's text, adds or deletes an arc, or chooses the source and the sink.
 */
export type TextEdit = Extract<Edit, { kind: "setCell" | "setNodeCell" | "addArc" | "deleteArc" | "setTerminals" }>;

/**
 * Receives a chunk of UTF-8 text that ends on a character boundary. The bytes are valid only during the call. The
 * callback must not throw.
 */
export type ChunkConsumer = (piece: Uint8Array) => void;

export type EngineLoadOptions = Omit<LoadOptions, "files"> & { files?: NamedFile<string | Uint8Array | UnreadFile>[] };

/**
 * Extends the public API, `Trimf`, with internal methods. The web page, the command-line tool and the benchmark use
 * them. They may change between releases.
 */
export interface Engine extends Trimf {
  view: Views;
  load(input: Input | UnreadFile, options?: EngineLoadOptions): Promise<Result<Summary>>;
  edit(edit: EngineEdit): Result<Edited>;
  /**
   * Applies several edits, and validates the instance only after the last one. A later edit may therefore correct an
   * earlier one. If the call fails, the instance is unloaded.
   */
  editTexts(edits: TextEdit[]): Result<Summary>;
  /** Like `instance`, but with the node data expanded into arcs and nodes. An instance that has any must be valid. */
  expandedInstance(): Result<Instance>;
  /** Returns a compact copy of the loaded instance and of its file's warnings. `load` accepts it. */
  snapshot(): Result<Uint8Array<ArrayBuffer>>;
  /** Returns an edit that would restore the loaded instance's present flow. */
  flowEdit(): Result<SetFlow>;
  /**
   * Solves a problem, and passes the answer as JSON to the callback `take`. The JSON comes in chunks, so that there is
   * no limit on its size.
   */
  writeAnswer(question: "check" | Problem, options: InverseOptions, take: ChunkConsumer): Result<true>;
  /**
   * Returns each text escaped as a CSV cell that a spreadsheet will not split, run as a formula or convert to another
   * type.
   */
  csvCells(texts: string[]): Result<string[]>;
  /** Returns the size of the WebAssembly memory. That memory never shrinks, so this is also its peak size. */
  memoryBytes(): number;
  /** Returns the number of bytes that are currently allocated in the WebAssembly memory. */
  bytesInUse(): number;
}
