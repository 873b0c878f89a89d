import { useEffect, useMemo, useState } from "preact/hooks";
import { counted, PROBLEMS } from "#api/basics";
import { Segments } from "../components/controls.tsx";
import { PROBLEM_WORDS } from "../solve/problem-words.ts";
import type { Answers } from "../state/answering.ts";
import { answering, workspace } from "../state/page.ts";
import { Drawing } from "./drawing.tsx";
import { Legend } from "./legend.tsx";
import { scenePicture } from "./scene-picture.ts";

export const GRAPH_LABELS = { network: "flow / lower..capacity", residual: "slack", blocking: "price" };

export function DrawingPanel({ answers: newest }: { answers: Answers }) {
  // The tables come first, and the drawing follows a frame later.
  const [answers, setAnswers] = useState(newest);
  useEffect(() => setAnswers(newest), [newest]);
  const { graph, marks } = workspace.view.value;
  const { scene, summary } = answers;
  const isDraft = summary.errorCount > 0;
  const picture = useMemo(() => scenePicture(scene, { graph, marks }, summary.errors), [scene, graph, marks]);
  // Many edits change no label, and then nothing is routed or drawn again.
  const looks = useMemo(
    () => JSON.stringify({ ...picture, arcs: picture.arcs.map(({ from, to }) => [from, to]) }),
    [picture],
  );
  const drawing = useMemo(
    () => (
      <Drawing picture={picture} label={`The ${graph} graph. The tables hold the same facts.`}>
        <Legend picture={picture} labels={GRAPH_LABELS[isDraft ? "network" : graph]} />
      </Drawing>
    ),
    [looks, graph, isDraft],
  );
  return (
    <>
      <div class="row spread">
        <Segments
          label="Graph to draw"
          value={graph}
          onChange={(graph) => workspace.changeView({ graph })}
          options={[
            ["network", "Network"],
            ["residual", "Residual"],
            ["blocking", "Blocking"],
          ]}
        />
        <Segments
          label="Changes to mark"
          value={marks}
          onChange={(marks) => workspace.changeView({ marks })}
          options={PROBLEMS.map((problem) => [problem, PROBLEM_WORDS[problem].mark])}
        />
      </div>
      {!scene.whole && (
        <p class="aside">
          The network is too large to draw. This is a neighbourhood of its{" "}
          {answers[marks]?.counts.changes ? "cut" : answers.verdict?.counts.path ? "blocking path" : "source"}:{" "}
          {scene.rows.length} of {counted(summary.arcCount, "arc")}.
        </p>
      )}
      <div class="fills" aria-busy={answers !== answering.current.value}>
        {drawing}
      </div>
    </>
  );
}
