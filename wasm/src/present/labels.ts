// Estimates the sizes of a drawing's texts, and lists the candidate boxes for an edge's label.
import { escapeControls } from "../common/wording.js";
import type { Box } from "./boxes.js";
import { type Curve, pointAt } from "./curves.js";

export const FONT_SIZE = 17;
export const LABEL_HEIGHT = FONT_SIZE + 5;

/** The positions along a curve at which to try a label, from the middle outward. 0 is the start, and 1 the end. */
const STOPS = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82];

/** Returns the text with its control characters escaped, and cut to `maxLength` characters with an ellipsis. */
export function truncated(text: string, maxLength: number): string {
  const letters = [...escapeControls(text)];
  return letters.length > maxLength ? `${letters.slice(0, maxLength - 1).join("")}…` : letters.join("");
}

/**
 * Returns a label of at most `maxLength` characters. If it is too long, its long decimals are rounded first, as those
 * of measured flows often are: "4494.6576464564205" becomes "≈4495".
 */
export function shortLabel(label: string, maxLength: number): string {
  const round = (number: string) =>
    `≈${Number(Number(number).toPrecision(Math.min(15, Math.max(4, number.indexOf(".")))))}`;
  return truncated(label.length > maxLength ? label.replace(/\d+\.\d{4,}/g, round) : label, maxLength);
}

/**
 * Estimates the width of a text in a typical bold sans-serif font. An estimate keeps the layout the same on every
 * machine, and needs no browser. If the user's font is wider, the page squeezes the text to fit.
 */
export function estimatedWidth(text: string): number {
  const widthInEm = (letter: string) =>
    " ./:il".includes(letter)
      ? 0.33
      : letter > "\u2000" || "MWmw%@".includes(letter)
        ? 1
        : /[A-Z&<=>]/.test(letter)
          ? 0.76
          : 0.62;
  return [...text].reduce((sum, letter) => sum + widthInEm(letter) * FONT_SIZE, 0);
}

/**
 * Returns candidate boxes for a label on a curve, best first. Only the part of the curve from `start` to `end` is used,
 * where the whole curve runs from 0 to 1.
 */
export function candidatesOn(curve: Curve, text: string, [start, end]: [number, number] = [0, 1]): Box[] {
  const [width, height] = [estimatedWidth(text) + 8, LABEL_HEIGHT];
  return STOPS.map((stop) => {
    const { x, y } = pointAt(curve, start + stop * (end - start));
    return { x, y, width, height };
  });
}

/**
 * Returns possible boxes for a label beside a curve. It takes the first few `candidates`, which are boxes on the curve,
 * and shifts each to the left and to the right of the curve. `gap` is the space left between box and curve.
 */
export function candidatesBeside([start, , , end]: Curve, candidates: Box[], gap = 0): Box[] {
  const length = Math.hypot(end.x - start.x, end.y - start.y) || 1;
  const across = { x: (end.y - start.y) / length, y: (start.x - end.x) / length };
  return candidates.slice(0, 7).flatMap((candidate) => {
    const reach = gap + (Math.abs(across.x) * candidate.width + Math.abs(across.y) * candidate.height) / 2;
    return [reach, -reach].map((by) => ({
      ...candidate,
      x: candidate.x + across.x * by,
      y: candidate.y + across.y * by,
    }));
  });
}
