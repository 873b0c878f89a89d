import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Gestures, Limits } from "./gestures.ts";
import { FITTED } from "./look.ts";

const SETTLE_MILLISECONDS = 120;
/** The gestures load this long after the drawing, so as not to hold up its first paint. */
const PAINT_MILLISECONDS = 200;

/** `settled` is the camera to shape the drawing for. Where that `isSlow`, it follows only once a gesture pauses. */
export function useCamera(area: RefObject<HTMLElement | null>, limits: Limits, isSlow: boolean, isDrawn: boolean) {
  const [camera, setCamera] = useState(FITTED);
  const [settled, setSettled] = useState(FITTED);
  const latest = useRef(limits);
  const gestures = useRef<Promise<Gestures | undefined> | undefined>(undefined);
  latest.current = limits;

  function load() {
    const element = area.current;
    // Where this part cannot be fetched, the drawing is still there to be seen.
    gestures.current ??= import("./gestures.ts").then(
      ({ attachGestures }) => (element ? attachGestures(element, () => latest.current, setCamera) : undefined),
      () => undefined,
    );
    return gestures.current;
  }

  useEffect(() => {
    const timer = isDrawn ? setTimeout(load, PAINT_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isDrawn]);

  useEffect(() => {
    const timer = setTimeout(() => setSettled(camera), SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [camera]);

  const move = (how: (gestures: Gestures) => void) => void load().then((own) => own && how(own));
  return { camera, settled: isSlow ? settled : camera, move };
}
