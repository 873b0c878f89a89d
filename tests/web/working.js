// A student at the exercise that is open. `place` is a page or a frame.
import { answerColumns } from "../../wasm/dist/classroom/kinds.js";
import { room } from "../classroom.js";
import { expect } from "./support.js";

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
