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
  Method,
  PaperKind,
  Plan,
  Recipe,
  Role,
  StudentSheet,
} from "#api/classroom";
import type { Classroom } from "#api/classroom-engine";
import { bytesOf, type SentFile } from "./files.ts";

type Api = typeof import("#api/classroom-engine");

export function createClassroomService(onProgress: (progress: BatchProgress) => void) {
  let started: Promise<[Classroom, Api]> | undefined;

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
    trace: call((room, _, instance: Instance, problem: Method, objective: Objective) =>
      room.trace(instance, problem, objective),
    ),
    guess: call((room, _, ...asked: Parameters<Classroom["guess"]>) => room.guess(...asked)),
    /** For live examples, which must leave the user's own instance alone. */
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

    code: call((room, _, recipe: Recipe) => room.code(recipe)),
    exercises: call((room, _, refs: ExerciseRef[]) => room.each("making", refs, (ref) => room.exercise(ref))),
    /** Slacks and the like, which give no answer away. */
    rows: call(async ({ engine }, _, instance: Instance) => {
      unwrap(await engine.load(instance));
      return unwrap(engine.view.rows()).rows;
    }),
    mark: call((room, _, exercise: Exercise, answer: Answer) => room.mark(exercise, answer)),
    markSheet: call((room, api, sheet: StudentSheet, answers: Answer[]) =>
      room.each(undefined, answers, (answer, nth) => api.markAnswer(room, sheet, nth, answer)),
    ),
    hints: call((room, _, exercise: Exercise) => room.hints(exercise)),
    prices: call((room, _, exercise: Exercise) => room.prices(exercise)),
    solution: call((room, _, exercise: Exercise) => room.solution(exercise)),

    /** Refuses a network that cannot be an exercise. */
    readNetwork: call(async (room, _, file: SentFile) => {
      const { objective, warnings } = unwrap(await room.engine.load(await bytesOf(file)));
      const { instance } = await room.exercise({ kind: "check", instance: unwrap(room.engine.instance()) });
      return { instance, fixedLower: objective?.fixedLower ?? false, warnings };
    }),
    textOfListFile: call(async (room, api, file: SentFile) => api.textOfListFile(room, await bytesOf(file))),
    readClassList: call((room, api, text: string, roles?: Role[]) => api.readClassList(room, text, roles)),
    makeSet: call((room, api, plan: Plan) => api.makeSet(room, plan)),
    readSet: call(async (room, api, file: SentFile) => api.readSet(room.textOf(await bytesOf(file)))),
    scormPackage: call((_, api, set: ClassSet, page: string, base: string, keepsExercises: boolean) =>
      api.scormPackage(set, page, base, keepsExercises),
    ),
    paper: call((room, api, set: ClassSet, kind: PaperKind) => api.paperOf(room, set, kind)),
    latex: call(async (room, api, set: ClassSet, kind: PaperKind) =>
      api.paperLatex(await api.paperOf(room, set, kind), kind),
    ),

    /** A result for each file, so that one that cannot be opened spoils no other. */
    readDeliveries: call((room, api, files: [name: string, file: Result<SentFile>][]) =>
      room.each("reading", files, ([name, file]) =>
        caught(async () => api.readDeliveries(room, name, await bytesOf(unwrap(file)))),
      ),
    ),
    route: call((room, api, sets: [ClassSet, ...ClassSet[]], deliveries: Delivery[]) =>
      api.route(room, sets, deliveries),
    ),
    markAll: call((room, api, set: ClassSet, deliveries: Delivery[]) => api.markAll(room, set, deliveries)),
    csv: call((room, api, table: Table) => api.toCsv(table, room.engine)),
    gradebookCsv: call((room, api, set: ClassSet, grades: Grade[], gradebook: Gradebook, base: string) =>
      api.gradebookCsv(room.engine, set, grades, { gradebook, base }),
    ),
    filledWorksheet: call((_, api, set: ClassSet, grades: Grade[], base: string) =>
      api.filledWorksheet(set, grades, base),
    ),
    feedbackCsv: call((room, api, set: ClassSet, grades: Grade[], base: string) =>
      api.feedbackCsv(room.engine, set, grades, base),
    ),
  };
}

export type ClassroomService = ReturnType<typeof createClassroomService>;
