import { withInfinity } from "#api/basics";
import type { ExerciseSet, Printed } from "#api/classroom";
import { Scroller } from "../../components/controls.tsx";
import { Problems } from "../../components/problems.tsx";
import { useResult } from "../../components/use-result.ts";
import { Drawing } from "../../drawing/drawing.tsx";
import { classroom } from "../../state/page.ts";

function PrintedExercise({ heading, code, prompt, picture, table, lines, blanks, owner }: Printed & { owner: string }) {
  return (
    <div class="printed-exercise" data-own-arcs>
      <div class="card-head">
        <h3>{heading}</h3>
        <code>{code}</code>
      </div>
      <p>{prompt}</p>
      <Drawing picture={picture} label={`The network of exercise ${heading}`} isStill />
      <Scroller label={`${owner} ${heading}`}>
        <table>
          <thead>
            <tr>
              {table.headings.map((each) => (
                <th key={each}>{each.replace("#", "")}</th>
              ))}
            </tr>
          </thead>
          <tbody>
            {table.rows.map((cells) => (
              <tr key={cells[0]}>
                {cells.map((cell, column) => (
                  <td key={table.headings[column]}>
                    {table.headings[column]?.endsWith("#") ? withInfinity(cell) : cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </Scroller>
      {lines.map((line) => (
        <p key={line}>{line}</p>
      ))}
      {blanks.map((blank) => (
        <p key={blank} class="blank">
          {blank}
        </p>
      ))}
    </div>
  );
}

export function PrintView({ set, isKey, onBack }: { set: ExerciseSet; isKey: boolean; onBack: () => void }) {
  const { result, retry } = useResult(() => classroom.ask((room) => room.printed(set, isKey)), [set, isKey]);
  return (
    <div class="stack">
      <div class="row screen-only">
        <button type="button" class="primary" disabled={!result?.ok} onClick={() => print()}>
          Print
        </button>
        <button
          type="button"
          ref={(button) => {
            if (!result) button?.focus();
          }}
          onClick={onBack}
        >
          Back to the set
        </button>
      </div>
      {result?.ok === false && <Problems title="There is nothing to print" failure={result} retry={retry} />}
      {result?.ok &&
        result.value.map(({ title, instructions, student, exercises }) => (
          <article key={student} class="paper light">
            <h2>{title}</h2>
            <p class={student ? undefined : "blank"}>Name: {student}</p>
            {instructions && <p class="as-typed">{instructions}</p>}
            {exercises.map((exercise) => (
              <PrintedExercise key={exercise.heading} {...exercise} owner={student} />
            ))}
          </article>
        ))}
    </div>
  );
}
