import { useEffect, useRef, useState } from "preact/hooks";
import { AMOUNT_FIELDS, type Arc, counted, nodesOf, type Row, type Summary, SYMBOLS } from "#api/basics";
import { Select, TextField } from "../components/controls.tsx";
import { Icon } from "../components/icon.tsx";
import { lazy } from "../components/lazy.tsx";
import { LongTable } from "../components/long-table.tsx";
import { DiagnosticList, Problems } from "../components/problems.tsx";
import { FIELD_NAMES, Term } from "../components/term.tsx";
import { BLANK, EXAMPLES } from "../examples.ts";
import { latest } from "../state/answers.ts";
import { MOST_SMALL_ARCS, nameOf } from "../state/doc.ts";
import { addArc, setTerminal } from "../state/editing.ts";
import { changeInstance, doc, endGesture, instance } from "../state/workspace.ts";
import { ArcRow } from "./arc-row.tsx";
import { useRowFilter } from "./row-filter.tsx";

const FillDialog = lazy(async () => (await import("../dialogs/fill.tsx")).FillDialog);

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

function Terminal({ end, label, summary }: { end: "source" | "sink"; label: string; summary?: Summary }) {
  const value = instance.value?.[end] || summary?.[end] || "";
  const names =
    instance.value && instance.value.arcs.length <= 300 ? nodesOf(instance.value).map(({ id }) => id) : undefined;
  if (!names)
    return <TextField label={label} size={6} value={value} onCommit={(name) => setTerminal(end, name.trim())} />;
  const options = (names.includes(value) ? names : [value, ...names]).map((name) => [name, name || "choose"] as const);
  return <Select label={label} value={value} options={options} onChange={(name) => setTerminal(end, name)} />;
}

function Title() {
  if (!instance.value) return <h2>{doc.value && nameOf(doc.value)}</h2>;
  const rename = (name: string) => changeInstance((old) => ({ ...old, name }), "name");
  return (
    <>
      <h2 class="unseen">The network</h2>
      <input
        class="title"
        data-cell="name"
        aria-label="Name of the network"
        placeholder="Untitled network"
        value={instance.value.name ?? ""}
        onInput={({ currentTarget }) => rename(currentTarget.value)}
        onBlur={endGesture}
      />
    </>
  );
}

function Remarks({ summary }: { summary: Summary }) {
  return (
    <>
      {summary.errorCount > 0 && (
        <Problems title={`${counted(summary.errorCount, "problem")} to mend`} failure={summary} />
      )}
      {summary.warningCount > 0 && (
        <div class="banner warning">
          <DiagnosticList listed={summary.warnings} count={summary.warningCount} />
        </div>
      )}
      {!instance.value && (
        <p class="aside">
          Past {counted(MOST_SMALL_ARCS, "arc")} there is no link and no autosave. Export the instance to keep your
          edits.
        </p>
      )}
    </>
  );
}

const cellsOf = ({ from, to, cells }: Row): Arc => ({ from, to, ...cells });

export function NetworkCard() {
  const [isFilling, setFilling] = useState(false);
  const [reveal, setReveal] = useState<{ index: number }>();
  const card = useRef<HTMLElement>(null);
  const data = instance.value;
  // Rows of another file must never stand under this one's name.
  const answers =
    data || (latest.value?.doc.kind === "file" && doc.value?.kind === "file" && latest.value.doc.id === doc.value.id)
      ? latest.value
      : undefined;
  const summary = answers?.summary;
  const filter = useRowFilter(
    [
      ["from", "from"],
      ["to", "to"],
      ...AMOUNT_FIELDS.map((field): [typeof field, string] => [field, FIELD_NAMES[field]]),
    ],
    answers,
  );
  const total = data?.arcs.length ?? summary?.arcCount ?? 0;
  const lesson = [...EXAMPLES, BLANK].find(
    (example) => example.instance.name === data?.name && JSON.stringify(example.instance) === JSON.stringify(data),
  )?.lesson;

  useEffect(() => {
    if (!reveal) return;
    // The row is there once the table has scrolled to it.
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
    addArc();
    setReveal({ index: total });
  };
  const row = (item: Row | Arc, index: number) => {
    const arc = "arc" in item ? item.arc : index;
    const cells = data ? data.arcs[arc] : cellsOf(item as Row);
    const problems = Object.fromEntries(
      summary?.errors.flatMap((error) => (error.arc === arc ? [[error.field, error.message]] : [])) ?? [],
    );
    return (
      cells && (
        <ArcRow key={arc} arc={arc} cells={cells} problems={JSON.stringify(problems)} isLive={data !== undefined} />
      )
    );
  };

  return (
    <section class="card" aria-label="The network" ref={card}>
      <div class="card-head">
        <Title />
        <div class="row">
          <Terminal end="source" label="Source" summary={summary} />
          <Terminal end="sink" label="Sink" summary={summary} />
        </div>
      </div>
      {lesson && <p class="aside">{lesson}</p>}
      {summary?.defaultsNotice && (
        <p class="banner">{summary.defaultsNotice} "Fill in" sets a column or finds a flow.</p>
      )}
      {filter.controls}
      <LongTable<Row | Arc>
        label="Arcs"
        class="editable"
        head={HEAD}
        row={row}
        reveal={reveal}
        fetch={filter.fetch}
        inputs={[answers, filter.query]}
        known={filter.query ? undefined : { total, items: data?.arcs ?? answers?.rows ?? [] }}
      />
      <div class="row spread">
        <div class="row">
          <button type="button" onClick={add}>
            <Icon name="plus" /> Add arc
          </button>
          <button type="button" onClick={() => setFilling(true)}>
            Fill in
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
      {summary && <Remarks summary={summary} />}
      {isFilling && <FillDialog onClose={() => setFilling(false)} />}
    </section>
  );
}
