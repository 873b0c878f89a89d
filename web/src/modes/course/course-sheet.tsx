import { useEffect, useMemo, useState } from "preact/hooks";
import { type Exercise, type StudentSheet, scoreOf } from "#api/classroom";
import { Dialog } from "../../components/dialog.tsx";
import type { Runtime } from "../../state/course/runtime.ts";
import { CourseSession } from "../../state/course/session.ts";
import { classroom } from "../../state/page.ts";
import { WebStorage } from "../../store/web-storage.ts";
import { HandInDialog, NotAnswered } from "../practise/hand-in.tsx";
import { SheetView } from "../practise/sheet-view.tsx";

function useSession(runtime: Runtime, sheet: StudentSheet, exercises: Exercise[]): CourseSession {
  const session = useMemo(
    () =>
      new CourseSession(
        {
          runtime,
          local: new WebStorage(() => localStorage),
          mark: (answers) => classroom.ask((room) => room.markSheet(sheet, answers)),
        },
        sheet,
        exercises,
      ),
    [],
  );
  useEffect(() => {
    document.addEventListener("visibilitychange", () => document.hidden && session.flush());
    addEventListener("beforeunload", () => session.flush());
    addEventListener("pagehide", () => session.finish());
    // A page that the browser kept for Back has told the course system that it is finished.
    addEventListener("pageshow", ({ persisted }) => persisted && location.reload());
  }, []);
  return session;
}

function statusText({ status, work, marks, failure }: CourseSession, help: boolean): string {
  if (failure.value) return "Not saved";
  if (status.value === "saving") return "Saving…";
  const score = help && marks.value ? `: ${scoreOf(marks.value)} of ${scoreOf(marks.value, "outOf")} points` : "";
  if (work.value.stage === "handed-in") return `Handed in${score}.`;
  if (work.value.stage === "changed") return "Saved. Hand in again for your changes to count.";
  return status.value === "saved" ? "Saved in the course system." : "Your answers are saved as you go.";
}

function Troubles({ session, onLink }: { session: CourseSession; onLink: () => void }) {
  const [failure, leftOut] = [session.failure.value, session.leftOut.value];
  const wayOut = (
    <button type="button" onClick={onLink}>
      Hand in by link
    </button>
  );
  return (
    <>
      {failure && (
        <div class="banner error" role="alert">
          <p>
            <strong>The course system has not saved your work.</strong>{" "}
            {failure.why && `${failure.why}. `.replace("..", ".")}
            Try again, or send your teacher a link instead.
          </p>
          <button type="button" onClick={() => session.retry()}>
            Try again
          </button>
          {wayOut}
        </div>
      )}
      {leftOut.length > 0 && (
        <div class="banner warning" role="alert">
          <p>
            The answer to exercise {leftOut.map((nth) => nth + 1).join(", ")} is too long for the course system to keep.
            It counts in your score, but will be missing on another device.
          </p>
          {wayOut}
        </div>
      )}
      {session.mode === "preview" && (
        <p class="banner warning">
          This is a preview with other numbers than yours, and nothing is saved. To begin, leave it and enter the
          activity.
        </p>
      )}
      {session.mode === "review" && (
        <div class="banner warning">
          <p>The course system has opened this for review, so changes are not saved.</p>
          {wayOut}
        </div>
      )}
      {session.hasOtherWork && session.status.value === "untouched" && (
        <p class="banner warning">
          The course system holds earlier work that does not fit these exercises, so they start blank.
        </p>
      )}
    </>
  );
}

export function CourseSheet({
  runtime,
  sheet,
  exercises,
}: {
  runtime: Runtime;
  sheet: StudentSheet;
  exercises: Exercise[];
}) {
  const session = useSession(runtime, sheet, exercises);
  const [dialog, setDialog] = useState<"link" | "confirm">();
  const open = { sheet, exercises, desk: session };
  const close = () => setDialog(undefined);
  const handIn = () => {
    close();
    session.handIn();
  };
  return (
    <>
      <Troubles session={session} onLink={() => setDialog("link")} />
      <SheetView
        {...open}
        onHandIn={
          session.mode === "preview" ? undefined : () => setDialog(session.mode === "review" ? "link" : "confirm")
        }
      >
        <span class="aside" role="status" data-testid="course-status">
          {session.mode === "normal" && statusText(session, sheet.help)}
        </span>
      </SheetView>
      {dialog === "link" && <HandInDialog {...open} onClose={close} />}
      {dialog === "confirm" && (
        <Dialog title="Hand in" onClose={close}>
          <NotAnswered {...open} />
          <p>
            The course system gets your answers and your score, and marks this as completed. It may not let you change
            them afterwards.
          </p>
          <div class="row">
            <button type="button" class="primary" onClick={handIn}>
              Hand in now
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
