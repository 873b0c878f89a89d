import { PROBLEMS } from "#api/basics";
import { type ResultName, tikz } from "#api/exports";
import { Dialog } from "../components/dialog.tsx";
import { download } from "../components/download.ts";
import { nameOf } from "../document/doc.ts";
import { scenePicture } from "../drawing/scene-picture.ts";
import { svgFile } from "../drawing/svg-file.tsx";
import { useScene } from "../drawing/use-scene.ts";
import { PROBLEM_WORDS } from "../solve/problem-words.ts";
import { answering, workspace } from "../state/page.ts";
import { saveInstance, saveTable } from "./saving.ts";

type Offer = [what: string, isReady: unknown, formats: Record<string, () => void>];

const tableFormats = (name: ResultName) => ({
  CSV: () => saveTable(name, "csv"),
  Markdown: () => saveTable(name, "markdown"),
  LaTeX: () => saveTable(name, "latex"),
});

export function ExportDialog({ onClose }: { onClose: () => void }) {
  const answers = answering.current.value;
  const { scene, isBehind } = useScene(answers);
  const saveDrawing = (ending: string, write: typeof svgFile, drawn = answers?.scene) =>
    answers && drawn && download(nameOf(answers.doc), ending, write(scenePicture(drawn, workspace.view.value)));
  const offers: Offer[] = [
    [
      "The instance",
      true,
      {
        JSON: () => saveInstance("json"),
        CSV: () => saveInstance("csv"),
        xlsx: () => saveInstance("xlsx"),
        DOT: () => saveInstance("dot"),
      },
    ],
    ["Edges and prices", answers?.verdict, tableFormats("edges")],
    ...PROBLEMS.map(
      (problem): Offer => [
        PROBLEM_WORDS[problem].title,
        answers?.[problem]?.status === "optimal",
        tableFormats(problem),
      ],
    ),
    ["The four distances", answers?.repair, tableFormats("distances")],
    [
      "The drawing",
      answers && !isBehind,
      { SVG: () => saveDrawing("svg", svgFile, scene), TikZ: () => saveDrawing("tex", tikz) },
    ],
    ["The priced blocking graph", answers?.verdict, { DIMACS: () => saveInstance("dimacs") }],
  ];
  return (
    <Dialog title="Export" onClose={onClose}>
      {offers.map(([what, isReady, formats]) => (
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
        {scene !== answers?.scene && " At this size, TikZ has only a neighbourhood of the cut."}
      </p>
    </Dialog>
  );
}
