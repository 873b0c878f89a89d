import { Refusal, refuse } from "../common/result.js";
import { createEngine } from "../engine/engine.js";
import { withLinkObjective } from "../formats/link.js";
import type { Summary } from "../types/index.js";
import { withAdvice } from "./advice.js";
import { parse } from "./arguments.js";
import { save } from "./disk.js";
import { FILE_FLAGS, loadFile } from "./input.js";
import { writeOut } from "./output.js";
import { OBJECTIVE_FLAGS, objectiveOf } from "./solve.js";
import { printLines, printMessage, progressLine } from "./terminal.js";

const FORMATS = ["json", "csv", "xlsx", "dimacs", "dot"] as const;

/**
 * Prints a note that the capacities in the DIMACS output are not the input's capacities, unless the two agree.
 *
 * DIMACS has room for only one integer per arc. Trimf therefore exports the minimum-cut problem that "trimf repair"
 * solves. There, an edge's capacity is the cost of changing that edge, scaled to an integer.
 */
function noteOnDimacs({ defaulted }: Summary, bytes: Uint8Array, isDefaultObjective: boolean): void {
  const isUnscaled = new TextDecoder().decode(bytes.subarray(0, 500)).includes("\nc scale 1\n");
  const hasOnlyCapacities = (["flow", "delta", "wDelta"] as const).every((field) => defaulted.includes(field));
  if (isUnscaled && hasOnlyCapacities && isDefaultObjective) return;
  const message =
    "This is the graph of edges that stay open, with the repair's prices as whole capacities. Its comments give the scale.";
  printMessage("note", message);
}

function writeOutput(bytes: Uint8Array, path: string | undefined): void {
  if (path && path !== "-") save(path, bytes);
  else if (process.stdout.isTTY) printLines(new TextDecoder().decode(bytes).trimEnd().split("\n"));
  else writeOut(bytes);
}

export async function convert(args: string[]): Promise<void> {
  const { values, files } = parse("convert", args, {
    ...FILE_FLAGS,
    ...OBJECTIVE_FLAGS,
    to: "string",
    output: "string",
  });
  const format =
    FORMATS.find((each) => each === values.to) ?? refuse("invalid", `Name a format: --to ${FORMATS.join("|")}.`);
  const flagged = objectiveOf(values);
  if (format !== "dimacs" && Object.values(flagged).some((value) => value !== undefined))
    refuse("invalid", "--distance, --k and --fixed-lower go with --to dimacs alone.");
  if (format === "xlsx" && (values.output ?? "-") === "-" && process.stdout.isTTY)
    refuse("invalid", "A workbook is no text. Name a file for it with --output.");
  const engine = await createEngine({ onProgress: progressLine.show });
  const summary = await loadFile(engine, files, values, format === "dimacs");
  const objective = withLinkObjective(flagged, summary.objective);
  const written = await engine.write(format, objective);
  progressLine.clear();
  if (!written.ok) throw new Refusal(withAdvice(written));
  if (format === "dimacs")
    noteOnDimacs(summary, written.value, (objective.distance ?? "lk") === "lk" && `${objective.k ?? 1}` === "1");
  if (summary.nodeData && (format === "csv" || format === "dot"))
    printMessage(
      "warning",
      `${format.toUpperCase()} cannot hold node data or several terminals. JSON and xlsx keep them.`,
    );
  writeOutput(written.value, values.output);
}
