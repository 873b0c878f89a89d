import { useEffect, useState } from "preact/hooks";
import { counted, type Diagnostic, failure } from "#api/basics";
import type { Delivery, ExerciseSet, Grade } from "#api/classroom";
import { FileButton, Scroller, TextArea } from "../../components/controls.tsx";
import { download } from "../../components/download.ts";
import { Problems } from "../../components/problems.tsx";
import { Unsaved } from "../../components/unsaved.tsx";
import { useResult } from "../../components/use-result.ts";
import { classwork } from "../../state/classroom-page.ts";
import { address, classroom, messages } from "../../state/page.ts";
import { CANCELLED } from "../../worker/client.ts";
import { forWorker } from "../../worker/files.ts";
import { titleOf } from "./set-card.tsx";

function GradeTable({ grades }: { grades: Grade[] }) {
  const wrong = ({ marks }: Grade) =>
    marks.flatMap(({ correct, reason }, nth) => (correct ? [] : [`${nth + 1}: ${reason}`]));
  return (
    <Scroller label="Marks" class="scroller tall">
      <table data-testid="marks">
        <thead>
          <tr>
            <th class="name">student</th>
            <th>score</th>
            <th class="name apart">what went wrong</th>
          </tr>
        </thead>
        <tbody>
          {grades.map((grade, nth) => (
            <tr key={nth}>
              <th scope="row" class="name">
                {grade.student || "?"}
              </th>
              <td class="number">{grade.score === undefined ? "–" : `${grade.score} / ${grade.outOf}`}</td>
              <td class="prose apart">
                {[grade.note, ...wrong(grade)].filter(Boolean).map((line) => (
                  <div key={line}>{line}</div>
                ))}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function MarkingCard({ set, setKey }: { set: ExerciseSet; setKey: string }) {
  const handIns = classwork.handedIn(setKey);
  const keys = handIns.map(({ key }) => key);
  const [pasted, setPasted] = useState("");
  const add = (delivery: Delivery) => classwork.handIn(setKey, delivery);
  const addFiles = async (files: File[]) => {
    const [read, failures]: [Delivery[], Diagnostic[]] = [[], []];
    for (const file of files) {
      const delivery = await classroom.ask(async (room) => room.readDeliveries(file.name, await forWorker(file)));
      if (delivery.ok) read.push(...delivery.value);
      else failures.push({ message: `${file.name}: ${delivery.errors[0]?.message}` });
      if (delivery === CANCELLED) return;
    }
    for (const delivery of read) add(delivery);
    if (failures.length > 0) {
      const why = { ...failure("unreadable", ""), errors: failures, errorCount: failures.length };
      messages.report(`${counted(failures.length, "file")} could not be read`, why);
    }
  };
  const deliveries = handIns.map(({ value }) => value);
  const { result, retry } = useResult(
    (unwanted) => (deliveries.length > 0 ? classroom.ask((room) => room.grade(set, deliveries), unwanted) : undefined),
    [set, keys.join()],
  );

  const { hash } = address.route.value;
  useEffect(() => {
    if (!hash.startsWith("#ans")) return;
    addFiles([new File([hash], "The opened link")]).then(() => address.goTo("teach"));
  }, [hash]);
  useEffect(() => {
    const onDrop = ({ dataTransfer }: DragEvent) => addFiles([...(dataTransfer?.files ?? [])]);
    addEventListener("drop", onDrop);
    return () => removeEventListener("drop", onDrop);
  });

  return (
    <section class="card" aria-label="Mark">
      <h2>
        Mark "{titleOf(set)}" <Unsaved keys={keys} />
      </h2>
      <TextArea
        label="Paste answer links, whole mails too, or drop the students' files on this page."
        value={pasted}
        onInput={setPasted}
      />
      <div class="row">
        <button
          type="button"
          class="primary"
          disabled={!pasted.trim()}
          onClick={() => {
            addFiles([new File([pasted], "The pasted text")]);
            setPasted("");
          }}
        >
          Mark
        </button>
        <FileButton label="Add answer files" multiple onFiles={addFiles} />
        {result?.ok && (
          <button type="button" onClick={() => download(`${titleOf(set)} marks`, "csv", result.value.csv)}>
            Marks as CSV
          </button>
        )}
        {deliveries.length > 0 && (
          <button
            type="button"
            class="quiet"
            onClick={() => confirm("Remove every hand-in for this set?") && classwork.removeHandIns(handIns)}
          >
            Clear
          </button>
        )}
      </div>
      {result?.ok === false && <Problems title="Nothing was marked" failure={result} retry={retry} />}
      <div role="status">{result?.ok && <GradeTable grades={result.value.grades} />}</div>
    </section>
  );
}
