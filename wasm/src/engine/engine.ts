import { type Bindings, loadBindings } from "../binding/bindings.js";
import { outOfMemory } from "../common/limits.js";
import { mapNames } from "../common/node-data.js";
import { withPreference } from "../common/picks.js";
import { forEachProblem } from "../common/problems.js";
import { caught, mapped, unwrap } from "../common/result.js";
import { instanceLink, withLinkObjective } from "../formats/link.js";
import { bytesOfBase64url, toBase64url, withBase } from "../formats/packing.js";
import type {
  CheckOptions,
  Edited,
  Engine,
  EngineEdit,
  EngineLoadOptions,
  Input,
  InverseOptions,
  LinkObjective,
  Objective,
  Problem,
  Result,
  Solution,
  SolutionQuery,
  Summary,
  TrimfOptions,
  Verdict,
} from "../types/index.js";
import { UnreadFile } from "../types/unread-file.js";
import { bytesOf, type Loaded, load } from "./load.js";
import { reroute } from "./reroute.js";

/** Returns the engine, which is the TypeScript API, on top of a loaded WebAssembly module. */
export function engineOn(bindings: Bindings): Engine {
  let readMs = 0;
  /** Adds details about the loaded file, such as its format, to the C++ core's summary of the instance. */
  let extendSummary = (summary: Summary) => summary;
  let nameOf: Loaded["nameOf"];
  let warnings: string[] = [];
  let linkObjective: LinkObjective | undefined;
  const withLinkDefaults = <Given extends Objective>(given: Given) => withLinkObjective(given, linkObjective);
  const requestFor = <Given extends InverseOptions>(problem: Problem, given: Given) => ({
    ...withPreference(withLinkDefaults(given), problem),
    problem,
  });

  /**
   * Runs after each edit, and returns the extended summary. An instance that was loaded from a URL may come with
   * `picks`, which selects one of several optimal answers. An edit may change those answers, so `picks` is dropped.
   */
  function afterEdit(summary: Summary): Summary {
    if (linkObjective) linkObjective = { ...linkObjective, picks: undefined };
    return extendSummary(summary);
  }

  const answers = (fixed: SolutionQuery & { reuse: boolean }) => {
    const solver =
      (problem: Problem) =>
      (options: InverseOptions = {}): Result<Solution> =>
        bindings.call("solve", { ...requestFor(problem, options), ...fixed, readMs });
    return {
      check: (options: CheckOptions = {}): Result<Verdict> =>
        bindings.call("check", { ...withLinkDefaults(options), ...fixed, readMs }),
      ...forEachProblem(solver),
    };
  };
  const instance = () => bindings.call("instance", {});

  /**
   * Prepares an edit for the C++ core. Two kinds of edit need work:
   * - "apply" solves a problem. If the instance was loaded from a URL, missing options are taken from that URL.
   * - "setTerminals" and "setNodeCell" may give nodes by their ids in a graph file. The core needs their names.
   */
  function resolvedEdit(edit: EngineEdit): EngineEdit {
    if (edit?.kind === "apply") return requestFor(edit.problem, edit);
    if (edit?.kind === "setNodeCell" && nameOf) return { ...edit, node: nameOf(edit.node) };
    if (edit?.kind !== "setTerminals" || !nameOf) return edit;
    return { ...edit, source: mapNames(edit.source, nameOf), sink: mapNames(edit.sink, nameOf) };
  }

  function edit(given: EngineEdit): Result<Edited> {
    if (given?.kind !== "setFlow") return bindings.call("edit", resolvedEdit(given));
    return bindings.send(bytesOfBase64url(given.packed)) ? bindings.call("edit", { kind: given.kind }) : outOfMemory();
  }

  let loadCount = 0;
  let earlierLoads: Promise<unknown> = Promise.resolve();
  /**
   * Loads an input once all earlier loads have finished. Each call returns its own summary, but only the instance of
   * the latest call stays loaded.
   */
  async function queueLoad(input: Input | UnreadFile, options: EngineLoadOptions = {}): Promise<Result<Summary>> {
    bindings.call("unload", {});
    const loadNumber = ++loadCount;
    const called = performance.now();
    const bytes = input instanceof UnreadFile ? input : bytesOf(input);
    const encodingMs = performance.now() - called;
    const read = async () => {
      const start = performance.now();
      const { files, ...own } = options;
      const loaded = files?.length
        ? await (await import("./several-files.js")).loadSeveral(bindings, bytes, files, own)
        : await load(bindings, bytes, own);
      readMs = encodingMs + performance.now() - start;
      ({ extendSummary, nameOf, warnings = [] } = loaded);
      const summary = extendSummary(loaded.summary);
      linkObjective = summary.objective;
      if (loadNumber !== loadCount) bindings.call("unload", {});
      return summary;
    };
    const result = earlierLoads.then(() => caught(read));
    earlierLoads = result.catch(() => {});
    return result;
  }

  return {
    ...answers({ reuse: false, offset: undefined, count: undefined, differences: undefined }),
    instance,
    expandedInstance: () => bindings.call("instance", { expanded: true }),
    load: queueLoad,
    reroute: (options = {}) => reroute(bindings, withLinkDefaults(options), readMs),
    edit: (given) => mapped(edit(given), (edited) => ({ ...edited, summary: afterEdit(edited.summary) })),
    editTexts: (edits) => mapped(bindings.call("editTexts", { edits }), afterEdit),
    snapshot: () => mapped(bindings.call("snapshot", { warnings }), bindings.written),
    flowEdit: () =>
      mapped(bindings.call("packedFlow", {}), () => ({ kind: "setFlow", packed: toBase64url(bindings.written()) })),
    write: (format, objective) =>
      caught(async () => {
        if (format === "xlsx" || format === "dot") {
          // Copy the instance now, because another instance may be loaded while the import below is awaited.
          const data = unwrap(instance());
          if (format === "dot") return (await import("../formats/dot-writer.js")).toDot(data);
          return (await import("../formats/xlsx-writer.js")).toWorkbook(data);
        }
        const own = withLinkDefaults(objective ?? {});
        unwrap(format === "lp" ? bindings.call("model", own) : bindings.call("write", { ...own, format }));
        return bindings.written();
      }),
    link: ({ base, ...given } = {}) =>
      caught(async () => {
        const objective = withLinkDefaults(given);
        unwrap(bindings.call("objective", objective));
        return withBase(base, await instanceLink(unwrap(instance()), objective));
      }),
    view: {
      ...answers({ reuse: true }),
      changedEdges: (problem, options = {}) => bindings.call("changedEdges", requestFor(problem, options)),
      ties: (problem, query = {}) => bindings.call("ties", requestFor(problem, query)),
      weights: (problem, query = {}) => bindings.call("weights", requestFor(problem, query)),
      rows: ({ offset, count, ...selection } = {}) => {
        const selectionKey = JSON.stringify(selection);
        return bindings.call("rows", { ...withLinkDefaults(selection), offset, count, selectionKey });
      },
      nodeRows: (query = {}) => bindings.call("nodeRows", query),
      scene: (query) => bindings.call("scene", withLinkDefaults(query)),
    },
    writeAnswer(question, options, take) {
      if (question === "check")
        return bindings.stream("check", { ...withLinkDefaults(options), reuse: true, readMs }, take);
      return bindings.stream("solve", { ...requestFor(question, options), reuse: true, readMs }, take);
    },
    csvCells: (texts) => bindings.call("csvCells", { texts }),
    memoryBytes: bindings.memoryBytes,
    bytesInUse: bindings.bytesInUse,
  };
}

export const createEngine = async (options?: TrimfOptions): Promise<Engine> => engineOn(await loadBindings(options));
