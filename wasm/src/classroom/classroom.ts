import { type Bindings, loadBindings } from "../binding/bindings.js";
import type { CallName, ReplyOf, RequestOf } from "../binding/calls.js";
import { decodeText } from "../binding/decode.js";
import { AMOUNT_FIELDS } from "../common/fields.js";
import { unwrap } from "../common/result.js";
import { engineOn } from "../engine/engine.js";
import type {
  Answer,
  BatchProgress,
  Delimiter,
  Exercise,
  ExerciseRef,
  Guess,
  Judgement,
  Mark,
  OwnExercise,
  Prices,
  Recipe,
  SparseTrace,
  Task,
  TextRow,
  Trace,
  TracedProblem,
  TraceRow,
  WorkedSolution,
} from "../types/classroom.js";
import type { Engine, Instance, Objective } from "../types/index.js";
import { digest } from "./digest.js";
import { isPriced } from "./kinds.js";

const MAX_CACHED = 20_000;

/**
 * Returns the id of an exercise whose network the teacher supplied: a hash of the task and the network. Students'
 * submitted answers refer to exercises by this id, so the formula must never change.
 */
function idOf({ kind, distance = "lk", k = "1", fixedLower = false }: Task, { source, sink, arcs }: Instance): string {
  const fields = AMOUNT_FIELDS.filter((field) => field !== "wFlow" || kind === "reroute");
  const rows = arcs.map((arc) => [arc.from, arc.to, ...fields.map((field) => arc[field] ?? "")]);
  return `own-${digest(JSON.stringify([kind, distance, `${k}`, fixedLower, source, sink, rows])).toString(36)}`;
}

/** Fills in the null rows of an algorithm's recorded steps. A null row means "unchanged from the previous step". */
function expandTrace(trace: SparseTrace): Trace {
  let before: TraceRow[] = [];
  const steps = trace.steps.map((step) => {
    before = step.rows.map((row, at) => row ?? (before[at] as TraceRow));
    return { ...step, rows: before };
  });
  return { ...trace, steps };
}

/**
 * Generates exercises, marks answers and records algorithms step by step, using the WebAssembly module. Each method
 * throws a Refusal on bad input. The module holds one network at a time, so await each call before starting the next.
 */
export class Classroom {
  readonly engine: Engine;
  private readonly exercises = new Map<string, Exercise>();

  private constructor(
    private readonly bindings: Bindings,
    private readonly onProgress?: (progress: BatchProgress) => void,
  ) {
    this.engine = engineOn(bindings);
  }

  static async create(onProgress?: (progress: BatchProgress) => void): Promise<Classroom> {
    return new Classroom(await loadBindings(), onProgress);
  }

  /** Maps the items through `work`, one at a time and in order. Reports progress if a `phase` is given. */
  async mapInOrder<Item, Value>(
    phase: BatchProgress["phase"] | undefined,
    items: Item[],
    work: (item: Item, nth: number) => Promise<Value>,
  ): Promise<Value[]> {
    const values = [];
    for (const [nth, item] of items.entries()) {
      if (phase) this.onProgress?.({ phase, done: nth / items.length });
      values.push(await work(item, nth));
    }
    return values;
  }

  /** Loads `instance` into the WebAssembly module, then runs one of the module's functions. `call` is its name. */
  private async callWithInstance<Name extends CallName>(
    instance: Instance,
    call: Name,
    request: RequestOf<Name>,
  ): Promise<ReplyOf<Name>> {
    await this.loadExpanded(instance);
    return unwrap(this.bindings.call(call, request));
  }

  /**
   * Loads the plain network that `instance` stands for, and returns it. Traces and exercises work on that network,
   * because a student has to see and choose its added arcs.
   */
  async loadExpanded(instance: Instance): Promise<Instance> {
    const isExpanded = unwrap(await this.engine.load(instance, { nodes: "use" })).nodeData !== undefined;
    return isExpanded ? this.loadExpanded(unwrap(this.engine.expandedInstance())) : instance;
  }

  /**
   * Runs the algorithm for `problem` and returns its recorded steps. If the inverse problem is infeasible, the limits
   * on how far bounds may move are first widened (repaired) to make it feasible.
   */
  async trace(instance: Instance, problem: TracedProblem, objective: Objective): Promise<Trace> {
    return expandTrace(await this.callWithInstance(instance, "trace", { ...objective, problem, afterRepair: true }));
  }

  /** Marks a student's answer to the quiz question at one step of `trace()`'s result. `step` counts from 0. */
  guess(
    instance: Instance,
    problem: TracedProblem,
    objective: Objective,
    step: number,
    guess: Guess,
  ): Promise<Judgement> {
    return this.callWithInstance(instance, "guess", { ...objective, problem, afterRepair: true, step, guess });
  }

  decoded(bytes: Uint8Array): { text: string; isUnicode: boolean } {
    return decodeText(this.bindings, bytes);
  }

  /** Decodes a file to text. Unlike `decoded`, it does not report whether the encoding had to be guessed. */
  textOf(bytes: Uint8Array): string {
    return this.decoded(bytes).text;
  }

  split(text: string, delimiter: Delimiter): TextRow[] {
    return unwrap(this.bindings.call("split", { text, delimiter }));
  }

  code(recipe: Recipe): string {
    return unwrap(
      this.bindings.call("code", isPriced(recipe.kind) ? recipe : { ...recipe, distance: undefined, k: undefined }),
    );
  }

  /**
   * Builds the exercise that `ref` describes. Results are cached, because every new submission causes the whole class
   * to be marked again, which needs the same exercises.
   */
  async exercise(ref: ExerciseRef): Promise<Exercise> {
    const key = JSON.stringify(ref);
    const exercise = this.exercises.get(key) ?? (await this.buildExercise(ref));
    if (this.exercises.size >= MAX_CACHED) this.exercises.clear();
    this.exercises.set(key, exercise);
    return exercise;
  }

  private async buildExercise(ref: ExerciseRef): Promise<Exercise> {
    if ("code" in ref) {
      const { code, ...made } = unwrap(this.bindings.call("generate", ref));
      return { ...made, id: code, prompt: await this.callWithInstance(made.instance, "prompt", made) };
    }
    const { variant, ...own } = ref;
    // The teacher supplied this network. `variant` is a seed for randomising its numbers, such as capacities. If that
    // seed gives no usable exercise, `varied` is null and the teacher's numbers are used.
    const varied = variant === undefined ? null : await this.variantOf(own, variant);
    const prompt = await this.callWithInstance(
      varied ?? own.instance,
      "prompt",
      variant === undefined ? own : { ...own, oneAnswer: false },
    );
    const instance = unwrap(this.engine.instance());
    return { ...own, instance, prompt, id: idOf(own, instance) };
  }

  variantOf(own: OwnExercise, variant: number): Promise<Instance | null> {
    return this.callWithInstance(own.instance, "vary", { ...own, variant });
  }

  mark(exercise: Exercise, answer: Answer): Promise<Mark> {
    return this.callWithInstance(exercise.instance, "mark", { ...exercise, answer });
  }

  hints(exercise: Exercise): Promise<string[]> {
    return this.callWithInstance(exercise.instance, "hints", exercise);
  }

  prices(exercise: Exercise): Promise<Prices> {
    return this.callWithInstance(exercise.instance, "prices", exercise);
  }

  solution(exercise: Exercise): Promise<WorkedSolution> {
    return this.callWithInstance(exercise.instance, "worked", exercise);
  }
}
