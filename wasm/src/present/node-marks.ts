// Places the labels that show a node's supply, demand and capacity.
import { type Box, type BoxGrid, cheapest, contains, grown } from "./boxes.js";
import type { NodeBox } from "./curves.js";
import { estimatedWidth, LABEL_HEIGHT, truncated } from "./labels.js";
import type { NodeMark } from "./picture.js";

export interface MarkShape extends NodeMark {
  text: string;
  box: Box;
}

/** Returns the text that a mark shows, and the width of its box. */
export function markSize({ label }: NodeMark) {
  const text = truncated(label, 26);
  return { text, width: estimatedWidth(text) + 10 };
}

/**
 * Returns the shapes of a node's marks, and adds their boxes to `occupied`. A mark goes above or below its node, by
 * preference on the side that faces away from the drawing's middle. Within a `frame`, one that fits nowhere is left out.
 */
export function placeMarks(node: NodeBox & Box, marks: NodeMark[], occupied: BoxGrid, frame?: Box): MarkShape[] {
  const outward = node.isInUpperHalf ? -1 : 1;
  return marks.flatMap((mark) => {
    const { text, width } = markSize(mark);
    const reach = frame ? Math.max(0, (frame.width - width) / 2 - 2) : Infinity;
    const x = Math.min((frame?.x ?? 0) + reach, Math.max((frame?.x ?? 0) - reach, node.x));
    const candidates = [0, 1].flatMap((row) =>
      [outward, -outward].map((side) => {
        const y = node.y + side * (node.height / 2 + 15 + row * (LABEL_HEIGHT + 4));
        return { x, y, width, height: LABEL_HEIGHT };
      }),
    );
    const box = cheapest(candidates, (candidate) => {
      const covered = occupied.overlap(grown(candidate, 3));
      return frame && (covered > 0 || !contains(frame, candidate)) ? Infinity : covered;
    });
    if (!box) return [];
    occupied.add(box);
    return { ...mark, text, box };
  });
}
