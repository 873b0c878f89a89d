import type { Table } from "../present/table.js";
import { caught } from "../result.js";
import type { Classroom } from "./classroom.js";
import { readHandIn } from "./documents.js";
import { linksIn } from "./inbox/links.js";
import { nameKey } from "./names.js";
import type { Delivery, ExerciseSet, HandIn, Sheet } from "./types.js";

export interface Grade {
  student: string;
  /** Absent where nothing could be marked. */
  score?: number;
  outOf: number;
  marks: { correct: boolean; reason: string }[];
  note: string;
}

const unmarked = (student: string, note: string, outOf = 0): Grade => ({ student, outOf, marks: [], note });

/** The exercises come from the teacher's sheet. An answer only says which one it is for. */
async function gradeAgainst(classroom: Classroom, sheet: Sheet, handIn: HandIn): Promise<Grade> {
  const student = sheet.student || handIn.student || "(no name)";
  const marks = [];
  let matched = 0;
  for (const ref of sheet.exercises) {
    const exercise = await classroom.exercise(ref);
    const answer = handIn.answers.find(({ id }) => id === exercise.id);
    const mark = answer && (await caught(() => classroom.mark(exercise, answer)));
    if (answer) matched++;
    marks.push({
      correct: mark?.ok === true && mark.value.correct,
      reason: mark?.ok
        ? [mark.value.reason, ...mark.value.remarks].join(" ")
        : (mark?.errors[0]?.message ?? "No answer."),
    });
  }
  const outOf = marks.length;
  if (matched === 0)
    return unmarked(student, "These answers are to other exercises than were set for this name.", outOf);
  const note = matched < handIn.answers.length ? "Some answers are to exercises that were not set." : "";
  return { student, score: marks.filter(({ correct }) => correct).length, outOf, marks, note };
}

async function grade(classroom: Classroom, set: ExerciseSet, handIn: HandIn): Promise<Grade> {
  const own = set.sheets.filter(({ student }) => student && nameKey(student) === nameKey(handIn.student));
  let result = unmarked(handIn.student || "(no name)", "This name is not on the class list.");
  for (const sheet of own.length > 0 ? own : set.sheets.filter(({ student }) => !student)) {
    if (result.score === undefined) result = await gradeAgainst(classroom, sheet, handIn);
  }
  return result;
}

/** One row for each different hand-in, for each thing that could not be read, and for each student who sent nothing. */
export async function gradeAll(classroom: Classroom, set: ExerciseSet, deliveries: Delivery[]): Promise<Grade[]> {
  const grades: Grade[] = [];
  const unread: Grade[] = [];
  const seen = new Set<string>();
  for (const { name, text, fault } of deliveries) {
    const links = linksIn("ans", text);
    if (links.length === 0) unread.push(unmarked("", `${name}: ${fault ?? "no answer link is found in it."}`));
    for (const [nth, { hash }] of links.entries()) {
      const handIn = await caught(() => readHandIn(hash));
      if (!handIn.ok) unread.push(unmarked("", `${name}, link ${nth + 1}: ${handIn.errors[0]?.message}`));
      else if (!seen.has(JSON.stringify(handIn.value))) {
        seen.add(JSON.stringify(handIn.value));
        grades.push(await grade(classroom, set, handIn.value));
      }
    }
  }
  const keys = grades.map(({ student }) => nameKey(student));
  for (const each of grades) {
    const times = keys.filter((key) => key === nameKey(each.student)).length;
    if (times > 1) each.note = `One of ${times} different hand-ins under this name. ${each.note}`.trim();
  }
  for (const { student, exercises } of set.sheets) {
    if (student && !keys.includes(nameKey(student)))
      grades.push(unmarked(student, "Nothing handed in.", exercises.length));
  }
  return [...grades.sort((a, b) => a.student.localeCompare(b.student, "en")), ...unread];
}

export function gradeTable(grades: Grade[]): Table {
  const exercises = Array.from({ length: Math.max(0, ...grades.map(({ marks }) => marks.length)) }, (_, nth) => nth);
  return {
    headings: [
      "student",
      "score#",
      "out of#",
      ...exercises.flatMap((nth) => [`exercise ${nth + 1}#`, `reason ${nth + 1}`]),
      "note",
    ],
    rows: grades.map(({ student, score, outOf, marks, note }) => [
      student,
      `${score ?? ""}`,
      `${outOf || ""}`,
      ...exercises.flatMap((nth) => (marks[nth] ? [marks[nth].correct ? "1" : "0", marks[nth].reason] : ["", ""])),
      note,
    ]),
  };
}
