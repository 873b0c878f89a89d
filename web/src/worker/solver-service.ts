import {
  caught,
  DISTANCES,
  type Distance,
  type Edit,
  type Engine,
  failure,
  type Instance,
  type LoadOptions,
  mapped,
  type Objective,
  ok,
  type Progress,
  type Range,
  type Result,
  type RowQuery,
  type SceneQuery,
  type Summary,
  unwrap,
} from "#api/basics";
import { createEngine } from "#api/engine";
import type { ResultName, TableFormat } from "#api/exports";
import { type Analysis, type Doc, FIRST_ROWS, type FileDoc, isSmall, MOST_DRAWN, type Stage } from "../state/doc.ts";
import { bytesOf } from "./files.ts";

/** Arcs drawn of a network that is too large to draw whole. */
const NEIGHBOURHOOD = 14;

let started: Promise<Engine> | undefined;
let lastReport = 0;
/** What the page last sent, and what the module really holds. */
let wanted: Doc | undefined;
let held: Doc | undefined;
let summary: Result<Summary> = failure("invalid", "No instance is loaded.");

function onProgress(progress: Progress): void {
  if (performance.now() - lastReport < 50 && progress.done > 0) return;
  lastReport = performance.now();
  postMessage({ progress });
}

function module(): Promise<Engine> {
  started ??= createEngine({ onProgress });
  return started;
}

/** How many of the file's edits the module already holds; nothing where it has to read the file again. */
function editsHeld(doc: FileDoc): number | undefined {
  if (held?.kind !== "file" || held.id !== doc.id) return undefined;
  return JSON.stringify(doc.edits.slice(0, held.edits.length)) === JSON.stringify(held.edits)
    ? held.edits.length
    : undefined;
}

/** The engine, holding the page's instance. */
async function ready(): Promise<Engine> {
  const engine = await module();
  if (wanted && wanted !== held) {
    if (wanted.kind === "data") summary = await engine.load(wanted.instance);
    else {
      const done = editsHeld(wanted);
      if (done === undefined) summary = await engine.load(await bytesOf(wanted.file), wanted.options);
      for (const edit of wanted.edits.slice(done))
        summary = summary.ok ? mapped(engine.edit(edit), (edited) => edited.summary) : summary;
    }
    held = wanted;
  }
  unwrap(summary);
  return engine;
}

function withEngine<Args extends unknown[], Value>(work: (engine: Engine, ...args: Args) => Value | Promise<Value>) {
  return (...args: Args) => caught(async () => work(await ready(), ...args));
}

/** Cheap where the answers are remembered. Rows and scenes carry the marks of whatever this has solved. */
function solveUpTo(
  { view }: Engine,
  objective: Objective,
  stage: Stage,
): Pick<Analysis, "verdict" | "repair" | "inverse"> {
  if (stage === "read" || unwrap(summary).errorCount > 0) return {};
  const options = { ...objective, count: FIRST_ROWS };
  const verdict = unwrap(view.check(options));
  const repair = stage === "check" ? undefined : unwrap(view.repair(options));
  const hasInverse = stage === "inverse" && repair?.status === "optimal";
  return { verdict, repair, inverse: hasInverse ? unwrap(view.inverse({ ...options, afterRepair: true })) : undefined };
}

export interface Opened {
  summary: Summary;
  content: { instance: Instance } | { file: Blob };
}

export const solverService = {
  hold(doc: Doc): void {
    wanted = doc;
  },

  open: (file: Blob, options: LoadOptions, id: string) =>
    caught(async (): Promise<Opened> => {
      const engine = await module();
      const bytes = await bytesOf(file);
      held = undefined;
      summary = await engine.load(bytes, options);
      if (isSmall(unwrap(summary)))
        return { summary: unwrap(summary), content: { instance: unwrap(engine.instance()) } };
      // A copy, so that undo still works after the file on disk has changed.
      held = { kind: "file", id, name: "", file: new Blob([bytes]), options, edits: [] };
      return { summary: unwrap(summary), content: { file: held.file } };
    }),

  analyse: withEngine(
    (engine, objective: Objective, stage: Stage, compare: Distance[], around: SceneQuery["around"]): Analysis => {
      const answers = solveUpTo(engine, objective, stage);
      const known = unwrap(summary);
      const compared = DISTANCES.filter(
        (distance) => answers.repair && (distance === objective.distance || compare.includes(distance)),
      );
      const isDrawn = known.arcCount <= MOST_DRAWN;
      const focus = answers[around === "check" ? "verdict" : around] ? around : "check";
      return {
        summary: known,
        stage,
        ...answers,
        comparison: Object.fromEntries(
          compared.map((distance) => [distance, engine.view.repair({ ...objective, distance, count: 4 })]),
        ),
        rows: unwrap(engine.view.rows({ ...objective, count: FIRST_ROWS })).rows,
        scene: unwrap(
          engine.view.scene({ ...objective, around: focus, maxArcs: isDrawn ? MOST_DRAWN : NEIGHBOURHOOD }),
        ),
      };
    },
  ),

  rows: withEngine((engine, query: RowQuery, stage: Stage) => {
    solveUpTo(engine, query, stage);
    return unwrap(engine.view.rows(query));
  }),

  solution: withEngine((engine, problem: "repair" | "inverse", options: Objective & Range & { proof?: boolean }) =>
    unwrap(engine.view[problem]({ ...options, afterRepair: true })),
  ),

  edit: withEngine((engine, edit: Edit) => {
    const before = held;
    // Should memory run out half-way, the module holds nothing.
    held = undefined;
    const edited = unwrap(engine.edit(edit));
    summary = ok(edited.summary);
    if (before?.kind === "file") held = { ...before, edits: [...before.edits, edit] };
    const flow =
      edited.flow?.status === "none" ? { ...edited.flow, nodes: edited.flow.nodes.slice(0, FIRST_ROWS) } : edited.flow;
    const size = edited.flow?.status === "none" ? edited.flow.nodes.length : 0;
    return { flow, size, instance: before?.kind === "data" ? unwrap(engine.instance()) : undefined };
  }),

  write: withEngine(
    async (engine, format: Parameters<Engine["write"]>[0], objective: Objective) =>
      new Blob([unwrap(await engine.write(format, objective)) as BlobPart]),
  ),

  table: withEngine(async (engine, name: ResultName, format: TableFormat, objective: Objective) => {
    const { resultTable, formatTable } = await import("#api/exports");
    return new Blob([formatTable(resultTable(engine, name, objective), format, engine)]);
  }),
};
