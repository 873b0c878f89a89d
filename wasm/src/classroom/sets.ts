import { refuse } from "../result.js";
import type { Instance } from "../types/index.js";
import { grouped } from "../wording.js";
import type { Classroom } from "./classroom.js";
import { digest } from "./digest.js";
import { MOST_EXERCISES } from "./documents.js";
import { isPriced } from "./kinds.js";
import { nameKey } from "./names.js";
import type { ExerciseRef, ExerciseSet, Recipe, Sheet } from "./types.js";

export const MOST_STUDENTS = 1000;
export const LARGEST_SEED = 2 ** 32 - 1;

export interface Plan extends Recipe, Pick<Sheet, "title" | "instructions" | "help"> {
  /** In place of generated networks. */
  instance?: Instance;
  count: number;
  /** One name a line. */
  classList: string;
}

function namesIn(classList: string): string[] {
  const names = classList
    .split(/[\r\n]+/)
    .map((line) =>
      line
        .replace(/\s+/g, " ")
        .trim()
        .replace(/^"([^"]*)"$/, "$1"),
    )
    .filter(Boolean);
  if (names.length > MOST_STUDENTS)
    refuse("limit", `The class list is past the limit of ${grouped(MOST_STUDENTS)} names.`);
  const keys = names.map(nameKey);
  const doubled = names.find((name, at) => keys.indexOf(nameKey(name)) !== at);
  if (doubled) refuse("invalid", `"${doubled}" is in the class list twice. Add something that tells the two apart.`);
  return names;
}

function checkRange(what: string, value: number, least: number, most: number): void {
  if (!Number.isInteger(value) || value < least || value > most)
    refuse("invalid", `${what} is a whole number from ${least} to ${most}.`);
}

/** A student's networks depend on the seed and their own name alone, so the list may grow without changing them. */
export async function makeSet(classroom: Classroom, plan: Plan): Promise<ExerciseSet> {
  const { title, instructions, help, kind, distance, k, fixedLower, instance } = plan;
  checkRange("The number of exercises", plan.count, 1, MOST_EXERCISES);
  checkRange("The seed", plan.seed, 0, LARGEST_SEED);
  const task = isPriced(kind) ? { kind, distance, k, fixedLower } : { kind, fixedLower };
  const own = instance && [{ ...task, instance: (await classroom.exercise({ ...task, instance })).instance }];
  const generated = (student: string): ExerciseRef[] =>
    Array.from({ length: plan.count }, (_, nth) => ({
      code: classroom.code({
        ...plan,
        seed: ((student ? digest(`${plan.seed} ${nameKey(student)}`) : plan.seed) + nth) >>> 0,
      }),
    }));
  const names = namesIn(plan.classList);
  return {
    format: "trimf-set/1",
    sheets: (names.length > 0 ? names : [""]).map((student) => ({
      title,
      instructions,
      student,
      help,
      exercises: own ?? generated(student),
    })),
  };
}
