// The contract between TypeScript and the C++ module: each call's name, request type and reply type. wasm/bindings
// implements it, and tests/wasm/bindings.test.js checks real replies against these types.
import type {
  Answer,
  Delimiter,
  Guess,
  Judgement,
  Mark,
  Prices,
  Recipe,
  SparseTrace,
  Task,
  TextRow,
  TracedProblem,
  WorkedSolution,
} from "../types/classroom.js";
import type {
  CheckOptions,
  EdgeId,
  Edited,
  EngineEdit,
  Instance,
  InverseOptions,
  LoadOptions,
  NewFlow,
  NodeEntry,
  NodeQuery,
  Objective,
  PathEdge,
  Problem,
  Range,
  Rerouting,
  Row,
  RowQuery,
  Scene,
  SceneQuery,
  SetFlow,
  Solution,
  SolutionQuery,
  Summary,
  TextEdit,
  TieFacts,
  TieQuery,
  Verdict,
  WeightQuery,
  WeightRow,
} from "../types/index.js";

interface Call<Request, Reply> {
  request: Request;
  reply: Reply;
}

/**
 * The keys that the "check" and "solve" requests share. If `reuse` is true, a cached result may be returned. `readMs`
 * is the time that reading the input took, which the reply repeats in its `timing`.
 */
type AnswerRequest = Range & { reuse: boolean; readMs: number };

/**
 * A progress report from the "reroute" call. `flow` is the best flow so far, and is omitted if it has not changed since
 * the last report.
 */
export type SearchProgress = Pick<Rerouting, "bound" | "boundDistance" | "branches"> & { flow?: NewFlow };

type TraceRequest = InverseOptions & { problem: TracedProblem };

interface Calls {
  /** Loads an instance from the bytes that were last passed to `Bindings.send`. `tables` locates the further tables in them. */
  load: Call<LoadOptions & { tables?: { name: string; start: number; size: number; isSheet?: boolean }[] }, Summary>;
  unload: Call<object, true>;
  /** Converts the bytes that were last passed to `Bindings.send` to UTF-8. `Bindings.written` then returns the text. */
  decode: Call<object, { isUnicode: boolean }>;
  instance: Call<{ expanded?: boolean }, Instance>;
  /** Writes the instance as a file, which `Bindings.written` then returns. */
  write: Call<Objective & { format: "json" | "csv" | "dimacs" }, true>;
  /**
   * Writes a snapshot of the instance, which `Bindings.written` then returns. It includes the core's warnings from
   * reading the file, after the given `warnings`.
   */
  snapshot: Call<{ warnings: string[] }, true>;
  /** Writes the flow as a column of a snapshot, which `Bindings.written` then returns. */
  packedFlow: Call<object, true>;
  csvCells: Call<{ texts: string[] }, string[]>;
  /** Makes an edit. For "setFlow", the packed flow is the bytes that were last passed to `Bindings.send`. */
  edit: Call<Exclude<EngineEdit, SetFlow> | Pick<SetFlow, "kind">, Edited>;
  editTexts: Call<{ edits: TextEdit[] }, Summary>;
  /** Validates an objective without solving. */
  objective: Call<Objective, true>;
  check: Call<CheckOptions & AnswerRequest, Verdict>;
  solve: Call<SolutionQuery & AnswerRequest & { problem: Problem }, Solution>;
  ties: Call<TieQuery & { problem: Problem }, TieFacts>;
  weights: Call<WeightQuery & { problem: Problem }, { total: number; items: WeightRow[] }>;
  changedEdges: Call<InverseOptions & { problem: Problem }, EdgeId[]>;
  /**
   * Searches for the cheapest change of flow that makes the inverse problem feasible. `listener` receives each
   * `SearchProgress` as JSON, and returns whether to continue. It must not throw.
   */
  reroute: Call<
    Objective & { timeLimit: number; listener: (progress: Uint8Array) => boolean },
    SearchProgress & { status: Rerouting["status"]; path: PathEdge[] }
  >;
  /** Writes the problem that "reroute" solves as an LP file for other solvers. `Bindings.written` returns the file. */
  model: Call<Objective, true>;
  /** Returns a page of the arc table. The rows are filtered and sorted again only when `selectionKey` changes. */
  rows: Call<RowQuery & { selectionKey: string }, { total: number; rows: Row[] }>;
  nodeRows: Call<NodeQuery, { total: number; items: NodeEntry[] }>;
  scene: Call<SceneQuery, Scene>;
  trace: Call<TraceRequest, SparseTrace>;
  /** Marks a student's answer to the question asked at one step of an algorithm's trace. `step` counts from 0. */
  guess: Call<TraceRequest & { step: number; guess: Guess }, Judgement>;
  code: Call<Recipe, string>;
  generate: Call<{ code: string }, Task & { code: string; level: number; instance: Instance }>;
  /**
   * Returns a copy of the loaded network with its numbers changed at random, using `variant` as the seed. Returns null
   * if it finds no numbers that make a usable exercise.
   */
  vary: Call<Task & { variant: number }, Instance | null>;
  prompt: Call<Task, string>;
  mark: Call<Task & { answer: Answer }, Mark>;
  hints: Call<Task, string[]>;
  prices: Call<Task, Prices>;
  worked: Call<Task, WorkedSolution>;
  split: Call<{ text: string; delimiter: Delimiter }, TextRow[]>;
}

export type CallName = keyof Calls;
export type RequestOf<Name extends CallName> = Calls[Name]["request"];
export type ReplyOf<Name extends CallName> = Calls[Name]["reply"];
