// Places the labels that show a node's supply, demand and capacity.
import { type Box, type BoxGrid, cheapest, contains, grown } from "./boxes.js";
import { type NodeBox, toward } from "./curves.js";
import { estimatedWidth, LABEL_HEIGHT, shortLabel } from "./labels.js";
import type { NodeMark, Point } from "./picture.js";

export interface MarkShape extends NodeMark {
  text: string;
  box: Box;
}

/** Returns the boxes that touch `beside`, from the best to the worst: above or below it, and then at its sides. */
function boxesAround(beside: Box, width: number, outward: number, frame?: Box): Box[] {
  const reach = frame ? Math.max(0, (frame.width - width) / 2 - 2) : Infinity;
  const x = Math.min((frame?.x ?? 0) + reach, Math.max((frame?.x ?? 0) - reach, beside.x));
  return [
    ...[outward, -outward].map((side) => ({ x, y: beside.y + (side * (beside.height + LABEL_HEIGHT + 8)) / 2 })),
    ...[-1, 1].map((side) => ({ x: beside.x + (side * (beside.width + width + 10)) / 2, y: beside.y })),
  ].map((centre) => ({ ...centre, width, height: LABEL_HEIGHT }));
}

/**
 * Returns the shapes of a node's marks, and adds their boxes to `occupied`. A mark touches its node or the node's other
 * mark, and keeps off the lines to the `neighbours` if it can. Within a `frame`, one that fits nowhere is left out.
 */
export function placeMarks(
  node: NodeBox & Box,
  marks: NodeMark[],
  neighbours: Point[],
  occupied: BoxGrid,
  frame?: Box,
): MarkShape[] {
  const onLines = neighbours.flatMap((other) => [25, 40, 60, 90].map((length) => toward(node, other, length)));
  const outward = node.isInUpperHalf ? -1 : 1;
  const placed: MarkShape[] = [];
  for (const mark of marks) {
    const text = shortLabel(mark.label, 26);
    const width = estimatedWidth(text) + 10;
    const stacked = placed.flatMap(({ box }) => boxesAround(box, width, outward, frame).slice(0, 2));
    const box = cheapest([...stacked, ...boxesAround(node, width, outward, frame)], (candidate) => {
      const covered = occupied.overlap(grown(candidate, 3));
      if (frame && (covered > 0 || !contains(frame, candidate))) return Infinity;
      return covered + onLines.filter((point) => contains(grown(candidate, 6), point)).length;
    });
    if (!box) continue;
    occupied.add(box);
    placed.push({ ...mark, text, box });
  }
  return placed;
}
