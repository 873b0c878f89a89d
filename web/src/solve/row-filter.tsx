import { useMemo, useState } from "preact/hooks";
import { mapped, type RowQuery } from "#api/basics";
import { Checkbox, Select, TextField } from "../components/controls.tsx";
import type { Answers } from "../state/answers.ts";
import { askSolver } from "../worker/client.ts";

type SortKey = NonNullable<RowQuery["sort"]>["by"];

/** The controls over a table of arcs, and the way to fetch the rows that they select. */
export function useRowFilter(sorts: [SortKey, string][], answers: Answers | undefined) {
  const [isAsked, setAsked] = useState<boolean>();
  const [state, setState] = useState({ only: "", node: "", by: "", descending: false });
  const change = (part: Partial<typeof state>) => setState({ ...state, ...part });
  const isOpen = isAsked ?? (answers?.summary.arcCount ?? 0) > 50;
  const query = useMemo((): RowQuery | undefined => {
    const { only, node, by, descending } = state;
    if (!isOpen || !(only || node.trim() || by)) return undefined;
    return {
      only: (only || undefined) as RowQuery["only"],
      node,
      sort: by ? { by: by as SortKey, descending } : undefined,
    };
  }, [state, isOpen]);

  const fetch = (offset: number, count: number) => {
    if (!answers) return undefined;
    const { doc, objective, stage } = answers;
    const rows = askSolver(doc, (solver) =>
      solver.rows({ ...(stage === "read" ? {} : objective), ...query, offset, count }, stage),
    );
    return rows.then((result) => mapped(result, ({ total, rows }) => ({ total, items: rows })));
  };
  const toggle = (
    <button type="button" class="quiet" aria-expanded={isOpen} onClick={() => setAsked(!isOpen)}>
      Sort and filter
    </button>
  );
  const controls = isOpen && (
    <div class="row filters">
      <Select
        label="Show"
        value={state.only}
        onChange={(only) => change({ only })}
        options={[
          ["", "all arcs"],
          ["blocking", "blocking"],
          ["changed", "changed"],
          ["path", "on the path"],
        ]}
      />
      <TextField label="At node" size={6} value={state.node} onInput={(node) => change({ node })} />
      <Select label="Sort by" value={state.by} options={[["", "row"], ...sorts]} onChange={(by) => change({ by })} />
      {state.by && (
        <Checkbox label="largest first" checked={state.descending} onChange={(descending) => change({ descending })} />
      )}
    </div>
  );
  return { query, fetch, toggle, controls, clear: () => change({ only: "", node: "", by: "" }) };
}
