import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

/** An alert that stays at the top of the frame. Whatever else is pinned stops below it, by `--alert-height`. */
export function PinnedAlert({ children }: { children: ComponentChildren }) {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    const alert = box.current;
    if (!alert) return;
    const { style } = document.documentElement;
    const observer = new ResizeObserver(() => {
      style.setProperty("--alert-height", `${alert.offsetHeight}px`);
      // What is pinned has grown, perhaps over the field that is being typed in.
      document.activeElement?.closest(".answer input")?.scrollIntoView({ block: "nearest" });
    });
    observer.observe(alert);
    // The course system's own page may be scrolled past the top of the frame.
    alert.scrollIntoView({ block: "nearest" });
    return () => {
      observer.disconnect();
      style.removeProperty("--alert-height");
    };
  }, []);
  return (
    <div class="banner error pinned-alert" role="alert" ref={box}>
      {children}
    </div>
  );
}
