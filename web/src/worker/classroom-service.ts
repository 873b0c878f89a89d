import { caught, forEachProblem, type Instance, type Objective, type Problem, unwrap } from "#api/basics";
import type { Answer, Delivery, Exercise, ExerciseRef, ExerciseSet, Plan, Recipe } from "#api/classroom";
import type { Classroom } from "#api/classroom-engine";
import { bytesOf, type SentFile } from "./files.ts";

type Api = typeof import("#api/classroom-engine");

let started: Promise<[Classroom, Api]> | undefined;

function withClassroom<Args extends unknown[], Value>(
  work: (classroom: Classroom, api: Api, ...args: Args) => Value | Promise<Value>,
) {
  return (...args: Args) =>
    caught(async () => {
      started ??= import("#api/classroom-engine").then(async (api) => [await api.Classroom.create(), api]);
      return work(...(await started), ...args);
    });
}

export const classroomService = {
  trace: withClassroom((room, _, instance: Instance, problem: "check" | Problem, objective: Objective) =>
    room.trace(instance, problem, objective),
  ),
  code: withClassroom((room, _, recipe: Recipe) => room.code(recipe)),
  exercise: withClassroom((room, _, ref: ExerciseRef) => room.exercise(ref)),
  /** Slacks and the like, which give no answer away. */
  rows: withClassroom(async ({ engine }, _, instance: Instance) => {
    unwrap(await engine.load(instance));
    return unwrap(engine.view.rows()).rows;
  }),
  mark: withClassroom((room, _, exercise: Exercise, answer: Answer) => room.mark(exercise, answer)),
  hints: withClassroom((room, _, exercise: Exercise) => room.hints(exercise)),
  solution: withClassroom((room, _, exercise: Exercise) => room.solution(exercise)),
  makeSet: withClassroom((room, api, plan: Plan) => api.makeSet(room, plan)),
  readSet: withClassroom(async (room, api, file: SentFile) => api.readSet(room.textOf(await bytesOf(file)))),
  readDeliveries: withClassroom(async (room, api, name: string, file: SentFile) =>
    api.readDeliveries(room, name, await bytesOf(file)),
  ),
  printed: withClassroom((room, api, set: ExerciseSet, isKey: boolean) => api.printedSheets(room, set, isKey)),
  latex: withClassroom(async (room, api, set: ExerciseSet, isKey: boolean) =>
    api.worksheetLatex(await api.printedSheets(room, set, isKey)),
  ),
  grade: withClassroom(async (room, api, set: ExerciseSet, deliveries: Delivery[]) => {
    const grades = await api.gradeAll(room, set, deliveries);
    return { grades, csv: api.toCsv(api.gradeTable(grades), room.engine) };
  }),
  csv: withClassroom((room, api, headings: string[], rows: string[][]) => api.toCsv({ headings, rows }, room.engine)),
  /** For live examples, which must leave the user's own instance alone. */
  solveApart: withClassroom(async ({ engine }, _, instance: Instance, objective: Objective) => {
    unwrap(await engine.load(instance));
    const verdict = unwrap(engine.view.check(objective));
    return {
      verdict,
      ...forEachProblem((problem) => unwrap(engine.view[problem]({ ...objective, afterRepair: true }))),
      scene: unwrap(engine.view.scene({ ...objective, around: "repair", maxArcs: instance.arcs.length })),
    };
  }),
};

export type ClassroomService = typeof classroomService;
