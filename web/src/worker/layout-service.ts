import { caught } from "#api/basics";
import type { Outline } from "#api/drawing";

export const layoutService = {
  place: (outline: Outline) => caught(async () => (await import("#api/layout")).placeNodes(outline)),
};
