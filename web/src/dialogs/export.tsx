import { useEffect } from "preact/hooks";
import { hasRoot, isSum, type Problem } from "#api/basics";
import { type ResultName, type TableFormat, tikz } from "#api/exports";
import { Dialog } from "../components/dialog.tsx";
import { download } from "../components/download.ts";
import { PROBLEM_WORDS } from "../components/problem-words.ts";
import { nameOf } from "../document/doc.ts";
import { drawnPicture } from "../drawing/drawn.ts";
import { svgFile } from "../drawing/svg-file.tsx";
import { useScene } from "../drawing/use-scene.ts";
import { rerouteController, solveController } from "../state/page.ts";
import { flowOf } from "../state/solving/reroute-controller.ts";
import type { Answers } from "../state/solving/solve-controller.ts";
import { saveFlow, saveInstance, saveModel, saveTable } from "./saving.ts";

type ExportRow = [what: string, isReady: unknown, formats: Record<string, () => void>];

const inEachFormat = (save: (format: TableFormat) => void) => ({
  CSV: () => save("csv"),
  Markdown: () => save("markdown"),
  LaTeX: () => save("latex"),
});

const instanceFormats = {
  JSON: () => saveInstance("json"),
  CSV: () => saveInstance("csv"),
  xlsx: () => saveInstance("xlsx"),
  DOT: () => saveInstance("dot"),
};

const tableFormats = (name: ResultName, answers?: Answers) =>
  inEachFormat((format) => saveTable(name, format, answers));

function hasRanges(answers: Answers | undefined, problem: Problem): boolean {
  const solution = answers?.[problem];
  return solution?.status === "optimal" && solution.exact && isSum(answers?.objective ?? {});
}

export function ExportDialog({ onClose }: { onClose: () => void }) {
  const answers = solveController.current.value;
  const { found, after } = rerouteController.current.value ?? {};
  const flow = flowOf(found);
  const isOptimal = found?.status === "optimal";
  const followed = rerouteController.isRerouteChosen.value ? after : answers;
  const drawing = followed ?? answers;
  const { scene, isBehind } = useScene(drawing);
  useEffect(() => rerouteController.watch(), []);
  const saveDrawing = (ending: string, write: typeof svgFile, drawn = drawing?.scene) =>
    answers && drawn && download(nameOf(answers.doc), ending, write(drawnPicture(drawn)));
  const rows: ExportRow[] = [
    ["The instance", true, instanceFormats],
    ["Edges and prices", answers?.verdict, tableFormats("edges")],
    [PROBLEM_WORDS.repair.title, answers?.repair?.status === "optimal", tableFormats("repair")],
    [
      flow && !isOptimal ? "The best flow so far" : "The new flow",
      flow,
      inEachFormat((format) => saveFlow(flow?.changes ?? [], isOptimal, format)),
    ],
    [PROBLEM_WORDS.inverse.title, followed?.inverse?.status === "optimal", tableFormats("inverse", followed)],
    ["The repair's weight ranges", hasRanges(answers, "repair"), tableFormats("repair ranges")],
    ["The new bounds' weight ranges", hasRanges(followed, "inverse"), tableFormats("inverse ranges", followed)],
    ["The four distances", answers?.repair, tableFormats("distances")],
    [
      "The drawing",
      answers && !isBehind,
      { SVG: () => saveDrawing("svg", svgFile, scene), TikZ: () => saveDrawing("tex", tikz) },
    ],
    ["The priced graph of edges that stay open", answers?.verdict, { DIMACS: () => saveInstance("dimacs") }],
    ["The model of the reroute", answers?.verdict && !hasRoot(answers.objective), { LP: saveModel }],
  ];
  return (
    <Dialog title="Export" onClose={onClose}>
      {rows.map(([what, isReady, formats]) => (
        <div key={what} class="row spread offer">
          <span>{what}</span>
          <span class="row">
            {Object.entries(formats).map(([format, save]) => (
              <button
                key={format}
                type="button"
                disabled={!isReady}
                aria-label={`${what} as ${format}`}
                onClick={() => {
                  onClose();
                  save();
                }}
              >
                {format}
              </button>
            ))}
          </span>
        </div>
      ))}
      <p class="aside">
        Only JSON and DOT keep the name, the positions and nodes without arcs.
        {answers?.summary.nodeData && " Only JSON and xlsx keep node data and several terminals."}
        {scene !== drawing?.scene && " At this size, TikZ has only a neighbourhood of the cut."}
      </p>
    </Dialog>
  );
}
