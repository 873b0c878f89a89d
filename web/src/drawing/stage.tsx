import { type ComponentChildren, createContext } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";

export const StageContext = createContext<{ isFull: boolean; toggle: () => void } | undefined>(undefined);

/** A card with a drawing, which can fill the screen with all that it holds. */
export function Stage({ label, kind = "", children }: { label: string; kind?: string; children: ComponentChildren }) {
  const [isFull, setFull] = useState(false);
  useEffect(() => {
    if (!isFull) return;
    const stop = new AbortController();
    // A phone or a frame may refuse, and then the card fills the window alone.
    document.documentElement.requestFullscreen?.().catch(() => {});
    document.addEventListener("fullscreenchange", () => document.fullscreenElement || setFull(false), stop);
    addEventListener(
      "keydown",
      ({ key, defaultPrevented }) => key === "Escape" && !defaultPrevented && setFull(false),
      stop,
    );
    document.body.classList.add("behind-stage");
    return () => {
      stop.abort();
      document.body.classList.remove("behind-stage");
      if (document.fullscreenElement) document.exitFullscreen().catch(() => {});
    };
  }, [isFull]);
  const stage = useMemo(() => ({ isFull, toggle: () => setFull(!isFull) }), [isFull]);
  return (
    <section class={`card ${kind}${isFull ? " full" : ""}`} aria-label={label}>
      <StageContext.Provider value={stage}>{children}</StageContext.Provider>
    </section>
  );
}
