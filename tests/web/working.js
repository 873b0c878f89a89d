// A student at the exercise that is open. `place` is a page or a frame.
import { mkdirSync, writeFileSync } from "node:fs";
import { answerColumns } from "../../wasm/dist/classroom/kinds.js";
import { room } from "../classroom.js";
import { trimf } from "../wasm/support.js";
import { expect, press, test } from "./support.js";

/** Fills in the worked solution of the sheet's exercise, which has to be a classification or a problem. */
export async function solve(place, sheet, nth) {
  const exercise = await room.exercise(sheet.exercises[nth]);
  const { answer } = await room.solution(exercise);
  const sides = answerColumns(exercise.kind).map(({ side }) => side);
  if (sheet.exercises.length > 1) await place.getByRole("radio", { name: new RegExp(`^${nth + 1}`) }).check();
  const field = ({ arc, side }) => place.locator(`.exercise [data-arc="${arc}"] input`).nth(sides.indexOf(side));
  for (const edge of answer.edges) await field(edge).check();
  for (const change of answer.values) await field(change).fill(change.value);
}

export async function handedInLink(place, button = "Hand in") {
  await place.getByRole("button", { name: button, exact: true }).click();
  const link = place.getByRole("dialog").getByLabel("Link", { exact: true });
  await expect(link).toHaveValue(/#ans/);
  const text = await link.inputValue();
  await place.getByRole("button", { name: "Close" }).click();
  return text;
}

export const courseStatus = (frame) => frame.getByTestId("course-status");
export const givenNumbers = (place) => place.locator(".exercise tbody").innerText();

export async function handInToCourse(frame) {
  await press(frame, "Hand in");
  await press(frame, "Hand in now");
}

/** Makes a package with the command. Returns the paths of its zip and its set, and the class link. */
export function packageFiles(host, parts, flags) {
  const at = (name) => test.info().outputPath(name);
  mkdirSync(at(""), { recursive: true });
  writeFileSync(at("sheet.json"), JSON.stringify(parts));
  const files = ["--sheet", at("sheet.json"), "--scorm", at("week.zip"), "--set", at("set.json")];
  const { stdout } = trimf(["exercise", ...files, "--title", "Week <3> & more", "--base", host.url, ...flags]);
  return { zip: at("week.zip"), set: at("set.json"), link: stdout.trim() };
}
