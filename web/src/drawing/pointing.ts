import { signal } from "@preact/signals";

/** The arc under the pointer or in focus, and the part of the page whose arcs are numbered the same. */
export const pointed = signal<{ arc: number; scope: Element } | undefined>(undefined);

/** Pointing at, or focusing, anything with `data-arc` marks everything with the same one. No table is redrawn. */
export function linkRowsAndArcs(): void {
  let last: Element | null = null;
  const point = ({ target }: Event) => {
    const own = target instanceof Element ? target.closest("[data-arc]") : null;
    if (own === last) return;
    last = own;
    const [arc, scope] = [Number(own?.getAttribute("data-arc")), own?.closest("[data-own-arcs]") ?? document.body];
    pointed.value = own ? { arc, scope } : undefined;
    // A drawing marks its own edges.
    for (const marked of document.querySelectorAll("[data-pointed]:not(g)")) marked.removeAttribute("data-pointed");
    if (own)
      for (const same of scope.querySelectorAll(`[data-arc="${arc}"]:not(g)`)) same.setAttribute("data-pointed", "");
  };
  // Not "pointerover": a page that scrolls under a resting pointer would take the mark from the row being typed in.
  for (const type of ["pointermove", "pointerdown", "focusin"]) addEventListener(type, point);
}
