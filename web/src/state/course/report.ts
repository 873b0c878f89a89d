// A sheet's marks in the words of SCORM 1.2.
import { answerText, type Exercise, type MarkedAnswer, roundedPoints, scoreOf } from "#api/classroom";

const LONGEST_RESPONSE = 255;
const SPELLED: Record<string, string> = { δ: "delta", β: "beta", Ã: "A" };

/** A score is from 0 to 100. */
export const percentOf = (marks: MarkedAnswer[]) =>
  `${roundedPoints((100 * scoreOf(marks)) / (scoreOf(marks, "outOf") || 1))}`;

/** A response is ASCII. */
function responseOf(exercise: Exercise, { answer }: MarkedAnswer): string {
  const text = answerText(exercise, answer).replace(/[^ -~]/gu, (letter) => SPELLED[letter] ?? "?");
  return text.length > LONGEST_RESPONSE ? `${text.slice(0, LONGEST_RESPONSE - 3)}...` : text;
}

function resultOf({ correct, points, outOf, mistake }: MarkedAnswer): string {
  if (correct) return "correct";
  if (mistake === "not-answered") return "neutral";
  return points > 0 ? (points / outOf).toFixed(2) : "wrong";
}

/** One for each exercise, always at the same place, so that a later answer replaces an earlier one. */
export function interactionOf(exercise: Exercise, mark: MarkedAnswer, nth: number): Record<string, string> {
  const parts = {
    id: `exercise-${nth + 1}-${exercise.kind}`,
    type: "fill-in",
    student_response: responseOf(exercise, mark),
    result: resultOf(mark),
    // Last, since some systems refuse one above 100.
    weighting: `${mark.outOf}`,
  };
  return Object.fromEntries(Object.entries(parts).map(([name, value]) => [`cmi.interactions.${nth}.${name}`, value]));
}

/** As "0000:05:30". */
export function timespanOf(milliseconds: number): string {
  const seconds = Math.max(0, Math.round(milliseconds / 1000));
  const padded = (count: number, digits: number) => `${Math.floor(count)}`.padStart(digits, "0");
  return `${padded(seconds / 3600, 4)}:${padded((seconds / 60) % 60, 2)}:${padded(seconds % 60, 2)}`;
}
