import type { Point } from "./picture.js";

/** A rectangle about its centre. */
export interface Box extends Point {
  width: number;
  height: number;
}

export function grown({ x, y, width, height }: Box, by: number): Box {
  return { x, y, width: width + by, height: height + by };
}

/** The area that two boxes share. */
export function overlap(a: Box, b: Box): number {
  const across = (a.width + b.width) / 2 - Math.abs(a.x - b.x);
  return across <= 0 ? 0 : across * Math.max(0, (a.height + b.height) / 2 - Math.abs(a.y - b.y));
}

export function contains(outer: Box, { x, y, width = 0, height = 0 }: Point & Partial<Box>): boolean {
  return 2 * Math.abs(x - outer.x) + width <= outer.width && 2 * Math.abs(y - outer.y) + height <= outer.height;
}

export function boundsOf(boxes: Iterable<Point & Partial<Box>>): Box {
  let [left, top, right, bottom] = [Infinity, Infinity, -Infinity, -Infinity];
  for (const { x, y, width = 0, height = 0 } of boxes) {
    [left, right] = [Math.min(left, x - width / 2), Math.max(right, x + width / 2)];
    [top, bottom] = [Math.min(top, y - height / 2), Math.max(bottom, y + height / 2)];
  }
  if (left > right) return { x: 0, y: 0, width: 0, height: 0 };
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** Boxes in a grid, so that a new one is held only against those near it. */
export class BoxGrid {
  private static readonly CELL = 80;
  private readonly cells = new Map<number, Box[]>();

  constructor(boxes: Box[] = []) {
    for (const box of boxes) this.add(box);
  }

  add(box: Box): void {
    this.forEachCell(box, (key) => this.cells.get(key)?.push(box) ?? this.cells.set(key, [box]));
  }

  /** 0 where `box` is clear of all the others but `ignored`. A box in several cells counts in each. */
  overlap(box: Box, ignored: Box[] = []): number {
    let sum = 0;
    this.forEachCell(box, (key) => {
      for (const other of this.cells.get(key) ?? []) if (!ignored.includes(other)) sum += overlap(box, other);
    });
    return sum;
  }

  private forEachCell({ x, y, width, height }: Box, visit: (key: number) => void): void {
    const cell = (at: number) => Math.floor(at / BoxGrid.CELL);
    const [left, top] = [cell(x - width / 2), cell(y - height / 2)];
    // Counted from 0, since far enough out adding 1 to a cell's number does not change it.
    for (let column = 0; column <= cell(x + width / 2) - left; column++)
      for (let row = 0; row <= cell(y + height / 2) - top; row++) visit((left + column) * 4096 + top + row);
  }
}

/** The first candidate that costs nothing, or else the cheapest. Nothing where all cost Infinity. */
export function best<Candidate>(
  candidates: Candidate[],
  costOf: (candidate: Candidate) => number,
): Candidate | undefined {
  let [chosen, least]: [Candidate | undefined, number] = [undefined, Infinity];
  for (const candidate of candidates) {
    const cost = costOf(candidate);
    if (cost < least) [chosen, least] = [candidate, cost];
    if (cost === 0) break;
  }
  return chosen;
}
