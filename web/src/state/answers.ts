// Keeps the answers in step with the instance, and knows when they are behind.
import { batch, computed, effect, signal } from "@preact/signals";
import { DISTANCES, type Distance, type Failure, type Objective, type Problem, type Result } from "#api/basics";
import { askSolver, progress } from "../worker/client.ts";
import type { Analysis, Doc, Stage } from "./doc.ts";
import { doc, objective, view } from "./workspace.ts";

export interface Answers extends Analysis {
  doc: Doc;
  objective: Objective;
}

/** Which of the answers a part of the page is about. */
export interface ProblemAnswers {
  problem: Problem;
  answers: Answers;
}

interface Request {
  doc: Doc;
  objective: Objective;
  compare: Distance[];
  around: "repair" | "inverse";
}

const requested = signal<{ doc?: Doc; distances: Distance[] }>({ distances: [] });
const attempt = signal(0);
const marks = computed(() => view.value.marks);

const request = computed((): Request | undefined => {
  attempt.value;
  if (!doc.value) return undefined;
  const asked = requested.value.doc === doc.value ? requested.value.distances : [];
  return {
    doc: doc.value,
    objective: objective.value,
    compare: doc.value.kind === "data" ? DISTANCES : asked,
    around: marks.value,
  };
});

/** The latest that came, which may be about an earlier state. */
export const latest = signal<Answers | undefined>(undefined);
/** Only if they are about the instance and the objective as they stand. */
export const current = computed(() =>
  latest.value?.doc === doc.value && latest.value?.objective === objective.value ? latest.value : undefined,
);
/** Why there are no more answers to come. */
export const stopped = signal<Failure | undefined>(undefined);

const running = signal(0);
export const isBusy = computed(() => running.value > 0);

/** Shows progress, and a button to cancel, for as long as the work takes. */
export async function whileBusy<Value>(job: () => Promise<Value>): Promise<Value> {
  running.value = running.peek() + 1;
  try {
    return await job();
  } finally {
    running.value = running.peek() - 1;
    progress.value = undefined;
  }
}

function analyse({ doc, objective, compare, around }: Request, stage: Stage): Promise<Result<Analysis>> {
  return askSolver(doc, (solver) => solver.analyse(objective, stage, stage === "inverse" ? compare : [], around));
}

async function answer(asked: Request): Promise<void> {
  const isKnown = current.peek()?.stage === "inverse";
  const stages: Stage[] = asked.doc.kind === "data" || isKnown ? ["inverse"] : ["check", "repair", "inverse"];
  for (const stage of stages) {
    const result = await analyse(asked, stage);
    // A bad k stops the answers, but the instance itself can still be shown.
    const isBadK = !result.ok && result.errors[0]?.field === "k";
    const shown = isBadK ? await analyse({ ...asked, objective: {} }, "read") : result;
    if (request.peek() !== asked) return;
    batch(() => {
      if (shown.ok) latest.value = { ...shown.value, doc: asked.doc, objective: asked.objective };
      stopped.value = result.ok ? undefined : result;
    });
    if (!result.ok) return;
  }
}

let isAnswering = false;

/** One request at a time: however fast the user types, only the newest state is solved next. */
async function catchUp(): Promise<void> {
  if (isAnswering) return;
  isAnswering = true;
  await whileBusy(async () => {
    for (let asked: Request | undefined; asked !== request.peek(); ) {
      asked = request.peek();
      if (asked) await answer(asked);
    }
    isAnswering = false;
  });
}

export function startAnswering(): void {
  effect(() => {
    if (!request.value) latest.value = undefined;
    stopped.value = undefined;
    catchUp();
  });
}

export function tryAgain(): void {
  attempt.value++;
}

export function compareAlso(distance: Distance): void {
  requested.value = { doc: doc.value, distances: [...(request.value?.compare ?? []), distance] };
}
