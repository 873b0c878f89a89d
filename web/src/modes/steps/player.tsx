import { useEffect, useMemo, useState } from "preact/hooks";
import { type Emphasis, type Instance, networkPicture, type Picture, pathText } from "#api/basics";
import type { Trace, TraceRow, TraceStep } from "#api/classroom";
import { Scroller, Segments } from "../../components/controls.tsx";
import { Amount } from "../../components/long-table.tsx";
import { Term } from "../../components/term.tsx";
import { Drawing } from "../../drawing/drawing.tsx";
import { Legend } from "../../drawing/legend.tsx";
import { Stage } from "../../drawing/stage.tsx";
import { workspace } from "../../state/page.ts";

const STEP_MILLISECONDS = 1800;

const EMPHASES: Record<TraceRow["state"], Emphasis> = {
  waiting: "faint",
  out: "faint",
  in: "plain",
  current: "current",
  path: "path",
  cut: "cut",
};
const STATE_WORDS: Partial<Record<TraceRow["state"], string>> = { current: "now", path: "path", cut: "cut" };

/** An edge that is out of the graph, or a backward one not yet looked at, would only crowd the drawing. */
function pictureOf(instance: Instance, { rows, reached }: TraceStep): Picture {
  const drawn = rows.filter(({ state, side, label }) => state !== "out" && (label || side === "forward"));
  return {
    ...networkPicture(instance, undefined, reached),
    edges: drawn.map((row) => ({ ...row, emphasis: EMPHASES[row.state] })),
  };
}

function StateTable({ headings, step }: { headings: string[]; step: TraceStep }) {
  return (
    <Scroller label="State" class="scroller tall">
      <table>
        <thead>
          <tr>
            <th>row</th>
            <th class="name">edge</th>
            {headings.map((heading) => (
              <th key={heading}>
                <Term of={heading} />
              </th>
            ))}
            <td class="state" />
          </tr>
        </thead>
        <tbody>
          {step.rows.map((row) => (
            <tr key={`${row.arc} ${row.side}`} data-arc={row.arc} class={STATE_WORDS[row.state] ? "chosen" : undefined}>
              <th scope="row">{row.arc + 1}</th>
              <td class="name">{pathText([row])}</td>
              {row.cells.map((cell, at) => (
                <Amount key={headings[at]} of={cell} />
              ))}
              <td class="middle">
                {STATE_WORDS[row.state] && <span class={`tag ${row.state}`}>{STATE_WORDS[row.state]}</span>}
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </Scroller>
  );
}

export function Player({ trace, instance }: { trace: Trace; instance: Instance }) {
  const [isPlaying, setPlaying] = useState(false);
  const last = trace.steps.length - 1;
  const place = () => Math.min(last, (workspace.view.value.step ?? 1) - 1);
  const setAt = (to: number) => workspace.changeView({ step: to > 0 ? to + 1 : undefined });
  const at = place();
  const step = trace.steps[at] as TraceStep;
  const picture = useMemo(() => pictureOf(instance, step), [instance, step]);
  const go = (to: (from: number) => number) => {
    setPlaying(false);
    setAt(Math.min(last, to(place())));
  };

  useEffect(() => {
    if (at === last) setPlaying(false);
    if (!isPlaying) return;
    const timer = setTimeout(() => setAt(Math.min(last, at + 1)), STEP_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [isPlaying, at]);

  useEffect(() => {
    const onKey = ({ key, target, altKey, metaKey, defaultPrevented }: KeyboardEvent) => {
      const by = { ArrowLeft: -1, ArrowRight: 1 }[key];
      if (
        by &&
        !defaultPrevented &&
        !altKey &&
        !metaKey &&
        !(target as Element).closest("input, select, textarea, .scroller, dialog")
      )
        go((from) => from + by);
    };
    addEventListener("keydown", onKey);
    return () => removeEventListener("keydown", onKey);
  }, []);

  const play = () => {
    if (at === last) setAt(0);
    setPlaying(!isPlaying);
  };
  return (
    <>
      <section class="card player" aria-label="Steps">
        <div class="row">
          <button type="button" onClick={() => go((from) => from - 1)}>
            Back
          </button>
          <button type="button" class="primary" onClick={play}>
            {isPlaying ? "Pause" : "Play"}
          </button>
          <button type="button" onClick={() => go((from) => from + 1)}>
            Next
          </button>
          <input
            type="range"
            aria-label="Step"
            min={1}
            max={last + 1}
            value={at + 1}
            onInput={({ currentTarget }) => go(() => currentTarget.valueAsNumber - 1)}
          />
          <span class="aside math">
            {at + 1} / {last + 1}
          </span>
        </div>
        <Segments
          label="Phase"
          value={step.phase}
          options={[...new Set(trace.steps.map(({ phase }) => phase))].map((phase) => [phase, phase])}
          onChange={(wanted) => go(() => trace.steps.findIndex(({ phase }) => phase === wanted))}
        />
        <p class="sentence" role="status" data-testid="step-sentence">
          {step.sentence}
        </p>
      </section>
      <div class="halves">
        <Stage label="Drawing">
          <Drawing picture={picture} label="The graph at this step. The table holds the same facts.">
            <Legend
              picture={picture}
              path="path"
              cut="cut"
              side="reached"
              labels={
                trace.headings.includes("set")
                  ? "slack against allowance"
                  : step.rows[0]?.label.includes(" / ")
                    ? "sent / price"
                    : "price"
              }
            />
          </Drawing>
          <dl class="variables">
            {step.variables.map(([name, value]) => (
              <div key={name}>
                <dt>{name}</dt>
                <dd class="math">{value}</dd>
              </div>
            ))}
          </dl>
        </Stage>
        <section class="card" aria-label="The method">
          <h2>{trace.title}</h2>
          <ol class="pseudocode">
            {trace.pseudocode.map((line, nth) => (
              <li key={line} aria-current={nth === step.line ? "step" : undefined}>
                {line}
              </li>
            ))}
          </ol>
          <StateTable headings={trace.headings} step={step} />
        </section>
      </div>
    </>
  );
}
