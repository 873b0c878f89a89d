import { runInNewContext } from "node:vm";
import { refuse, unwrap } from "../common/result.js";
import { BACKWARD_ARROW, BACKWARD_KEY } from "../common/wording.js";
import { DEFAULT_SECONDS } from "../engine/reroute.js";
import { flowTable, moveText } from "../present/moves.js";
import type { Engine, NewFlow, Objective, RerouteOptions, Rerouting, StoppedSearch } from "../types/index.js";
import { save } from "./disk.js";
import { costText, MAX_LISTED, pathLines, sourceSideLine, tableLines } from "./report.js";
import { loadForCommand, OBJECTIVE_FLAGS } from "./solve.js";
import { printJson, printLines, progressLine } from "./terminal.js";

function secondsOf(text = `${DEFAULT_SECONDS}`): number {
  if (text === "inf") return Infinity;
  if (/^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i.test(text)) return Number(text);
  return refuse("invalid", `--time-limit takes a number of seconds, or inf, not "${text}".`);
}

/** Searches for the cheapest change to the flow, showing progress. On Ctrl+C it returns the best result so far. */
function interruptibleSearch(engine: Engine, options: RerouteOptions): Rerouting {
  let soFar: StoppedSearch = { status: "stopped", bound: "0", branches: 0, timing: { solveMs: 0, readMs: 0 } };
  const onProgress = (found: StoppedSearch) => {
    soFar = found;
    const seconds = (found.timing.solveMs / 1000).toFixed(1);
    progressLine.say(`${seconds} s: best ${found.cost ?? "none yet"}, bound ${found.bound} (Ctrl+C keeps the best)`);
  };
  try {
    // The search blocks the event loop, so a SIGINT handler could not run. node:vm's breakOnSigint can interrupt it.
    return unwrap(
      runInNewContext("run()", { run: () => engine.reroute({ ...options, onProgress }) }, { breakOnSigint: true }),
    );
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== "ERR_SCRIPT_EXECUTION_INTERRUPTED") throw error;
    return soFar;
  }
}

function flowLines({ changes, moves, hasMoreMoves, sourceSide, flowValue }: NewFlow): string[] {
  const side = sourceSideLine(sourceSide.slice(0, MAX_LISTED), sourceSide.length);
  if (changes.length === 0) return ["No change is needed: it is feasible already.", "", side];
  const sentences = hasMoreMoves ? [] : moves.map(moveText);
  if (sentences.some((text) => text.includes(BACKWARD_ARROW))) sentences.push(`(${BACKWARD_KEY})`);
  return [
    ...tableLines(flowTable(changes.slice(0, MAX_LISTED)), changes.length),
    "",
    ...sentences,
    `The flow's value becomes ${flowValue}.`,
    side,
  ];
}

function rerouteLines(objective: Objective, found: Rerouting): string[] {
  if (found.status === "impossible") {
    if (found.path.length === 0) return ["Impossible: the frozen arcs leave no flow under which a cut can be closed."];
    const title = "Impossible: every edge of this path has unlimited capacity, or stays open and is frozen:";
    return [title, ...pathLines(found.path.slice(0, MAX_LISTED), found.path.length)];
  }
  const more = `No flow costs less than ${found.bound}. A longer --time-limit searches further.`;
  if (found.cost === undefined) return ["Stopped before any flow was found.", more];
  const isOptimal = found.status === "optimal";
  const title = isOptimal ? "Least change of flow" : "Stopped. The best change of flow so far";
  return [
    `${title} ${costText(objective, found, found.changes.length)}`,
    "",
    ...flowLines(found),
    ...(isOptimal ? [] : [more]),
  ];
}

export async function reroute(args: string[]): Promise<void> {
  const flags = { ...OBJECTIVE_FLAGS, "time-limit": "string", lp: "string", json: "boolean" } as const;
  const { engine, objective, values } = await loadForCommand("reroute", args, flags);
  const timeLimit = secondsOf(values["time-limit"]);
  if (values.lp === "-") refuse("invalid", "--lp takes a file's name, since the answer goes to standard output.");
  if (values.lp) save(values.lp, unwrap(await engine.write("lp", objective)));
  const found = interruptibleSearch(engine, { ...objective, timeLimit });
  if (values.json) printJson(found);
  else printLines(rerouteLines(objective, found));
}
