// Offers a valid flow in place of one that breaks the rules, and afterwards shows what that changed.
import { useEffect, useRef } from "preact/hooks";
import { flowRemedy, type Summary } from "#api/basics";
import { IconButton } from "../components/icon.tsx";
import { lazy } from "../components/lazy.tsx";
import type { Doc } from "../document/doc.ts";
import { editController, openController } from "../state/page.ts";

const FlowChanges = lazy(async () => (await import("./reroute/flow-changes.tsx")).FlowChanges);

/**
 * From this many errors on, the remedy stands in the summary of answers, where it is seen first. A few errors come and
 * go during typing, so their remedy stands below the table, where it moves nothing.
 */
const MANY_ERRORS = 10;

export function FlowRemedy({
  doc,
  summary,
  isInSummary = false,
}: {
  doc: Doc;
  summary: Summary;
  isInSummary?: boolean;
}) {
  const remedy = flowRemedy(summary);
  if (!remedy || isInSummary !== summary.errorCount >= MANY_ERRORS) return null;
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
  const banner = useRef<HTMLDivElement>(null);
  useEffect(() => void banner.current?.scrollIntoView({ block: "center" }), [nearest]);
  if (nearest?.revision !== doc.revision) return null;
  return (
    <>
      <div class="banner" role="status" ref={banner}>
        <p>{nearest.text} Undo takes it back.</p>
        <IconButton icon="close" label="Dismiss" onClick={() => (editController.nearestFlow.value = undefined)} />
      </div>
      <FlowChanges label="Flows that were changed" changes={nearest.changes} />
    </>
  );
}
