import type { RefObject } from "preact";
import { useLayoutEffect } from "preact/hooks";

/**
 * Fits the answer table in `box` to its width, by classes on its scroller. "names-above" gives each arc's name a line of
 * its own, where that is needed and is enough. "unscrolled" says that the table need not scroll sideways.
 */
export function useTableFit(box: RefObject<HTMLElement | null>, columnCount: number): void {
  useLayoutEffect(() => {
    const scroller = box.current?.querySelector<HTMLElement>(".scroller");
    const table = scroller?.querySelector("table");
    if (!scroller || !table) return;
    const fits = () => table.offsetWidth <= scroller.offsetWidth;
    const fit = () => {
      scroller.classList.remove("names-above");
      if (!fits()) scroller.classList.add("names-above");
      if (!fits()) scroller.classList.remove("names-above");
      scroller.classList.toggle("unscrolled", fits());
    };
    fit();
    addEventListener("resize", fit);
    return () => removeEventListener("resize", fit);
  }, [columnCount]);
}
