import type { ResultName, TableFormat } from "#api/exports";
import { download } from "../components/download.ts";
import { whileBusy } from "../state/answers.ts";
import { nameOf } from "../state/doc.ts";
import { report } from "../state/messages.ts";
import { doc, objective } from "../state/workspace.ts";
import { askSolver } from "../worker/client.ts";

const ENDINGS = { json: "json", csv: "csv", xlsx: "xlsx", dimacs: "max", markdown: "md", latex: "tex" };

async function save(
  part: string,
  format: keyof typeof ENDINGS,
  make: Parameters<typeof askSolver<Blob>>[1],
): Promise<void> {
  const shown = doc.value;
  if (!shown) return;
  const result = await whileBusy(() => askSolver(shown, make));
  if (result.ok) download(`${nameOf(shown)} ${part}`, ENDINGS[format], result.value);
  else if (format === "json" && shown.kind === "data")
    download(nameOf(shown), "json", JSON.stringify({ format: "trimf/1", ...shown.instance }));
  else report("Nothing was exported", result);
}

/** JSON works even where the solver does not, so that there is always a way to get the work out. */
export function saveInstance(format: "json" | "csv" | "xlsx" | "dimacs"): Promise<void> {
  return save(format === "dimacs" ? "blocking graph" : "", format, (solver) => solver.write(format, objective.value));
}

export function saveTable(name: ResultName, format: TableFormat): Promise<void> {
  return save(name, format, (solver) => solver.table(name, format, objective.value));
}
