import { useEffect, useState } from "preact/hooks";
import { type Delivery, deliveryOf, type ExerciseSet, type Grade } from "#api/classroom";
import { FileButton, Scroller, TextArea } from "../../components/controls.tsx";
import { download } from "../../components/download.ts";
import { Problems } from "../../components/problems.tsx";
import { useResult } from "../../components/use-result.ts";
import { goTo, route } from "../../state/address.ts";
import { report } from "../../state/messages.ts";
import { askClassroom } from "../../worker/client.ts";
import { useStored } from "../use-stored.ts";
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

export function MarkingCard({ set, setId }: { set: ExerciseSet; setId: string }) {
  const [{ deliveries }, save] = useStored(`handed-in:${setId}`, { deliveries: [] as Delivery[] });
  const [pasted, setPasted] = useState("");
  const add = (more: Delivery[]) => save({ deliveries: [...deliveries, ...more] });
  const addFiles = async (files: File[]) => {
    const more: Delivery[] = [];
    for (const file of files) {
      const read = await askClassroom((room) => room.readDelivery(file.name, file));
      if (read.ok) more.push(read.value);
      else report(`${file.name} could not be read`, read);
    }
    add(more);
  };
  const { result, retry } = useResult(
    () => (deliveries.length > 0 ? askClassroom((room) => room.grade(set, deliveries)) : undefined),
    [set, deliveries],
  );

  const { hash } = route.value;
  useEffect(() => {
    if (!hash.startsWith("#ans")) return;
    add([deliveryOf("The opened link", hash)]);
    goTo("teach");
  }, [hash]);
  useEffect(() => {
    const onDrop = ({ dataTransfer }: DragEvent) => addFiles([...(dataTransfer?.files ?? [])]);
    addEventListener("drop", onDrop);
    return () => removeEventListener("drop", onDrop);
  });

  return (
    <section class="card" aria-label="Mark">
      <h2>Mark "{titleOf(set)}"</h2>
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
            add([deliveryOf("The pasted text", pasted)]);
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
            onClick={() => confirm("Remove every hand-in for this set?") && save({ deliveries: [] })}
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
