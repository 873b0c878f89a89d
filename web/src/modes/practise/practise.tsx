import { useState } from "preact/hooks";
import { caught, unwrap } from "#api/basics";
import { type Exercise, readSheet, type Sheet } from "#api/classroom";
import { Segments, TextField } from "../../components/controls.tsx";
import { Failed } from "../../components/problems.tsx";
import { useResult } from "../../components/use-result.ts";
import { classwork } from "../../state/classroom-page.ts";
import { address, classroom, messages } from "../../state/page.ts";
import { FIRST_RECIPE, RecipeFields, randomSeed } from "../recipe-fields.tsx";
import { storedState } from "../stored-state.ts";
import { attemptAt } from "./attempt.ts";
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
  const exercises = await Promise.all(sheet.exercises.map((ref) => classroom.ask((room) => room.exercise(ref))));
  return { sheet, exercises: exercises.map(unwrap) };
}

function Chooser({ isFirst }: { isFirst: boolean }) {
  const [recipe, change] = storedState(classwork.recipe, "", FIRST_RECIPE);
  const start = async () => {
    const code = await classroom.ask((room) => room.code({ ...recipe, seed: randomSeed() }));
    messages.trouble.value = undefined;
    if (code.ok) address.goTo("practise", BY_CODE + code.value);
    else messages.report("There is no exercise", code, start);
  };
  const enter = (text: string) =>
    text.trim() && address.goTo("practise", /#ex\d+=.*/.exec(text)?.[0] ?? BY_CODE + encodeURIComponent(text.trim()));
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
  const sheetId = exercises[0]?.id ?? "";
  // Stored for the next visit. Each tab keeps its own place.
  const [at, setAt] = useState(classwork.places.get(sheetId)?.value.at ?? 0);
  const go = (next: number) => {
    setAt(next);
    classwork.places.put(sheetId, { at: next });
  };
  const [isHandingIn, setHandingIn] = useState(false);
  const exercise = exercises[at] ?? exercises[0];
  const label = (each: Exercise, nth: number) =>
    `${nth + 1}${sheet.help && attemptAt(sheet.student, each)[0].isSolved ? " ✓" : ""}`;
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
                onChange={(nth) => go(Number(nth))}
              />
            </div>
          )}
        </section>
      )}
      {exercise && <ExerciseView key={exercise.id} exercise={exercise} sheet={sheet} />}
      {isHandingIn && <HandInDialog sheet={sheet} exercises={exercises} onClose={() => setHandingIn(false)} />}
    </>
  );
}

export function Practise() {
  const { hash } = address.route.value;
  const isSet = hash.startsWith("#ex");
  const loaded = useResult(() => (hash.includes("=") ? caught(() => load(hash)) : undefined), [hash]);
  const { result } = loaded;
  return (
    <div class="stack">
      {!isSet && <Chooser isFirst={!hash.includes("=")} />}
      <Failed title="The exercise could not be opened" asked={loaded} />
      {result?.ok && <SheetView key={hash} {...result.value} isSet={isSet} />}
    </div>
  );
}
