import { useState } from "preact/hooks";
import { counted, digest, type Result } from "#api/basics";
import type { ExerciseSet } from "#api/classroom";
import { FileButton, Select } from "../../components/controls.tsx";
import { route } from "../../state/address.ts";
import { report, trouble } from "../../state/messages.ts";
import { readStored, store, storedKeys } from "../../state/storage.ts";
import { askClassroom } from "../../worker/client.ts";
import { useStored } from "../use-stored.ts";
import { MarkingCard } from "./marking-card.tsx";
import { PlanForm } from "./plan-form.tsx";
import { PrintView } from "./print-view.tsx";
import { SetCard, titleOf } from "./set-card.tsx";

/** Every set made or opened in this browser, by a digest of its content. */
const sets = new Map<string, ExerciseSet>();

function refreshSets(): void {
  for (const key of storedKeys("set:")) {
    const set = sets.get(key) ?? readStored<ExerciseSet>(key);
    if (set?.format === "trimf-set/1") sets.set(key, set);
  }
}

export function Teach() {
  useState(refreshSets);
  const [{ id }, choose] = useStored("teaching", { id: "" });
  const [printing, setPrinting] = useState<{ isKey: boolean }>();
  const set = sets.get(id);
  const take = (title: string, made: Result<ExerciseSet>) => {
    if (!made.ok) return report(title, made);
    const key = `set:${digest(JSON.stringify(made.value)).toString(36)}`;
    sets.set(key, made.value);
    store(key, made.value);
    trouble.value = undefined;
    choose({ id: key });
  };
  const openSet = async ([file]: File[]) =>
    file && take(`${file.name} could not be opened`, await askClassroom((room) => room.readSet(file)));
  const describe = (each: ExerciseSet) =>
    `${titleOf(each)}, ${each.sheets[0]?.student ? counted(each.sheets.length, "student") : "for anyone"}`;

  if (set && printing) return <PrintView set={set} isKey={printing.isKey} onBack={() => setPrinting(undefined)} />;
  return (
    <div class="stack">
      {!set && route.value.hash.startsWith("#ans") && (
        <p class="banner">This link is a student's answer. Open the set that it answers, and it is marked.</p>
      )}
      <div class="halves">
        <PlanForm
          onPlan={async (plan) => take("The set could not be made", await askClassroom((room) => room.makeSet(plan)))}
        />
        <section class="card" aria-label="Hand out">
          <div class="card-head">
            <h2>Hand out</h2>
            <FileButton label="Open a saved set" onFiles={openSet} />
          </div>
          {set && (
            <Select
              label="Set"
              value={id}
              options={[...sets].map(([key, each]) => [key, describe(each)])}
              onChange={(id) => choose({ id })}
            />
          )}
          {set ? (
            <SetCard set={set} onPrint={(isKey) => setPrinting({ isKey })} />
          ) : (
            <p class="aside">A set's links, worksheets, answer key and marking appear here.</p>
          )}
        </section>
      </div>
      {set && <MarkingCard key={id} set={set} setId={id} />}
    </div>
  );
}
