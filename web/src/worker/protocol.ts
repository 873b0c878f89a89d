// The types and constants that the page and the solver's worker share.
import {
  type Distance,
  type EngineEdit,
  type Instance,
  type LoadOptions,
  type Objective,
  PROBLEMS,
  type Problem,
  type Result,
  type Row,
  type Scene,
  type Solution,
  type StoppedSearch,
  type Summary,
  type Verdict,
} from "#api/basics";
import type { SentFile } from "./files.ts";

/** The largest number of arcs for which the whole network is drawn. */
export const MAX_DRAWN_ARCS = 5000;
/**
 * A network with at most this many arcs can be edited in the Draw mode, and its whole drawing is sent with the answers.
 * For a larger network, the page requests the whole drawing separately.
 */
export const MAX_DRAW_MODE_ARCS = 80;

/** How many rows of each table the worker sends with the solutions. The rest are fetched as the user scrolls. */
export const FIRST_ROWS = 100;

export interface FileToOpen {
  file: SentFile;
  options?: LoadOptions;
  /** Further files to read with `file`, such as node tables. */
  more?: { name: string; file: SentFile }[];
}

/**
 * A network as it is sent to the worker: in full (`instance`) if it is small, or as its snapshot (`origin`) and
 * the edits made since (`steps`) if it is large. `origin` is left out if the worker already has it.
 */
export type DocMessage =
  | { revision: string; instance: Instance }
  | { origin?: FileToOpen; steps: { revision: string; edits: EngineEdit[] }[] };

/**
 * How far the worker should go. The stages are, in order: read the network, check feasibility, solve the repair
 * problem, solve the inverse problem. For a large network, the page shows each stage as soon as it is ready.
 */
export type Stage = "read" | "check" | Problem;

export const STAGES: Stage[] = ["read", "check", ...PROBLEMS];
export const LAST_STAGE = STAGES.at(-1) as Stage;

/**
 * A valid objective for requests that only read the network and solve nothing.
 *
 * Keep every field set. If the network was opened from a URL, the engine takes missing fields from that URL, whose
 * exponent k may be invalid.
 */
export const ANY_OBJECTIVE: Objective = { distance: "lk", k: 1, fixedLower: false, picks: {} };

export interface AnalysisRequest {
  objective: Objective;
  stage: Stage;
  /** Additional distances (cost measures, such as ℓ∞) to solve the repair problem with, so the user can compare. */
  compare: Distance[];
  /**
   * Which problem's solution to draw if the network is too large to draw whole. Only the arcs near that solution's cut
   * are drawn then.
   */
  around: Problem;
}

export interface Analysis extends Partial<Record<Problem, Solution>> {
  summary: Summary;
  verdict?: Verdict;
  /**
   * The ids of all edges that each solution changes. The solutions themselves list only their first FIRST_ROWS changes.
   */
  changed: Partial<Record<Problem, Uint32Array>>;
  comparison: Partial<Record<Distance, Result<Solution>>>;
  /** The first rows of the table of edges. Any added arcs follow the user's own. */
  rows: Row[];
  scene: Scene;
}

/**
 * A progress report from the search for a cheapest new flow (reroute). `soFar` includes the best flow only if that has
 * changed since the last report. `id` identifies the search, so that reports from an abandoned one can be ignored.
 */
export interface SearchProgress {
  phase: "searching";
  done: 0;
  id: number;
  soFar: StoppedSearch;
}
