import { instanceLink } from "./formats/link.js";
import { withBase } from "./formats/packing.js";
import { load } from "./load.js";
import { caught, mapped, unwrap } from "./result.js";
import type { Seam } from "./seam.js";
import type { Edited, Engine, Instance, Result, Solution, Summary, Timing, Verdict } from "./types/index.js";

/** The API over a module. The classroom's module is the solver's with more calls, so this serves both. */
export function engineOn(seam: Seam): Engine {
  let readMs = 0;
  /** What reading added to the core's own summary, which an edit's summary needs too. */
  let complete = (summary: Summary) => summary;

  function timed<Answer extends { timing: Timing }>(name: string, request: object): Result<Answer> {
    return mapped(seam.call<Answer>(name, request), (answer) => ({ ...answer, timing: { ...answer.timing, readMs } }));
  }
  const answers = (fixed: object) => ({
    check: (options = {}) => timed<Verdict>("check", { ...options, ...fixed }),
    repair: (options = {}) => timed<Solution>("solve", { ...options, ...fixed, problem: "repair" }),
    inverse: (options = {}) => timed<Solution>("solve", { ...options, ...fixed, problem: "inverse" }),
  });
  const instance = () => seam.call<Instance>("instance");

  return {
    ...answers({ reuse: false, offset: null, count: null }),
    instance,
    load: (input, options = {}) =>
      caught(async () => {
        const start = performance.now();
        const loaded = await load(seam, input, options);
        readMs = performance.now() - start;
        complete = loaded.complete;
        return complete(loaded.summary);
      }),
    edit: (edit) =>
      mapped(seam.call<Edited>("edit", edit), (edited) => ({ ...edited, summary: complete(edited.summary) })),
    write: (format, objective) =>
      caught(async () => {
        if (format === "xlsx") return (await import("./formats/xlsx-writer.js")).toWorkbook(unwrap(instance()));
        unwrap(seam.call("write", { ...objective, format }));
        return seam.written();
      }),
    link: ({ base, ...objective } = {}) =>
      caught(async () => {
        unwrap(seam.call("objective", objective));
        return withBase(base, await instanceLink(unwrap(instance()), objective));
      }),
    view: {
      ...answers({ reuse: true }),
      rows: ({ offset, count, ...selection } = {}) =>
        seam.call("rows", { ...selection, offset, count, selectionKey: JSON.stringify(selection) }),
      scene: (query) => seam.call("scene", query),
    },
    guard: (texts) => seam.call("guard", { texts }),
    memoryBytes: seam.memoryBytes,
  };
}
