// The worker service for the teaching features: step-by-step traces, exercises, marking, and the teacher's exports.
import { caught, forEachProblem, type Instance, type Objective, type Result, type Table, unwrap } from "#api/basics";
import type {
  Answer,
  BatchProgress,
  ClassSet,
  Delivery,
  Exercise,
  ExerciseRef,
  Grade,
  Gradebook,
  PaperKind,
  Plan,
  Recipe,
  Role,
  StudentSheet,
  TracedProblem,
} from "#api/classroom";
import type { Classroom } from "#api/classroom-engine";
import { bytesOf, type SentFile } from "./files.ts";

type Api = typeof import("#api/classroom-engine");

export function createClassroomService(onProgress: (progress: BatchProgress) => void) {
  let started: Promise<[Classroom, Api]> | undefined;

  /**
   * Wraps `work` as a method that the page can call. The method loads the classroom module on first use, and returns
   * errors as a Result.
   */
  function call<Args extends unknown[], Value>(
    work: (classroom: Classroom, api: Api, ...args: Args) => Value | Promise<Value>,
  ) {
    return (...args: Args) =>
      caught(async () => {
        started ??= import("#api/classroom-engine").then(async (api) => [await api.Classroom.create(onProgress), api]);
        return work(...(await started), ...args);
      });
  }

  return {
    /** Returns the recorded steps, and as `expanded` the network that they run on if that is not `instance` itself. */
    trace: call(async (classroom, _, instance: Instance, problem: TracedProblem, objective: Objective) => {
      const plain = await classroom.loadExpanded(instance);
      return {
        ...(await classroom.trace(plain, problem, objective)),
        expanded: plain === instance ? undefined : plain,
      };
    }),
    guess: call((classroom, _, ...asked: Parameters<Classroom["guess"]>) => classroom.guess(...asked)),
    /**
     * Solves an example network for the "How it works" page. Doing that in the solver's worker would unload the user's
     * network, so the classroom worker does it.
     */
    solveApart: call(async ({ engine }, _, instance: Instance, objective: Objective, withReroute: boolean) => {
      unwrap(await engine.load(instance));
      const verdict = unwrap(engine.view.check(objective));
      return {
        verdict,
        reroute: withReroute ? unwrap(engine.reroute(objective)) : undefined,
        ...forEachProblem((problem) => unwrap(engine.view[problem]({ ...objective, afterRepair: true }))),
        scene: unwrap(engine.view.scene({ ...objective, around: "repair", maxArcs: instance.arcs.length })),
      };
    }),

    code: call((classroom, _, recipe: Recipe) => classroom.code(recipe)),
    exercises: call((classroom, _, refs: ExerciseRef[]) =>
      classroom.mapInOrder("making", refs, (ref) => classroom.exercise(ref)),
    ),
    /**
     * Returns the rows of an exercise's table of arcs. They include derived values such as residual capacities, but
     * nothing that reveals the solution.
     */
    rows: call(async ({ engine }, _, instance: Instance) => {
      unwrap(await engine.load(instance));
      return unwrap(engine.view.rows()).rows;
    }),
    mark: call((classroom, _, exercise: Exercise, answer: Answer) => classroom.mark(exercise, answer)),
    markSheet: call((classroom, api, sheet: StudentSheet, answers: Answer[]) =>
      classroom.mapInOrder(undefined, answers, (answer, nth) => api.markAnswer(classroom, sheet, nth, answer)),
    ),
    hints: call((classroom, _, exercise: Exercise) => classroom.hints(exercise)),
    prices: call((classroom, _, exercise: Exercise) => classroom.prices(exercise)),
    solution: call((classroom, _, exercise: Exercise) => classroom.solution(exercise)),

    /** Reads a teacher's own network from a file. Fails if the network cannot be used as an exercise. */
    readNetwork: call(async (classroom, _, file: SentFile) => {
      const { objective, warnings } = unwrap(await classroom.engine.load(await bytesOf(file)));
      const { instance } = await classroom.exercise({ kind: "check", instance: unwrap(classroom.engine.instance()) });
      return { instance, fixedLower: objective?.fixedLower ?? false, warnings };
    }),
    textOfListFile: call(async (classroom, api, file: SentFile) => api.textOfListFile(classroom, await bytesOf(file))),
    readClassList: call((classroom, api, text: string, roles?: Role[]) => api.readClassList(classroom, text, roles)),
    makeSet: call((classroom, api, plan: Plan) => api.makeSet(classroom, plan)),
    readSet: call(async (classroom, api, file: SentFile) => api.readSet(classroom.textOf(await bytesOf(file)))),
    scormPackage: call((_, api, set: ClassSet, page: string, base: string, keepsExercises: boolean) =>
      api.scormPackage(set, page, base, keepsExercises),
    ),
    paper: call((classroom, api, set: ClassSet, kind: PaperKind) => api.paperOf(classroom, set, kind)),
    latex: call(async (classroom, api, set: ClassSet, kind: PaperKind) =>
      api.paperLatex(await api.paperOf(classroom, set, kind), kind),
    ),

    /**
     * Extracts students' submitted answers from uploaded files. Each file has its own Result, so an unreadable file
     * does not affect the others.
     */
    readDeliveries: call((classroom, api, files: [name: string, file: Result<SentFile>][]) =>
      classroom.mapInOrder("reading", files, ([name, file]) =>
        caught(async () => api.readDeliveries(classroom, name, await bytesOf(unwrap(file)))),
      ),
    ),
    route: call((classroom, api, sets: [ClassSet, ...ClassSet[]], deliveries: Delivery[]) =>
      api.route(classroom, sets, deliveries),
    ),
    markAll: call((classroom, api, set: ClassSet, deliveries: Delivery[]) => api.markAll(classroom, set, deliveries)),
    csv: call((classroom, api, table: Table) => api.toCsv(table, classroom.engine)),
    gradebookCsv: call((classroom, api, set: ClassSet, grades: Grade[], gradebook: Gradebook, base: string) =>
      api.gradebookCsv(classroom.engine, set, grades, { gradebook, base }),
    ),
    filledWorksheet: call((_, api, set: ClassSet, grades: Grade[], base: string) =>
      api.filledWorksheet(set, grades, base),
    ),
    feedbackCsv: call((classroom, api, set: ClassSet, grades: Grade[], base: string) =>
      api.feedbackCsv(classroom.engine, set, grades, base),
    ),
  };
}

export type ClassroomService = ReturnType<typeof createClassroomService>;
