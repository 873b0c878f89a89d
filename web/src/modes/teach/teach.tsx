import { useState } from "preact/hooks";
import { counted, type Result } from "#api/basics";
import type { ExerciseSet } from "#api/classroom";
import { FileButton, Select } from "../../components/controls.tsx";
import { isUnsaved, Unsaved } from "../../components/unsaved.tsx";
import { inWords, restoredText, saveBackup } from "../../dialogs/backup.tsx";
import { backups, classwork } from "../../state/classroom-page.ts";
import { address, classroom, messages } from "../../state/page.ts";
import { forWorker } from "../../worker/files.ts";
import { MarkingCard } from "./marking-card.tsx";
import { PlanForm } from "./plan-form.tsx";
import { PrintView } from "./print-view.tsx";
import { SetCard, titleOf } from "./set-card.tsx";

function BackupReminder() {
  const exposed = inWords(backups.withoutBackup());
  if (!exposed) return null;
  return (
    <div class="banner">
      <p>
        There is no backup of {exposed}. A browser may delete what it stores, and Safari does after seven days without a
        visit.
      </p>
      <button type="button" onClick={saveBackup}>
        Back up now
      </button>
    </div>
  );
}

function describe(key: string, set: ExerciseSet): string {
  const takers = set.sheets[0]?.student ? counted(set.sheets.length, "student") : "for anyone";
  return `${titleOf(set)}, ${takers}${isUnsaved([key]) ? " (not saved)" : ""}`;
}

/** A teacher who has lost the sets will look for the way back here. */
async function restore(file: File): Promise<void> {
  const added = await backups.restore(file);
  if (added.ok) messages.notes.value = [restoredText(added.value)];
  else messages.report(`${file.name} could not be restored`, added);
}

export function Teach() {
  const sets = classwork.sets();
  // Stored for the next visit. Each tab keeps its own choice.
  const [chosenKey, setChosenKey] = useState<string>();
  const withKey = (wanted?: string) => sets.find(({ key }) => key === wanted);
  const chosen = withKey(chosenKey) ?? withKey(classwork.teaching.get()?.value.id) ?? sets.at(-1);
  if (chosen && chosen.key !== chosenKey) setChosenKey(chosen.key);
  const [printing, setPrinting] = useState<{ isKey: boolean }>();
  const choose = (key: string) => {
    setChosenKey(key);
    classwork.teaching.put("", { id: key });
  };
  const take = (title: string, made: Result<ExerciseSet>) => {
    if (!made.ok) return messages.report(title, made);
    messages.clear();
    choose(classwork.addSet(made.value));
  };
  const openSet = async ([file]: File[]) => {
    if (!file) return;
    if (/\.zip$/i.test(file.name)) return restore(file);
    take(`${file.name} could not be opened`, await classroom.ask(async (room) => room.readSet(await forWorker(file))));
  };

  if (chosen && printing)
    return <PrintView set={chosen.value} isKey={printing.isKey} onBack={() => setPrinting(undefined)} />;
  return (
    <div class="stack">
      {!chosen && address.route.value.hash.startsWith("#ans") && (
        <p class="banner">This link is a student's answer. Open the set that it answers, and it is marked.</p>
      )}
      <div class="halves">
        <PlanForm
          onPlan={async (plan) => take("The set could not be made", await classroom.ask((room) => room.makeSet(plan)))}
        />
        <section class="card" aria-label="Hand out">
          <div class="card-head">
            <h2>Hand out {chosen && <Unsaved keys={[chosen.key]} />}</h2>
            <FileButton label="Open a saved set" onFiles={openSet} />
          </div>
          {chosen ? (
            <>
              <Select
                label="Set"
                value={chosen.key}
                options={sets.map(({ key, value }) => [key, describe(key, value)])}
                onChange={choose}
              />
              <SetCard set={chosen.value} onPrint={(isKey) => setPrinting({ isKey })} />
              <BackupReminder />
            </>
          ) : (
            <p class="aside">A set's links, worksheets, answer key and marking appear here.</p>
          )}
        </section>
      </div>
      {chosen && <MarkingCard key={chosen.key} set={chosen.value} setKey={chosen.key} />}
    </div>
  );
}
