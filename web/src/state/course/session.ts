// A student's visit to a package. The course system keeps their work, and is told their score as they go, so that
// forgetting to hand in costs nothing. After a hand-in, the score changes only with the next.
//
// Each change also goes to Web Storage at once, and stays there until the course system has confirmed all of it.
import { signal } from "@preact/signals";
import type { Result } from "#api/basics";
import { type Answer, asGiven, type Exercise, type MarkedAnswer, type StudentSheet } from "#api/classroom";
import type { WebStorage } from "../../store/web-storage.ts";
import { type Attempt, NO_ATTEMPT } from "../classwork.ts";
import type { Desk } from "../desk.ts";
import { interactionOf, percentOf, timespanOf } from "./report.ts";
import type { Runtime } from "./runtime.ts";
import { type CourseWork, readWork, suspendData, workText } from "./suspend-data.ts";

/** A commit may hold up the page until the server answers, so it waits for a pause in typing. */
const COMMIT_DELAY = 800;

export interface CourseHost {
  runtime: Runtime;
  local: WebStorage;
  mark(answers: Answer[]): Promise<Result<MarkedAnswer[]>>;
}

export class CourseSession implements Desk {
  readonly work;
  readonly status = signal<"untouched" | "saving" | "saved">("untouched");
  /** From a commit that fails until one that does not, with what the system said of it. */
  readonly failure = signal<{ why: string } | undefined>(undefined);
  /** The exercises whose answers are too long for the course system to keep. */
  readonly leftOut = signal<number[]>([]);
  /** Absent while the answers as they stand are being marked. */
  readonly marks = signal<MarkedAnswer[] | undefined>(undefined);
  readonly mode;
  /** It holds work that is damaged, or is of another package. */
  readonly hasOtherWork: boolean;
  private readonly localKey: string;
  private readonly startedAt = Date.now();
  private readonly reported: string[] = [];
  /** The marking that the score waits for. It stays after a failure, so that no old score passes for saved. */
  private marking?: object;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(
    private readonly host: CourseHost,
    sheet: StudentSheet,
    private readonly exercises: Exercise[],
  ) {
    const { runtime, local } = host;
    const set = sheet.set ?? "";
    this.localKey = `course1:${set}:${sheet.studentId}`;
    this.mode = runtime.mode();
    const suspended = this.mode === "preview" ? "" : runtime.get("cmi.suspend_data");
    const [theirs, ours] = [suspended, local.text(this.localKey) ?? ""]
      .map(readWork)
      .map((work) => (work?.set === set ? work : undefined));
    const unsent = ours && this.mode === "normal" && ours.at >= (theirs?.at ?? 0) ? ours : undefined;
    this.hasOtherWork = suspended !== "" && !theirs && !unsent;
    this.work = signal<CourseWork>(unsent ?? theirs ?? { set, at: 0, place: 0, stage: "working", attempts: [] });
    const status = runtime.get("cmi.core.lesson_status") || "not attempted";
    // Moodle takes a page that finishes with no status as completed, which would use up the attempt.
    if (this.mode === "preview" && status === "not attempted") {
      runtime.set({ "cmi.core.lesson_status": "browsed" });
      runtime.commit();
    }
    if (this.mode !== "normal") return;
    // Set now, since a window may be closed with no chance to say anything.
    runtime.set({ "cmi.core.exit": "suspend" });
    if (status === "not attempted" || status === "browsed") runtime.set({ "cmi.core.lesson_status": "incomplete" });
    if (unsent) this.retry();
  }

  attempt = (nth: number): Attempt => this.work.value.attempts[nth] ?? NO_ATTEMPT;
  keysOf = () => [];
  changedAt = () => Math.max(1, this.work.value.at);
  place = () => this.work.peek().place;

  save(nth: number, change: Partial<Attempt>): void {
    const attempts = this.exercises.map((_, at) =>
      at === nth ? { ...this.attempt(at), ...change } : this.attempt(at),
    );
    const { stage } = this.work.peek();
    this.change({ attempts, stage: change.answer && stage === "handed-in" ? "changed" : stage });
    if (change.answer) this.markAgain();
  }

  savePlace(place: number): void {
    this.change({ place });
  }

  handIn(): Promise<void> {
    this.change({ stage: "handed-in" });
    return this.retry();
  }

  async retry(): Promise<void> {
    if (this.mode !== "normal") return;
    this.status.value = "saving";
    if (await this.markAgain()) this.send();
  }

  /** For a page that may be about to close. */
  flush(): void {
    if (this.status.peek() === "saving") this.send();
  }

  finish(): void {
    this.flush();
    if (this.mode === "normal")
      this.host.runtime.set({ "cmi.core.session_time": timespanOf(Date.now() - this.startedAt) });
    this.host.runtime.finish();
  }

  private change(change: Partial<CourseWork>): void {
    const before = this.work.peek();
    this.work.value = { ...before, ...change, at: Math.max(Date.now(), before.at + 1) };
    if (this.mode !== "normal") return;
    this.host.local.write(this.localKey, workText(this.work.peek()));
    this.status.value = "saving";
    this.sendSoon();
  }

  private sendSoon(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.send(), COMMIT_DELAY);
  }

  /** Tells whether the marks are of the answers as they stand. */
  private async markAgain(): Promise<boolean> {
    const marking = {};
    this.marking = marking;
    this.marks.value = undefined;
    const marked = await this.host.mark(this.exercises.map((each, nth) => asGiven(each, this.attempt(nth).answer)));
    if (this.marking !== marking || this.mode !== "normal") return false;
    if (!marked.ok) {
      this.failure.value = { why: `The answers could not be marked. ${marked.errors[0]?.message}` };
      return false;
    }
    this.marking = undefined;
    this.marks.value = marked.value;
    this.sendSoon();
    return true;
  }

  /** A system need not have interactions or the score's range, so only the rest can fail. */
  private report(marks: MarkedAnswer[]): boolean {
    const { runtime } = this.host;
    for (const [nth, exercise] of this.exercises.entries()) {
      const interaction = interactionOf(exercise, marks[nth] as MarkedAnswer, nth);
      const text = JSON.stringify(interaction);
      if (text !== this.reported[nth] && runtime.set(interaction)) this.reported[nth] = text;
    }
    runtime.set({ "cmi.core.score.min": "0", "cmi.core.score.max": "100" });
    const isHandedIn = this.work.peek().stage === "handed-in";
    return runtime.set({
      "cmi.core.score.raw": percentOf(marks),
      ...(isHandedIn && { "cmi.core.lesson_status": "completed" }),
    });
  }

  private send(): void {
    clearTimeout(this.timer);
    const { runtime, local } = this.host;
    const [work, marks] = [this.work.peek(), this.marks.peek()];
    const { text, leftOut } = suspendData(work);
    this.leftOut.value = leftOut;
    const isSent =
      runtime.set({ "cmi.suspend_data": text }) &&
      (!marks || work.stage === "changed" || this.report(marks)) &&
      runtime.commit();
    if (!isSent) this.failure.value = { why: runtime.lastError() };
    if (!isSent || this.marking) return;
    this.failure.value = undefined;
    this.status.value = "saved";
    if (leftOut.length === 0) local.remove(this.localKey);
  }
}
