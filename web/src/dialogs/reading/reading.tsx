// The dialog that shows how a file was parsed. In it, the user resolves ambiguities and changes the parsing options.
import { useState } from "preact/hooks";
import type { Ambiguity, Choices, Field, FileFormat, LoadOptions, Reading } from "#api/basics";
import { CHOICES, HEADINGS, TOPICS, wordsFor } from "#api/reading";
import { Select } from "../../components/controls.tsx";
import { Dialog } from "../../components/dialog.tsx";
import { openController } from "../../state/page.ts";
import type { ReadingReport } from "../../state/workspace/open-controller.ts";
import { MissingArcs, TablePreview, tableOption } from "./further-tables.tsx";
import { columnOptions } from "./options.ts";
import { Preview } from "./preview.tsx";

const REQUIRED: Field[] = ["from", "to", "capacity"];
const ARC_LABELS = { from: "from", to: "to", ...HEADINGS };

const FORMAT_NAMES: Record<FileFormat, string> = {
  json: "Trimf's JSON",
  link: "a link",
  snapshot: "a network that Trimf stored",
  "node-link": "node-link JSON",
  records: "JSON or Python data",
  cytoscape: "Cytoscape JSON",
  table: "text in columns",
  xlsx: "an Excel workbook",
  ods: "an OpenDocument spreadsheet",
  dimacs: "DIMACS",
  graphml: "GraphML",
  gml: "GML",
  dot: "DOT",
  tntp: "a TNTP road network",
  "edge-list": "a NetworkX edge list",
};

const ARRANGEMENTS: Record<Reading["arrangement"], string> = {
  fixed: "",
  headed: ", with one arc a row under a header",
  bare: ", with one arc a row and no header",
  matrix: ", with a matrix of capacities",
  attributes: ", by the names of its edges' attributes",
};

/** Shows a button for each way to resolve an ambiguity in the file, such as whether "1,234" has a decimal comma. */
function AnswerButtons({ question, choose }: { question: Ambiguity; choose: (more: LoadOptions) => void }) {
  const { about, offered, example = "" } = question;
  if (about === "columns" || about === "tableColumns") return null;
  const [own, other] = example.includes(",") ? ["comma", "point"] : ["point", "comma"];
  const answers =
    about === "decimal"
      ? [
          [other, `${example} is the whole number ${example.replace(/[.,]/, "")}`],
          [own, `${example} has a decimal ${own}`],
        ]
      : offered.map((way) => [way, wordsFor(about, way)]);
  return (
    <div class="row">
      {answers.map(([way, words], nth) => (
        <button
          key={way}
          type="button"
          class={nth === 0 && about !== "decimal" ? "primary" : undefined}
          onClick={() => choose({ [about]: way })}
        >
          {words}
        </button>
      ))}
    </div>
  );
}

function ChoiceFields({ taken, onChange }: { taken: Choices; onChange: (more: Choices) => void }) {
  return TOPICS.filter((topic) => taken[topic]).map((topic) => (
    <Select
      key={topic}
      label={CHOICES[topic].label}
      value={taken[topic]}
      options={Object.entries(CHOICES[topic].ways)}
      onChange={(way) => onChange({ [topic]: way })}
    />
  ));
}

export function ReadingDialog({ account }: { account: ReadingReport }) {
  const { source, reading, format, warnings, failure } = account;
  const { preview, arrangement, sheet, sheets = [], tables = [] } = reading;
  const before = source.options ?? {};
  const question = "about" in reading ? reading : undefined;
  const [chosen, setChosen] = useState({ columns: reading.columns, skipRows: reading.skipRows });
  const [choices, setChoices] = useState<Choices>({});
  const [tableColumns, setTableColumns] = useState(
    question?.about === "tableColumns" ? Object.assign({}, ...tables.slice(-1).map(tableOption)) : {},
  );

  // A question about a further table is shown without the arcs.
  const tableName = question && failure?.errors[0]?.file;
  const hasColumns = chosen.columns.length > 0 && !tableName;
  // A graph file need not have a capacity attribute. Without one, the capacities are unlimited.
  const needed =
    (arrangement === "attributes" && !question) || before.missingCapacity ? REQUIRED.slice(0, 2) : REQUIRED;
  const missing = hasColumns ? needed.filter((field) => !chosen.columns.includes(field)) : [];
  const changes = {
    ...choices,
    ...columnOptions(chosen, reading, before),
    ...(Object.keys(tableColumns).length > 0 && { tableColumns: { ...before.tableColumns, ...tableColumns } }),
  };
  const reread = (more: LoadOptions = {}) => openController.reread({ ...before, ...changes, ...more });
  const name = tableName || reading.file || source.name || "the link";
  return (
    <Dialog
      title={question ? `How should ${name} be read?` : `How ${name} was read`}
      isWide={[reading, ...tables].some(({ columns }) => columns.length > 5)}
      onClose={() => (openController.reportInDialog.value = undefined)}
    >
      {format && (
        <p>
          It was read as {FORMAT_NAMES[format]}
          {ARRANGEMENTS[arrangement]}.
        </p>
      )}
      {failure && (
        <p role="alert" class={failure.ambiguity ? undefined : "banner error"}>
          {failure.errors[0]?.message}
        </p>
      )}
      {warnings.length > 0 && (
        <ul class="remarks">
          {warnings.map((warning) => (
            <li key={warning}>{warning}</li>
          ))}
        </ul>
      )}
      {question?.holds && <MissingArcs source={source} />}
      {sheets.length > 1 && !tableName && (
        <Select
          label="Sheet"
          value={sheet}
          options={sheets.map((each) => [each, each])}
          onChange={(sheet) => openController.reread({ sheet }, true)}
        />
      )}
      {preview.length > 0 && !tableName && (
        <Preview
          labels={ARC_LABELS}
          rows={preview}
          twoWayColumns={reading.twoWayColumns}
          {...chosen}
          onChange={(columns) => setChosen({ ...chosen, columns })}
        />
      )}
      {missing.length > 0 && <p class="aside">Choose a column for {missing.join(" and ")}.</p>}
      {tables
        .filter((table) => !question || table.name === tableName)
        .map((table) => (
          <TablePreview key={table.name} table={table} chosen={tableColumns} onChange={setTableColumns} />
        ))}
      <div class="reading-choices">
        {hasColumns && arrangement !== "attributes" && (
          <Select
            label="Rows above the first arc"
            value={`${chosen.skipRows}`}
            options={preview.map((_, row) => [`${row}`, row])}
            onChange={(rows) => setChosen({ ...chosen, skipRows: Number(rows) })}
          />
        )}
        <ChoiceFields
          taken={tableName ? {} : { ...(question ? {} : { direction: "written" }), ...reading.choices, ...choices }}
          onChange={(more) => setChoices({ ...choices, ...more })}
        />
      </div>
      {question && question.about !== "columns" && question.about !== "tableColumns" ? (
        missing.length === 0 && <AnswerButtons question={question} choose={reread} />
      ) : (
        <div class="row">
          <button
            type="button"
            class="primary"
            disabled={missing.length > 0 || Object.keys(changes).length === 0}
            onClick={() => reread()}
          >
            {question ? "Open" : "Read again"}
          </button>
          {missing.join() === "capacity" && (
            <button type="button" onClick={() => reread({ missingCapacity: "1" })}>
              {wordsFor("missingCapacity", "1")}
            </button>
          )}
          {!question && <span class="aside">That opens it afresh. Undo comes back to this network.</span>}
        </div>
      )}
    </Dialog>
  );
}
