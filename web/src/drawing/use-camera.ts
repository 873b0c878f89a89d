import type { RefObject } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Gestures, Limits } from "./gestures.ts";
import { FITTED } from "./look.ts";

const SETTLE_MILLISECONDS = 120;

/** `settled` is the camera to shape the drawing for. Where that `isSlow`, it follows only once a gesture pauses. */
export function useCamera(area: RefObject<HTMLElement | null>, limits: Limits, isSlow: boolean, isDrawn: boolean) {
  const [camera, setCamera] = useState(FITTED);
  const [settled, setSettled] = useState(FITTED);
  const latest = useRef(limits);
  const gestures = useRef<Promise<Gestures | undefined> | undefined>(undefined);
  latest.current = limits;

  useEffect(() => {
    const element = area.current;
    if (!isDrawn) return;
    // Where this part cannot be fetched, the drawing is still there to be seen.
    gestures.current = import("./gestures.ts").then(
      ({ attachGestures }) => (element ? attachGestures(element, () => latest.current, setCamera) : undefined),
      () => undefined,
    );
    return () => void gestures.current?.then((own) => own?.detach());
  }, [isDrawn]);

  useEffect(() => {
    const timer = setTimeout(() => setSettled(camera), SETTLE_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [camera]);

  const move = (how: (gestures: Gestures) => void) => void gestures.current?.then((own) => own && how(own));
  return { camera, settled: isSlow ? settled : camera, move };
}
