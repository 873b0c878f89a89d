// A class at work, for tests at every level.

import { Classroom } from "../wasm/dist/classroom/classroom.js";
import { handInLink, readExercises } from "../wasm/dist/classroom/links.js";
import { sheetFor, withOnePointEach } from "../wasm/dist/classroom/sheets.js";

export const room = await Classroom.create();

/** The sheet that a link gives to someone who types this name, if it asks for one. */
export async function sheetOfLink(link, student = "", draw = undefined) {
  const read = await readExercises(link.slice(link.indexOf("#")));
  return "items" in read ? sheetFor(read, read.student ? read : { student, draw }) : withOnePointEach(read);
}

/** Each of `answers` is true for the worked solution, or the answer itself. Those left out are blank. */
export async function handIn(sheet, answers = [], more = {}) {
  const given = [];
  for (const [nth, ref] of sheet.exercises.entries()) {
    const exercise = await room.exercise(ref);
    given.push({ id: exercise.id, ...(answers[nth] === true ? (await room.solution(exercise)).answer : answers[nth]) });
  }
  const { set, title, student, studentId, draw } = sheet;
  return handInLink({ set, title, student, studentId, draw, answers: given, ...more });
}
