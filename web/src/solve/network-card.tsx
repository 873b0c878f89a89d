import { useEffect, useRef, useState } from "preact/hooks";
import { AMOUNT_FIELDS, type Arc, counted, type Summary, SYMBOLS } from "#api/basics";
import { DiagnosticList, ErrorBanner } from "../components/errors.tsx";
import { Icon } from "../components/icon.tsx";
import { lazy } from "../components/lazy.tsx";
import { type Listing, LongTable } from "../components/long-table.tsx";
import { SymbolKey } from "../components/symbol-key.tsx";
import { FIELD_NAMES, Term } from "../components/term.tsx";
import { Unsaved } from "../components/unsaved.tsx";
import { type Doc, MAX_SMALL_DOC_ARCS, nameOf } from "../document/doc.ts";
import { BLANK, EXAMPLES } from "../document/examples.ts";
import { rowIn, type ShownRow } from "../document/rows.ts";
import { editController, openController, solveController, store, workspace } from "../state/page.ts";
import { type FetchedRow, fetchRows } from "../state/queries.ts";
import type { Answers } from "../state/solving/solve-controller.ts";
import { networkKey } from "../state/storage/recents.ts";
import { ArcRow, arcRowWidths } from "./arc-row.tsx";
import { FlowRemedy, NearestFlowChanges } from "./flow-remedy.tsx";
import { TerminalField } from "./nodes/terminal-field.tsx";
import { UnusedNodeData } from "./nodes/unused-node-data.tsx";
import { useRowFilter } from "./row-filter.tsx";

const FillDialog = lazy(async () => (await import("../dialogs/fill.tsx")).FillDialog);
const NodeTable = lazy(async () => (await import("./nodes/node-table.tsx")).NodeTable);

const HEAD = (
  <tr>
    <th>row</th>
    <th class="name">from</th>
    <th class="name">to</th>
    {AMOUNT_FIELDS.map((field) => (
      <th key={field}>
        <Term of={SYMBOLS[field]} />
      </th>
    ))}
    <td />
  </tr>
);

function Title({ doc }: { doc: Doc }) {
  if (!doc.instance) return <h2>{nameOf(doc)}</h2>;
  const rename = (name: string) => editController.changeInstance((old) => ({ ...old, name }), "name");
  return (
    <>
      <h2 class="unseen">The network</h2>
      <input
        class="title"
        data-cell="name"
        aria-label="Name of the network"
        placeholder="Untitled network"
        value={doc.name}
        onInput={({ currentTarget }) => rename(currentTarget.value)}
        onBlur={workspace.endGesture}
      />
    </>
  );
}

function Diagnostics({ doc, summary }: { doc: Doc; summary: Summary }) {
  const errors = openController.withRemarksAsRead(doc, summary.errors);
  return (
    <>
      <FlowRemedy doc={doc} summary={summary} />
      <NearestFlowChanges doc={doc} />
      {summary.errorCount > 0 && (
        <ErrorBanner title={`${counted(summary.errorCount, "problem")} to mend`} failure={{ ...summary, errors }} />
      )}
      {summary.warningCount > 0 && (
        <div class="banner warning">
          <DiagnosticList listed={summary.warnings} count={summary.warningCount} />
        </div>
      )}
    </>
  );
}

/** Tells the user if the network is too large to share as a link, or if the undo history could not be saved. */
function StorageNotes({ doc }: { doc: Doc }) {
  return (
    <>
      {!doc.instance && (
        <p class="aside">
          Past {counted(MAX_SMALL_DOC_ARCS, "arc")} there is no link, and the answers follow an edit when you leave the
          cell.
        </p>
      )}
      {!workspace.isHistorySaved.value && store.unsaved.value.length === 0 && (
        <p class="aside">Trimf cannot save your work's history in this tab, so Undo will not outlast a reload.</p>
      )}
    </>
  );
}

/**
 * Returns the row to show for an item of the table. For a small network, the cell values are always read from `doc`,
 * because a row fetched from the worker may be out of date.
 */
function shownRow(doc: Doc, item: FetchedRow | Arc, index: number): ShownRow | undefined {
  if ("on" in item && !doc.instance) return rowIn(doc, item.on, item);
  const arc = "on" in item ? item.arc : index;
  const cells = doc.instance?.arcs[arc];
  return cells && { key: arc, arc, cells, isGone: false };
}

/** Returns the rows that the page already has: all rows of a small network, or the first rows of a large network. */
function firstRows(doc: Doc, answers: Answers | undefined): Listing<FetchedRow | Arc> {
  if (doc.instance) return { total: doc.arcCount, items: doc.instance.arcs };
  const items = answers?.rows.flatMap((row) => (row.added ? [] : { ...row, on: answers.doc })) ?? [];
  return { total: answers?.doc.arcCount ?? doc.arcCount, items };
}

export function NetworkCard() {
  const doc = workspace.doc.value;
  // The key resets the card when another network opens, so that it never shows the previous network's rows or filters.
  return doc ? <Card key={doc.id} doc={doc} /> : null;
}

function Card({ doc }: { doc: Doc }) {
  const [isFilling, setFilling] = useState(false);
  const [reveal, setReveal] = useState<{ index: number }>();
  const card = useRef<HTMLElement>(null);
  const { instance } = doc;
  const answers = solveController.latest.value;
  const summary = answers?.summary;
  const [asksForNodes, setAsksForNodes] = useState<boolean>();
  // The table of nodes opens by itself once they have amounts, and then stays, even if the last amount is cleared.
  const hadAmounts = useRef(false);
  hadAmounts.current ||=
    answers?.doc.id === doc.id && Boolean(summary?.nodeData?.fields.some((each) => each !== "noThrough"));
  const showsNodes = asksForNodes ?? hadAmounts.current;
  const filter = useRowFilter(
    [
      ["from", "from"],
      ["to", "to"],
      ...AMOUNT_FIELDS.map((field): [typeof field, string] => [field, FIELD_NAMES[field]]),
    ],
    doc.arcCount,
  );
  const lesson = [...EXAMPLES, BLANK].find(
    (example) =>
      example.instance.name === instance?.name && JSON.stringify(example.instance) === JSON.stringify(instance),
  )?.lesson;

  useEffect(() => {
    if (!reveal) return;
    // Focus the added row. It is rendered only once the table has scrolled to it, so poll until it exists.
    const timer = setInterval(() => {
      const cell = card.current?.querySelector<HTMLElement>(`[data-arc="${reveal.index}"] input`);
      if (!cell) return;
      cell.focus();
      setReveal(undefined);
    });
    return () => clearInterval(timer);
  }, [reveal]);

  const add = () => {
    filter.clear();
    editController.addArc();
    setReveal({ index: doc.arcCount });
  };
  const row = (item: FetchedRow | Arc, index: number) => {
    const shown = shownRow(doc, item, index);
    const problems = Object.fromEntries(
      summary?.errors.flatMap((error) => (error.arc === shown?.arc ? [[error.field, error.message]] : [])) ?? [],
    );
    return shown && <ArcRow key={shown.key} row={shown} problems={JSON.stringify(problems)} />;
  };
  const widthsOf = (item: FetchedRow | Arc, index: number) => {
    const shown = shownRow(doc, item, index);
    return shown && arcRowWidths(shown);
  };

  return (
    <section class="card" aria-label="The network" ref={card}>
      <div class="card-head">
        <Title doc={doc} />
        <Unsaved keys={[networkKey(doc)]} />
        <div class="row">
          <TerminalField end="source" doc={doc} />
          <TerminalField end="sink" doc={doc} />
        </div>
      </div>
      {lesson && <p class="aside">{lesson}</p>}
      <UnusedNodeData doc={doc} summary={summary} />
      {summary?.defaultsNotice && (
        <p class="banner">{summary.defaultsNotice} "Fill in" sets a column or finds a flow.</p>
      )}
      {instance && <SymbolKey hasWeights />}
      {filter.controls}
      <LongTable<FetchedRow | Arc>
        label="Arcs"
        class="editable"
        head={HEAD}
        row={row}
        reveal={reveal}
        widthsOf={widthsOf}
        fetch={(range, signal) => answers && fetchRows(doc, answers, { ...filter.query, ...range }, signal)}
        inputs={[answers, filter.query]}
        known={filter.query ? undefined : firstRows(doc, answers)}
      />
      <div class="row spread">
        <div class="row">
          <button type="button" onClick={add}>
            <Icon name="plus" /> Add arc
          </button>
          <button type="button" onClick={() => setFilling(true)}>
            Fill in
          </button>
          <button type="button" class="quiet" aria-expanded={showsNodes} onClick={() => setAsksForNodes(!showsNodes)}>
            Nodes
          </button>
          {filter.toggle}
        </div>
        {summary && (
          <span class="aside">
            {counted(summary.nodeCount, "node")}, {counted(summary.arcCount, "arc")}
            {summary.flowValue && `, flow value ${summary.flowValue}`}
          </span>
        )}
      </div>
      {showsNodes && <NodeTable doc={doc} />}
      {summary && <Diagnostics doc={doc} summary={summary} />}
      <StorageNotes doc={doc} />
      {isFilling && <FillDialog onClose={() => setFilling(false)} />}
    </section>
  );
}
