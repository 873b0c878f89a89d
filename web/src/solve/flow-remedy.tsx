// Offers a valid flow in place of one that breaks the rules, and afterwards shows what that changed.
import { flowRemedy, type Summary } from "#api/basics";
import { IconButton } from "../components/icon.tsx";
import { lazy } from "../components/lazy.tsx";
import type { Doc } from "../document/doc.ts";
import { editController, openController } from "../state/page.ts";

const FlowChanges = lazy(async () => (await import("./reroute/flow-changes.tsx")).FlowChanges);

export function FlowRemedy({ doc, summary }: { doc: Doc; summary: Summary }) {
  const remedy = flowRemedy(summary);
  if (!remedy) return null;
  const { goal, diagnosis, suggestsTwoWay } = remedy;
  const source = suggestsTwoWay ? openController.reportOf(doc, summary)?.source : undefined;
  return (
    <div class="banner remedy">
      <p>{diagnosis}</p>
      <div class="row">
        <button type="button" class="primary" onClick={() => editController.fillIn({ kind: "findFlow", goal })}>
          {goal === "nearest" ? "Use the nearest valid flow" : "Find a flow within the bounds"}
        </button>
        {source && (
          <button
            type="button"
            onClick={() => openController.source({ ...source, options: { ...source.options, direction: "both" } })}
          >
            Read the links as two-way
          </button>
        )}
      </div>
    </div>
  );
}

/** Lists what the nearest valid flow changed, until the network is edited again. */
export function NearestFlowChanges({ doc }: { doc: Doc }) {
  const nearest = editController.nearestFlow.value;
  if (nearest?.revision !== doc.revision) return null;
  return (
    <>
      <div class="banner" role="status">
        <p>{nearest.text} Undo takes it back.</p>
        <IconButton icon="close" label="Dismiss" onClick={() => (editController.nearestFlow.value = undefined)} />
      </div>
      <FlowChanges label="Flows that were changed" changes={nearest.changes} />
    </>
  );
}
