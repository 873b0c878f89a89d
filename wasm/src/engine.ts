import { instanceLink } from "./formats/link.js";
import { withBase } from "./formats/packing.js";
import { load } from "./load.js";
import { caught, mapped, unwrap } from "./result.js";
import type { Seam } from "./seam.js";
import type {
  CheckOptions,
  Engine,
  InverseOptions,
  Problem,
  Range,
  Result,
  Solution,
  Summary,
  Verdict,
} from "./types/index.js";

/** The API over a module. The classroom's module is the solver's with more calls, so this serves both. */
export function engineOn(seam: Seam): Engine {
  let readMs = 0;
  /** What reading added to the core's own summary, which an edit's summary needs too. */
  let complete = (summary: Summary) => summary;

  const timed = <Answer extends { timing: { solveMs: number } }>(result: Result<Answer>) =>
    mapped(result, (answer) => ({ ...answer, timing: { ...answer.timing, readMs } }));
  const answers = (fixed: Range & { reuse: boolean }) => {
    const solver =
      (problem: Problem) =>
      (options: InverseOptions = {}): Result<Solution> =>
        timed(seam.call("solve", { ...options, ...fixed, problem }));
    return {
      check: (options: CheckOptions = {}): Result<Verdict> => timed(seam.call("check", { ...options, ...fixed })),
      repair: solver("repair"),
      inverse: solver("inverse"),
    };
  };
  const instance = () => seam.call("instance", {});

  return {
    ...answers({ reuse: false, offset: undefined, count: undefined }),
    instance,
    load: (input, options = {}) =>
      caught(async () => {
        const start = performance.now();
        const loaded = await load(seam, input, options);
        readMs = performance.now() - start;
        complete = loaded.complete;
        return complete(loaded.summary);
      }),
    edit: (edit) => mapped(seam.call("edit", edit), (edited) => ({ ...edited, summary: complete(edited.summary) })),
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
