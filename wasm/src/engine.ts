import { instanceLink } from "./formats/link.js";
import { withBase } from "./formats/packing.js";
import { bytesOf, load } from "./load.js";
import { forEachProblem } from "./problems.js";
import { caught, mapped, unwrap } from "./result.js";
import type { Seam } from "./seam.js";
import type {
  CheckOptions,
  Engine,
  Input,
  InverseOptions,
  LoadOptions,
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
      ...forEachProblem(solver),
    };
  };
  const instance = () => seam.call("instance", {});

  let loadsAsked = 0;
  let earlierLoads: Promise<unknown> = Promise.resolve();
  /** Loads run in the order of their calls, and only the last one leaves an instance to be asked about. */
  async function loadInTurn(input: Input, options: LoadOptions = {}): Promise<Result<Summary>> {
    seam.call("unload", {});
    const turn = ++loadsAsked;
    const bytes = bytesOf(input);
    const read = async () => {
      const start = performance.now();
      const loaded = await load(seam, bytes, options);
      readMs = performance.now() - start;
      complete = loaded.complete;
      if (turn !== loadsAsked) seam.call("unload", {});
      return complete(loaded.summary);
    };
    const result = earlierLoads.then(() => caught(read));
    earlierLoads = result.catch(() => {});
    return result;
  }

  return {
    ...answers({ reuse: false, offset: undefined, count: undefined }),
    instance,
    load: loadInTurn,
    edit: (edit) => mapped(seam.call("edit", edit), (edited) => ({ ...edited, summary: complete(edited.summary) })),
    write: (format, objective) =>
      caught(async () => {
        if (format === "xlsx") {
          // Taken before the import, during which another instance may be loaded.
          const data = unwrap(instance());
          return (await import("./formats/xlsx-writer.js")).toWorkbook(data);
        }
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
    csvCells: (texts) => seam.call("csvCells", { texts }),
    memoryBytes: seam.memoryBytes,
    bytesInUse: seam.bytesInUse,
  };
}
