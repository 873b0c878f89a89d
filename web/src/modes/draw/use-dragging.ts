import { useRef } from "preact/hooks";
import type { Point } from "#api/basics";
import { workspace } from "../../state/page.ts";

const KEY_STEPS: Record<string, Point> = {
  ArrowLeft: { x: -20, y: 0 },
  ArrowRight: { x: 20, y: 0 },
  ArrowUp: { x: 0, y: -20 },
  ArrowDown: { x: 0, y: 20 },
};

type SvgEvent<Kind> = Kind & { currentTarget: SVGSVGElement };

/** The place under the pointer. The drawing shows its places spread apart, or drawn together. */
export function pointOf(svg: SVGSVGElement, { clientX, clientY }: MouseEvent): Point {
  const { x, y } = new DOMPoint(clientX, clientY).matrixTransform(svg.getScreenCTM()?.inverse());
  const spread = Number(svg.dataset.spread);
  return { x: x / spread, y: y / spread };
}

export const nodeAt = (target: EventTarget | null) =>
  (target as Element | null)?.closest?.("[data-node]")?.getAttribute("data-node") ?? undefined;

interface Handlers {
  drag?: (id: string, to: Point) => void;
  dropOn?: (id: string, other: string) => void;
  /** After a drag. */
  release: () => void;
  nudge: (id: string, by: Point) => void;
}

/** Dragging a node by mouse or finger, and nudging it by arrow keys. Elsewhere a finger still scrolls the page. */
export function useDragging(handlers: Handlers) {
  const latest = useRef(handlers);
  const isHeld = useRef(false);
  latest.current = handlers;

  const onPointerDown = (down: SvgEvent<PointerEvent>) => {
    const svg = down.currentTarget;
    const id = nodeAt(down.target);
    if (id === undefined || down.button !== 0 || !(handlers.drag || handlers.dropOn)) return;
    const stop = new AbortController();
    let hasMoved = false;
    const move = (event: PointerEvent) => {
      hasMoved ||= Math.hypot(event.clientX - down.clientX, event.clientY - down.clientY) > 5;
      if (hasMoved) latest.current.drag?.(id, pointOf(svg, event));
    };
    const release = (event: PointerEvent) => {
      const other = nodeAt(document.elementFromPoint(event.clientX, event.clientY));
      if (hasMoved && other !== undefined && other !== id) latest.current.dropOn?.(id, other);
      isHeld.current = false;
      stop.abort();
      if (hasMoved) latest.current.release();
      workspace.endGesture();
    };
    isHeld.current = true;
    addEventListener("pointermove", move, stop);
    for (const type of ["pointerup", "pointercancel"] as const) addEventListener(type, release, stop);
  };
  const onKeyDown = (event: KeyboardEvent) => {
    const [id, step] = [nodeAt(event.target), KEY_STEPS[event.key]];
    if (id === undefined || !step) return;
    event.preventDefault();
    handlers.nudge(id, step);
  };
  return {
    isHeld,
    events: { onPointerDown, onKeyDown, onTouchMove: (event: TouchEvent) => isHeld.current && event.preventDefault() },
  };
}
