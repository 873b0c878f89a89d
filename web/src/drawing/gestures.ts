// Pan, pinch and wheel zoom, by d3-zoom. It loads after the first drawing is shown.
import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform } from "d3-zoom";
import type { Point } from "#api/basics";
import type { Camera } from "./look.ts";

export interface Limits {
  least: number;
  most: number;
  /** Whether a press there is the drawing's own, as on a node that can be dragged. */
  isTaken?: (target: EventTarget | null) => boolean;
  /** Whether there is no page behind the drawing for one finger to scroll. */
  isFull: boolean;
}

/** A wheel that is scrolling the page goes on doing so when a drawing comes under the pointer. */
const SCROLL_MILLISECONDS = 400;
let lastScroll = Number.NEGATIVE_INFINITY;
addEventListener("scroll", ({ timeStamp }) => (lastScroll = timeStamp), { passive: true });

export function attachGestures(area: HTMLElement, limits: () => Limits, onMove: (camera: Camera) => void) {
  const selection = select(area);
  const behaviour = zoom<HTMLElement, unknown>().clickDistance(5);
  const limited = () => {
    const { clientWidth: width, clientHeight: height } = area;
    return behaviour.scaleExtent([limits().least, limits().most]).translateExtent([
      [-width / 2, -height / 2],
      [1.5 * width, 1.5 * height],
    ]);
  };

  function isGesture(event: MouseEvent | TouchEvent): boolean {
    const { isTaken, isFull } = limits();
    const { k } = zoomTransform(area);
    limited();
    if (event instanceof WheelEvent) {
      // Turned down over the whole drawing, the wheel scrolls the page.
      const scrollsPage = event.timeStamp - lastScroll < SCROLL_MILLISECONDS || (k === 1 && event.deltaY > 0);
      return event.ctrlKey || isFull || !scrollsPage;
    }
    if (event instanceof MouseEvent) return event.button === 0 && !isTaken?.(event.target);
    return event.touches.length > 1 || ((k > 1 || isFull) && !isTaken?.(event.target));
  }

  behaviour.filter(isGesture).on("zoom", ({ transform: { k, x, y } }) => onMove({ k, x, y }));
  // Zoomed all the way out, a drawing would stay off centre, where one finger could no longer move it.
  let startedAt = 1;
  behaviour.on("start", ({ transform }) => (startedAt = transform.k));
  behaviour.on(
    "end",
    ({ transform }) => transform.k === 1 && startedAt > 1 && behaviour.transform(selection, zoomIdentity),
  );
  // A second click on an arc has a meaning of its own.
  selection.call(behaviour).on("dblclick.zoom", null);
  return {
    fit: () => limited().transform(selection, zoomIdentity),
    zoomBy: (factor: number) => limited().scaleBy(selection, factor),
    panBy: ({ x, y }: Point) => limited().translateBy(selection, x / zoomTransform(area).k, y / zoomTransform(area).k),
    /** `point` is in the pixels of the fitted drawing. */
    centreOn({ x, y }: Point, k: number) {
      limited().scaleTo(selection, k);
      behaviour.translateTo(selection, x, y);
    },
  };
}

export type Gestures = ReturnType<typeof attachGestures>;
