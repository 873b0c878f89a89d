// The worker service that solves networks. The page first selects a network with `setDocument`, and then calls the
// other methods on it, one at a time.
import {
  caught,
  DISTANCES,
  type Engine,
  type EngineEdit,
  FOLLOWS_REPAIR,
  type InverseOptions,
  type NodeQuery,
  type Objective,
  PROBLEMS,
  type Problem,
  type Progress,
  type Range,
  type RerouteOptions,
  type RowQuery,
  type StoppedSearch,
  type Summary,
  type Table,
  type TieQuery,
  underDistance,
  unwrap,
  type WeightQuery,
} from "#api/basics";
import type { ResultName, TableFormat } from "#api/exports";
import { isSmall } from "../document/doc.ts";
import { EngineSync } from "./engine-sync.ts";
import { bytesOf, hasBytes, type SentFile } from "./files.ts";
import {
  type Analysis,
  type AnalysisRequest,
  type DocMessage,
  FIRST_ROWS,
  type FileToOpen,
  MAX_DRAW_MODE_ARCS,
  MAX_DRAWN_ARCS,
  type SearchProgress,
  STAGES,
  type Stage,
} from "./protocol.ts";

/** If a network is too large to draw whole, this many arcs near the solution's cut are drawn. */
const NEIGHBOURHOOD_ARCS = 14;

/**
 * Runs the feasibility check, the repair and the inverse problem in that order, and stops after `stage`. Returns their
 * results. The engine caches the results, so a repeated call is cheap. The engine also shows them in any table rows and
 * drawings that it produces afterwards.
 */
function solveUpTo({ view }: Engine, summary: Summary, objective: Objective, stage: Stage) {
  const answers: Pick<Analysis, "verdict" | Problem> = {};
  if (stage === "read" || summary.errorCount > 0) return answers;
  const options = { ...objective, afterRepair: true, count: FIRST_ROWS };
  answers.verdict = unwrap(view.check(options));
  for (const problem of PROBLEMS.filter((each) => STAGES.indexOf(each) <= STAGES.indexOf(stage))) {
    if (!FOLLOWS_REPAIR[problem] || answers.repair?.status === "optimal")
      answers[problem] = unwrap(view[problem](options));
  }
  return answers;
}

function analyse(engine: Engine, summary: Summary, { objective, stage, compare, around }: AnalysisRequest): Analysis {
  const { view } = engine;
  const answers = solveUpTo(engine, summary, objective, stage);
  const changed = PROBLEMS.filter((problem) => answers[problem]).map((problem) => [
    problem,
    Uint32Array.from(unwrap(view.changedEdges(problem, { ...objective, afterRepair: true }))),
  ]);
  const compared = DISTANCES.filter(
    (each) => answers.repair && (each === objective.distance || compare.includes(each)),
  );
  const maxArcs = summary.arcCount <= MAX_DRAW_MODE_ARCS ? MAX_DRAW_MODE_ARCS : NEIGHBOURHOOD_ARCS;
  const scene = unwrap(view.scene({ ...objective, around: answers[around] ? around : "check", maxArcs }));
  return {
    summary,
    ...answers,
    changed: Object.fromEntries(changed),
    comparison: Object.fromEntries(
      compared.map((distance) => [distance, view.repair({ ...underDistance(objective, distance), count: 4 })]),
    ),
    // If the drawing's data (`scene`) already has a row for every arc, reuse its array, so the rows are sent only once.
    rows:
      scene.rows.length === summary.arcCount && !summary.nodeData
        ? scene.rows
        : unwrap(view.rows({ ...objective, withAdded: true, count: FIRST_ROWS })).rows,
    scene,
  };
}

export function createSolverService(onProgress: (progress: Progress | SearchProgress) => void) {
  const engineSync = new EngineSync(onProgress);
  /**
   * Wraps `work` as a method that the page can call. The method first loads the network selected by `setDocument`, and
   * returns errors as a Result.
   */
  const withDocument =
    <Args extends unknown[], Value>(
      work: (engine: Engine, summary: Summary, ...args: Args) => Value | Promise<Value>,
    ) =>
    (...args: Args) =>
      caught(async () => {
        const { engine, summary } = await engineSync.ready();
        return work(engine, summary, ...args);
      });
  const write = withDocument(async (engine, _, format: Parameters<Engine["write"]>[0], objective: Objective) =>
    unwrap(await engine.write(format, objective)),
  );

  return {
    warmUp: () => caught(() => engineSync.module().then(() => true)),

    setDocument: (message: DocMessage) => engineSync.setDocument(message),

    /**
     * Reads a network from a file. Returns its summary, and more depending on its size:
     * - A small network is returned in full, as `instance`.
     * - A large network stays loaded in the worker, with `revision` as its id. Its snapshot and a copy of its
     *   file are returned for storing.
     * - If the snapshot is identical to `stored.file`, the id is `stored.revision`, and nothing is returned for storing.
     */
    open: ({ file, options, more = [] }: FileToOpen, revision: string, stored?: { file: SentFile; revision: string }) =>
      caught(async () => {
        // Load the WebAssembly module and read the file in parallel.
        const [bytes, engine] = await Promise.all([bytesOf(file), engineSync.module()]);
        engineSync.loaded = undefined;
        const files = await Promise.all(
          more.map(async (each) => ({ name: each.name, content: await bytesOf(each.file) })),
        );
        const summary = unwrap(await engine.load(bytes, { ...options, files }));
        if (isSmall(summary)) return { summary, instance: unwrap(engine.instance()) };
        const snapshot = unwrap(engine.snapshot());
        const isStored = stored !== undefined && (await hasBytes(stored.file, snapshot));
        engineSync.loaded = { revision: isStored ? stored.revision : revision, summary };
        if (isStored) return { summary };
        const toSend = (each: Uint8Array<ArrayBuffer>) => (file instanceof Blob ? new Blob([each]) : each);
        // The file is copied because the user's Blob becomes unreadable if the file on disk changes. One of
        // several files is not kept, since it could not be read again alone.
        return {
          summary,
          toStore: { snapshot: toSend(snapshot), original: more.length > 0 ? undefined : toSend(bytes) },
        };
      }),

    snapshot: withDocument((engine) => unwrap(engine.snapshot())),

    analyse: withDocument(analyse),

    rows: withDocument((engine, summary, query: RowQuery, stage: Stage) => {
      solveUpTo(engine, summary, query, stage);
      return unwrap(engine.view.rows(query));
    }),

    nodeRows: withDocument((engine, _, query: NodeQuery) => unwrap(engine.view.nodeRows(query))),

    wholeScene: withDocument((engine, summary, objective: Objective, stage: Stage) => {
      solveUpTo(engine, summary, objective, stage);
      return unwrap(engine.view.scene({ ...objective, around: "check", maxArcs: MAX_DRAWN_ARCS }));
    }),

    solution: withDocument((engine, _, problem: Problem, options: InverseOptions & Range) =>
      unwrap(engine.view[problem]({ ...options, afterRepair: true })),
    ),

    ties: withDocument((engine, _, problem: Problem, query: TieQuery) =>
      unwrap(engine.view.ties(problem, { ...query, afterRepair: true })),
    ),

    weights: withDocument((engine, _, problem: Problem, query: WeightQuery) =>
      unwrap(engine.view.weights(problem, { ...query, afterRepair: true })),
    ),

    /**
     * Applies an edit that the engine must compute, such as finding a flow. If the network is small, the result is
     * returned as `instance`. If it is large, the result stays loaded in the worker, with `revision` as its id, and
     * `toStore` is the edit that repeats it. For a flow that was found, that edit holds the flow itself, so that what
     * is stored does not depend on which of several flows the solver finds.
     */
    edit: withDocument((engine, _, edit: EngineEdit, revision: string, isSmallDoc: boolean) => {
      const { summary, flow } = unwrap(engine.edit(edit));
      if (!flow || flow.status === "found") engineSync.loaded = isSmallDoc ? undefined : { revision, summary };
      const hasNoFlow = flow?.status === "none";
      return {
        flow: hasNoFlow ? { ...flow, nodes: flow.nodes.slice(0, FIRST_ROWS) } : flow,
        nodeCount: hasNoFlow ? flow.nodes.length : 0,
        instance: isSmallDoc ? unwrap(engine.instance()) : undefined,
        toStore: !isSmallDoc && flow?.status === "found" ? unwrap(engine.flowEdit()) : edit,
      };
    }),

    reroute: withDocument((engine, _, options: RerouteOptions, id: number) => {
      let sent: unknown;
      const report = (all: StoppedSearch) => {
        const { status, bound, boundDistance, branches, timing, changes } = all;
        const soFar = changes === sent ? { status, bound, boundDistance, branches, timing } : all;
        onProgress({ phase: "searching", done: 0, id, soFar });
        sent = changes;
      };
      return unwrap(engine.reroute({ ...options, onProgress: report }));
    }),

    /** Returns the problem of finding a cheapest new flow (reroute) as an LP file, for an external solver. */
    model: (objective: Objective) => write("lp", objective),

    /** Converts a table that the page supplies to a format such as CSV. */
    formatted: withDocument(async (engine, _, table: Table, format: TableFormat) =>
      (await import("#api/exports")).formatTable(table, format, engine),
    ),

    write,

    /** Builds the table of results called `name` for the loaded network, and converts it to a format such as CSV. */
    table: withDocument(async (engine, _, name: ResultName, format: TableFormat, objective: Objective) => {
      const { resultTable, formatTable } = await import("#api/exports");
      return formatTable(resultTable(engine, name, objective), format, engine);
    }),
  };
}

export type SolverService = ReturnType<typeof createSolverService>;
