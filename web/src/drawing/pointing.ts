/** Pointing at, or focusing, anything with `data-arc` marks everything with the same one. Nothing is redrawn. */
export function linkRowsAndArcs(): void {
  const point = ({ target }: Event) => {
    const own = target instanceof Element ? target.closest("[data-arc]") : null;
    for (const marked of document.querySelectorAll("[data-pointed]")) marked.removeAttribute("data-pointed");
    if (!own) return;
    for (const same of (own.closest("[data-own-arcs]") ?? document).querySelectorAll(
      `[data-arc="${own.getAttribute("data-arc")}"]`,
    )) {
      same.setAttribute("data-pointed", "");
    }
  };
  addEventListener("pointerover", point);
  addEventListener("focusin", point);
}
