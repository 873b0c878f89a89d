// A student's visit to a package. The course system keeps their work, and is told their score as they go, so that
// forgetting to hand in costs nothing. After a hand-in, the score changes only with the next.
//
// Each change also goes to Web Storage at once, and stays there until it has reached the course system.
import { computed, signal } from "@preact/signals";
import type { Result } from "#api/basics";
import { type Answer, asGiven, type Exercise, type MarkedAnswer, type StudentSheet } from "#api/classroom";
import type { WebStorage } from "../../store/web-storage.ts";
import { type Attempt, NO_ATTEMPT } from "../classwork.ts";
import type { Desk } from "../desk.ts";
import { reportOf, STATUS, SUSPEND_DATA } from "./report.ts";
import { Sender, type SenderHost, type SendFailure } from "./sender.ts";
import { type CourseWork, readWork, suspendData, workText } from "./suspend-data.ts";

export interface CourseHost extends SenderHost {
  local: WebStorage;
  mark(answers: Answer[]): Promise<Result<MarkedAnswer[]>>;
}

export class CourseSession implements Desk {
  readonly work;
  readonly mode;
  readonly sender: Sender;
  /** The exercises whose answers are too long for the course system to keep. */
  readonly leftOut = signal<number[]>([]);
  /** The marks that were last reported. */
  readonly marks = signal<MarkedAnswer[] | undefined>(undefined);
  /** It holds work that is damaged, or is of another package. */
  readonly hasOtherWork: boolean;
  private readonly localKey: string;
  private readonly isTouched = signal(false);
  /** The work whose marks the score waits for. It stays after a failure, so that no old score passes for saved. */
  private readonly marking = signal<{ work: CourseWork; failure?: SendFailure } | undefined>(undefined);

  readonly failure = computed(() => this.marking.value?.failure ?? this.sender.failure.value);
  readonly status = computed(() => {
    if (!this.isTouched.value) return "untouched";
    return this.marking.value || this.sender.isPending.value ? "saving" : "saved";
  });

  constructor(
    private readonly host: CourseHost,
    sheet: StudentSheet,
    private readonly exercises: Exercise[],
  ) {
    const { runtime, local } = host;
    const set = sheet.set ?? "";
    this.localKey = `course1:${set}:${sheet.studentId}`;
    this.mode = runtime.mode();
    this.sender = new Sender(host, () => this.onArrived());
    const suspended = this.mode === "preview" ? "" : runtime.get(SUSPEND_DATA);
    const [theirs, ours] = [suspended, local.text(this.localKey) ?? ""]
      .map(readWork)
      .map((work) => (work?.set === set ? work : undefined));
    const unsent = ours && this.mode === "normal" && ours.at >= (theirs?.at ?? 0) ? ours : undefined;
    this.hasOtherWork = suspended !== "" && !theirs && !unsent;
    this.work = signal<CourseWork>(unsent ?? theirs ?? { set, at: 0, place: 0, stage: "working", attempts: [] });
    this.reportLaunch();
    if (unsent) this.resend();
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
    if (change.answer && this.mode === "normal" && stage === "working") this.report(this.work.peek());
  }

  savePlace(place: number): void {
    this.change({ place });
  }

  handIn(): Promise<void> {
    this.change({ stage: "handed-in" });
    return this.resend();
  }

  /** Sends the work and its marks again, whatever the runtime takes for sent. */
  async resend(): Promise<void> {
    if (this.mode !== "normal") return;
    const work = this.work.peek();
    this.sendWork();
    // After a hand-in, changed answers are not reported, but the hand-in's own marks may still be due.
    const toMark = work.stage === "changed" ? this.marking.peek()?.work : work;
    if (toMark) await this.report(toMark);
    this.sender.resend();
  }

  private reportLaunch(): void {
    const status = this.host.runtime.get(STATUS) || "not attempted";
    // Moodle takes a page that finishes with no status as completed, which would use up the attempt.
    if (this.mode === "preview" && status === "not attempted") this.sender.update({ [STATUS]: "browsed" });
    if (this.mode === "normal" && (status === "not attempted" || status === "browsed"))
      this.sender.update({ "cmi.core.exit": "suspend", [STATUS]: "incomplete" });
    this.sender.sendNow();
  }

  private change(change: Partial<CourseWork>): void {
    const before = this.work.peek();
    this.work.value = { ...before, ...change, at: Math.max(Date.now(), before.at + 1) };
    if (this.mode !== "normal") return;
    this.host.local.write(this.localKey, workText(this.work.peek()));
    this.sendWork();
  }

  private sendWork(): void {
    const { text, leftOut } = suspendData(this.work.peek());
    this.leftOut.value = leftOut;
    this.isTouched.value = true;
    this.sender.update({ "cmi.core.exit": "suspend", [SUSPEND_DATA]: text });
  }

  /** Marks this work and sends its marks, unless later work has been given meanwhile. */
  private async report(work: CourseWork): Promise<void> {
    const marking = { work };
    this.marking.value = marking;
    const marked = await this.host.mark(
      this.exercises.map((each, nth) => asGiven(each, work.attempts[nth]?.answer ?? {})),
    );
    if (this.marking.peek() !== marking) return;
    if (!marked.ok) {
      const why = `The answers could not be marked. ${marked.errors[0]?.message}`;
      this.marking.value = { work, failure: { kind: "refused", why } };
      return;
    }
    this.marks.value = marked.value;
    const status = work.stage === "handed-in" && { [STATUS]: "completed" };
    this.sender.update({ ...reportOf(this.exercises, marked.value), ...status });
    this.marking.value = undefined;
  }

  private onArrived(): void {
    if (this.status.peek() === "saved" && this.leftOut.peek().length === 0) this.host.local.remove(this.localKey);
  }
}
