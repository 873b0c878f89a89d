import { useEffect, useRef, useState } from "preact/hooks";
import { hasNewRelease } from "../offline/register.ts";
import { isBusy } from "../state/answers.ts";
import { notes, trouble } from "../state/messages.ts";
import { cannotSave } from "../state/storage.ts";
import { cancelSolver, progress } from "../worker/client.ts";
import { IconButton } from "./icon.tsx";
import { Problems } from "./problems.tsx";

const PHASES = { reading: "Reading", solving: "Solving", proving: "Checking the proof" };

/** Quick work shows nothing, so that typing does not flicker. */
function Busy() {
  const [isSlow, setSlow] = useState(false);
  const busy = isBusy.value;
  useEffect(() => {
    const timer = setTimeout(() => setSlow(busy), busy ? 200 : 0);
    return () => clearTimeout(timer);
  }, [busy]);
  if (!busy || !isSlow) return null;
  const label = progress.value ? PHASES[progress.value.phase] : "Working";
  return (
    <div class="toast">
      <span>{label}…</span>
      {progress.value?.done ? (
        <progress aria-label={label} value={progress.value.done} />
      ) : (
        <progress aria-label={label} />
      )}
      <button type="button" onClick={cancelSolver}>
        Cancel
      </button>
    </div>
  );
}

function Trouble() {
  const box = useRef<HTMLDivElement>(null);
  const shown = trouble.value;
  useEffect(() => {
    if (shown) box.current?.scrollIntoView({ block: "nearest" });
  }, [shown]);
  return (
    <div ref={box}>
      {shown && (
        <Problems {...shown}>
          <IconButton icon="close" label="Dismiss" onClick={() => (trouble.value = undefined)} />
        </Problems>
      )}
    </div>
  );
}

/** What concerns the whole page. The live region is always there, or screen readers would miss what enters it. */
export function Banners() {
  return (
    <div class="banners">
      <Trouble />
      <div role="status">
        {cannotSave.value && (
          <p class="banner warning">
            This browser's storage is full or blocked, so Trimf cannot save your work. Keep the link, or export a file.
            Removing recent instances makes room.
          </p>
        )}
        {hasNewRelease.value && (
          <div class="banner">
            <p>A new version of Trimf is ready.</p>
            <button type="button" onClick={() => location.reload()}>
              Reload
            </button>
          </div>
        )}
        {notes.value.length > 0 && (
          <div class="banner">
            <div>
              {notes.value.map((note) => (
                <p key={note}>{note}</p>
              ))}
            </div>
            <IconButton icon="close" label="Dismiss" onClick={() => (notes.value = [])} />
          </div>
        )}
        <Busy />
      </div>
    </div>
  );
}
