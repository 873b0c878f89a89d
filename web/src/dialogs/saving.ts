import type { ResultName, TableFormat } from "#api/exports";
import { download } from "../components/download.ts";
import { nameOf } from "../document/doc.ts";
import { messages, solver, workspace } from "../state/page.ts";
import { CANCELLED, type Work } from "../worker/client.ts";
import type { SolverService } from "../worker/solver-service.ts";

const ENDINGS = { json: "json", csv: "csv", xlsx: "xlsx", dot: "dot", dimacs: "max", markdown: "md", latex: "tex" };

async function save(part: string, format: keyof typeof ENDINGS, make: Work<SolverService, BlobPart>): Promise<void> {
  const shown = workspace.doc.value;
  if (!shown) return;
  const result = await solver.about(shown, make);
  if (result.ok) download(`${nameOf(shown)} ${part}`, ENDINGS[format], result.value);
  else if (format === "json" && shown.instance && result !== CANCELLED)
    download(nameOf(shown), "json", JSON.stringify({ format: "trimf/1", ...shown.instance }));
  else messages.report("Nothing was exported", result);
}

/** JSON works even where the solver does not, so that there is always a way to get the work out. */
export function saveInstance(format: "json" | "csv" | "xlsx" | "dimacs" | "dot"): Promise<void> {
  const objective = workspace.objective.value;
  return save(format === "dimacs" ? "blocking graph" : "", format, (service) => service.write(format, objective));
}

export function saveTable(name: ResultName, format: TableFormat): Promise<void> {
  const objective = workspace.objective.value;
  return save(name, format, (service) => service.table(name, format, objective));
}
