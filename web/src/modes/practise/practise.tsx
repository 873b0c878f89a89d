import { useState } from "preact/hooks";
import { caught, unwrap } from "#api/basics";
import { type Exercise, readSheet, type Sheet } from "#api/classroom";
import { Segments, TextField } from "../../components/controls.tsx";
import { Problems } from "../../components/problems.tsx";
import { useResult } from "../../components/use-result.ts";
import { goTo, route } from "../../state/address.ts";
import { report, trouble } from "../../state/messages.ts";
import { askClassroom } from "../../worker/client.ts";
import { FIRST_RECIPE, RecipeFields, randomSeed } from "../recipe-fields.tsx";
import { storedOr, useStored } from "../use-stored.ts";
import { attemptKey, NO_ATTEMPT } from "./attempt.ts";
import { ExerciseView } from "./exercise-view.tsx";
import { HandInDialog } from "./hand-in.tsx";

const BY_CODE = "#practise=";

async function load(hash: string): Promise<{ sheet: Sheet; exercises: Exercise[] }> {
  const own = {
    title: "",
    instructions: "",
    student: "",
    help: true,
    exercises: [{ code: hash.slice(BY_CODE.length) }],
  };
  const sheet = hash.startsWith(BY_CODE) ? own : await readSheet(hash);
  const exercises = await Promise.all(sheet.exercises.map((ref) => askClassroom((room) => room.exercise(ref))));
  return { sheet, exercises: exercises.map(unwrap) };
}

function Chooser({ isFirst }: { isFirst: boolean }) {
  const [recipe, change] = useStored("recipe", FIRST_RECIPE);
  const start = async () => {
    const code = await askClassroom((room) => room.code({ ...recipe, seed: randomSeed() }));
    trouble.value = undefined;
    if (code.ok) goTo("practise", BY_CODE + code.value);
    else report("There is no exercise", code, start);
  };
  const enter = (text: string) =>
    text.trim() && goTo("practise", /#ex\d+=.*/.exec(text)?.[0] ?? BY_CODE + encodeURIComponent(text.trim()));
  return (
    <section class="card" aria-label="Choose an exercise">
      {isFirst && (
        <>
          <h2>Practise</h2>
          <p>Each exercise is a new small network. Any optimal answer is right, and a wrong one is told why.</p>
        </>
      )}
      {!isFirst && <h2 class="unseen">Practise</h2>}
      <div class="row spread">
        <div class="row">
          <RecipeFields recipe={recipe} onChange={change} />
          <button type="button" class={isFirst ? "primary" : undefined} onClick={start}>
            New exercise
          </button>
        </div>
        <TextField label="Or a code or link" size={16} value="" onCommit={enter} />
      </div>
    </section>
  );
}

function SheetView({ sheet, exercises, isSet }: { sheet: Sheet; exercises: Exercise[]; isSet: boolean }) {
  const [{ at }, go] = useStored(`place:${exercises[0]?.id}`, { at: 0 });
  const [isHandingIn, setHandingIn] = useState(false);
  const [, noteSolved] = useState({});
  const exercise = exercises[at] ?? exercises[0];
  const label = (each: Exercise, nth: number) =>
    `${nth + 1}${sheet.help && storedOr(attemptKey(sheet.student, each), NO_ATTEMPT).isSolved ? " ✓" : ""}`;
  return (
    <>
      {isSet && (
        <section class="card" aria-label="The assignment">
          <div class="card-head">
            <h2>
              {sheet.title || "Exercises"}
              {sheet.student && <span class="faint"> for {sheet.student}</span>}
            </h2>
            <button type="button" onClick={() => setHandingIn(true)}>
              Hand in
            </button>
          </div>
          {sheet.instructions && <p class="as-typed">{sheet.instructions}</p>}
          {exercises.length > 1 && (
            <div class="row">
              Exercise
              <Segments
                label="Exercise"
                value={`${at}`}
                options={exercises.map((each, nth) => [`${nth}`, label(each, nth)])}
                onChange={(nth) => go({ at: Number(nth) })}
              />
            </div>
          )}
        </section>
      )}
      {exercise && <ExerciseView key={exercise.id} exercise={exercise} sheet={sheet} onSolved={() => noteSolved({})} />}
      {isHandingIn && <HandInDialog sheet={sheet} exercises={exercises} onClose={() => setHandingIn(false)} />}
    </>
  );
}

export function Practise() {
  const { hash } = route.value;
  const isSet = hash.startsWith("#ex");
  const { result, retry } = useResult(() => (hash.includes("=") ? caught(() => load(hash)) : undefined), [hash]);
  return (
    <div class="stack">
      {!isSet && <Chooser isFirst={!hash.includes("=")} />}
      {result?.ok === false && (
        <Problems
          title="The exercise could not be opened"
          failure={result}
          retry={result.kind === "memory" ? retry : undefined}
        />
      )}
      {result?.ok && <SheetView key={hash} {...result.value} isSet={isSet} />}
    </div>
  );
}
