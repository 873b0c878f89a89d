import type { Summary } from "#api/basics";
import type { Doc } from "../../document/doc.ts";
import { openController } from "../../state/page.ts";

/** Offers to read the network's file again with its node data, if Trimf has left that out without being told to. */
export function UnusedNodeData({ doc, summary }: { doc: Doc; summary?: Summary }) {
  const report = openController.reportOf(doc, summary);
  if (report?.reading.choices.nodes !== "ignore" || report.source.options?.nodes) return null;
  const { source } = report;
  return (
    <div class="banner">
      <p>This answer leaves out the file's node data, such as supplies, demands or capacities of nodes.</p>
      <button
        type="button"
        onClick={() => openController.source({ ...source, options: { ...source.options, nodes: "use" } })}
      >
        Use the node data
      </button>
    </div>
  );
}
