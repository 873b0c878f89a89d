import { caught, withBase } from "#api/basics";
import { type Exercise, handInLink, type Sheet } from "#api/classroom";
import { TextField } from "../../components/controls.tsx";
import { Dialog } from "../../components/dialog.tsx";
import { download } from "../../components/download.ts";
import { useResult } from "../../components/use-result.ts";
import { base, LinkBox } from "../../dialogs/link-box.tsx";
import { classwork } from "../../state/classroom-page.ts";
import { storedState } from "../stored-state.ts";
import { asGiven, attemptAt } from "./attempt.ts";

export function HandInDialog({
  sheet,
  exercises,
  onClose,
}: {
  sheet: Sheet;
  exercises: Exercise[];
  onClose: () => void;
}) {
  const [{ name }, save] = storedState(classwork.student, "", { name: "" });
  const student = sheet.student || name.trim();
  const answers = exercises.map((each) => ({
    id: each.id,
    ...asGiven(each, attemptAt(sheet.student, each)[0].answer),
  }));
  const blank = answers.flatMap(({ claim, edges, values }, nth) =>
    claim === undefined && !edges?.length && !values?.length ? [nth + 1] : [],
  );
  const { result } = useResult(
    () => (student ? caught(() => handInLink({ title: sheet.title, student, answers })) : undefined),
    [student, JSON.stringify(answers)],
  );
  return (
    <Dialog title="Hand in" onClose={onClose}>
      {sheet.student ? (
        <p>For {sheet.student}.</p>
      ) : (
        <TextField label="Your name" size={24} value={name} onInput={(name) => save({ name })} />
      )}
      {blank.length > 0 && <p class="banner warning">Not answered yet: exercise {blank.join(", ")}.</p>}
      <p>Send your teacher this link or the file. Nothing is sent for you, and after a change you need a new one.</p>
      {result?.ok && (
        <>
          <LinkBox hash={result.value} />
          <div class="row">
            <button
              type="button"
              onClick={() =>
                download(`${sheet.title} answers ${student}`, "txt", `${withBase(base.value, result.value)}\n`)
              }
            >
              Save the file
            </button>
          </div>
        </>
      )}
    </Dialog>
  );
}
