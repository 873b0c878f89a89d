import type { RefObject } from "preact";
import { useLayoutEffect, useState } from "preact/hooks";
import type { Screen } from "#api/drawing";

/** As in the style sheets. */
const PHONE_WIDTH = 760;

/** The room that a drawing has: the size of `area`, or up to its max-height where the style sheets let it shrink. */
export function useScreen(area: RefObject<HTMLElement | null>, isFull: boolean): Screen | undefined {
  const [screen, setScreen] = useState<Screen>();
  useLayoutEffect(() => {
    const element = area.current;
    if (!element) return;
    const measure = () => {
      const width = element.clientWidth;
      const style = getComputedStyle(element);
      const shrinks = style.getPropertyValue("--shrinks") !== "";
      const height = shrinks ? Math.floor(Number.parseFloat(style.maxHeight)) : element.clientHeight;
      const next = {
        width,
        height,
        shrinks,
        largestSize: isFull ? Math.max(1.1, Math.min(width / 700, height / 320)) : 1.1,
        isUpright:
          style.getPropertyValue("--upright") !== "" || (innerWidth <= PHONE_WIDTH && innerWidth < innerHeight),
      };
      if (width > 0 && height > 0) setScreen((old) => (JSON.stringify(old) === JSON.stringify(next) ? old : next));
    };
    const observer = new ResizeObserver(measure);
    observer.observe(element);
    addEventListener("resize", measure);
    measure();
    return () => {
      observer.disconnect();
      removeEventListener("resize", measure);
    };
  }, [isFull]);
  return screen;
}
