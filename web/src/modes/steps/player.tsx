import { useMemo } from "preact/hooks";
import type { Instance } from "#api/basics";
import type { Trace, TraceStep } from "#api/classroom";
import { Segments } from "../../components/controls.tsx";
import { ArrowKey, Sentence } from "../../components/sentence.tsx";
import { Drawing } from "../../drawing/drawing.tsx";
import { Legend } from "../../drawing/legend.tsx";
import { Stage } from "../../drawing/stage.tsx";
import { MethodCard } from "./method-card.tsx";
import { labelsOf, stepPicture } from "./step-picture.ts";
import { useArrowKeys, usePlayback } from "./use-playback.ts";

export function Player({ trace, instance }: { trace: Trace; instance: Instance }) {
  const { steps } = trace;
  const { at, isPlaying, go, togglePlay } = usePlayback(steps.length - 1);
  const step = steps[at] as TraceStep;
  const picture = useMemo(() => stepPicture(instance, step), [instance, step]);
  const move = (by: number) => go((from) => from + by);
  useArrowKeys(move);
  return (
    <div class="halves">
      <Stage label="Steps" kind="player">
        <div class="row">
          <button type="button" onClick={() => move(-1)}>
            Back
          </button>
          <button type="button" class="play" onClick={togglePlay}>
            {isPlaying ? "Pause" : "Play"}
          </button>
          <button type="button" class="primary" onClick={() => move(1)}>
            Next
          </button>
          <input
            type="range"
            aria-label="Step"
            min={1}
            max={steps.length}
            value={at + 1}
            onInput={({ currentTarget }) => go(() => currentTarget.valueAsNumber - 1)}
          />
          <span class="aside math">
            {at + 1} / {steps.length}
          </span>
        </div>
        <div class="said">
          <p class="sentence" role="status" data-testid="step-sentence">
            <Sentence text={step.sentence} />
          </p>
        </div>
        <section class="fills" aria-label="Drawing">
          <Drawing picture={picture} label="The graph at this step. The table holds the same facts.">
            <Legend picture={picture} path="path" cut="cut" side="reached" labels={labelsOf(trace, step)} />
          </Drawing>
        </section>
        <div class="row spread">
          <Segments
            label="Phase"
            value={step.phase}
            options={[...new Set(steps.map(({ phase }) => phase))].map((phase) => [phase, phase])}
            onChange={(wanted) => go(() => steps.findIndex(({ phase }) => phase === wanted))}
          />
        </div>
        <ArrowKey texts={steps.map(({ sentence }) => sentence)} />
      </Stage>
      <MethodCard trace={trace} step={step} />
    </div>
  );
}
