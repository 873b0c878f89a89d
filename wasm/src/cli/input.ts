import { basename } from "node:path";
import { Refusal, refuse } from "../common/result.js";
import { TOPICS } from "../formats/choices.js";
import type { Choices, Engine, LoadOptions, Summary } from "../types/index.js";
import { flagOf, flowAdvice, readingHints, withAdvice, withFlag } from "./advice.js";
import { type Values, wholeNumber } from "./arguments.js";
import { openFile } from "./disk.js";
import { applyFill, fillsOf, setsCapacity } from "./fill.js";
import { printDiagnostics, printMessage } from "./terminal.js";

export const READ_FLAGS = {
  source: "strings",
  sink: "strings",
  fill: "strings",
  nodes: "string",
  "node-columns": "strings",
  "flow-column": "string",
  "repeated-rows": "string",
  "unknown-nodes": "string",
  zones: "string",
  decimal: "string",
  columns: "string",
  "skip-rows": "string",
  tab: "string",
  shape: "string",
  slash: "string",
  percent: "string",
  units: "string",
  names: "string",
  blanks: "string",
  "hash-rows": "string",
  "minus-one": "string",
  "two-way": "string",
  undirected: "boolean",
  directed: "boolean",
} as const;

/**
 * READ_FLAGS plus --sheet, which selects a workbook's sheet. It is not in READ_FLAGS because "trimf exercise" has a
 * --sheet flag with another meaning.
 */
export const FILE_FLAGS = { ...READ_FLAGS, sheet: "string" } as const;

/** Splits a list of FIELD=VALUE pairs. Only a comma that starts another FIELD= counts, since a heading may have one. */
const pairsIn = (list: string) => list.split(/,(?=[^,=]+=)/).map((pair) => pair.split(/=(.*)/s));

/** Parses --columns, which either lists each column's field in order or gives FIELD=HEADING pairs. */
function columnOptions(list: string | undefined): Pick<LoadOptions, "columns" | "headings"> {
  const orNone = (name = "") => (["", "-"].includes(name.trim()) ? null : name.trim());
  if (!list?.includes("=")) return { columns: list?.split(",").map(orNone) as LoadOptions["columns"] };
  return { headings: Object.fromEntries(pairsIn(list).map(([field, name]) => [field, orNone(name)])) };
}

/** Parses --node-columns, which gives FIELD=HEADING pairs, and --flow-column, into the option `tableColumns`. */
function tableColumns({
  "node-columns": lists = [],
  "flow-column": flow,
}: Values<typeof READ_FLAGS>): LoadOptions["tableColumns"] {
  const pairs = lists.flatMap(pairsIn).map(([field = "", heading]) => {
    if (!heading) refuse("invalid", `--node-columns takes FIELD=HEADING, such as supply=Yield, not "${field}".`);
    return [heading.trim(), field.trim()];
  });
  return Object.fromEntries(flow ? [...pairs, [flow, "flow"]] : pairs);
}

function loadOptions(values: Values<typeof FILE_FLAGS>): LoadOptions {
  const { columns, headings } = columnOptions(values.columns);
  if (values["skip-rows"] && !columns) refuse("invalid", "--skip-rows goes with --columns that are listed in order.");
  if (values.undirected && values.directed) refuse("invalid", "Give --undirected or --directed, not both.");
  const { source, sink } = values;
  const choices = TOPICS.map((topic) => [topic, values[flagOf(topic) as keyof typeof values]]);
  return {
    // The cast is safe because the C++ core refuses any value that is not a valid choice.
    ...(Object.fromEntries(choices) as Choices),
    direction: values.undirected ? "both" : values.directed ? "written" : undefined,
    source,
    sink,
    sheet: values.tab ?? values.sheet,
    columns,
    headings,
    tableColumns: tableColumns(values),
    skipRows: wholeNumber("skip-rows", values["skip-rows"] ?? "0", 0, 1000),
  };
}

/** Opens one of the `paths`. Its name for messages has no folder, unless another file has the same name. */
async function opened(path: string, paths: string[]) {
  if (/^(\w+:\/\/\S*)?#v\d+=/.test(path)) return { name: "the link", content: path };
  const isShared = paths.some((other) => other !== path && basename(other) === basename(path));
  return { name: path === "-" ? "standard input" : isShared ? path : basename(path), content: await openFile(path) };
}

/**
 * Loads the input files as one network, and prints the warnings. Throws if the network is invalid.
 * If `needsTerminals` is false, a missing source or sink is allowed.
 */
export async function loadFile(
  engine: Engine,
  files: string[],
  values: Values<typeof FILE_FLAGS>,
  needsTerminals = true,
): Promise<Summary> {
  if (files.length === 0) refuse("invalid", 'Name a file, or "-" for standard input. See "trimf --help".');
  if (new Set(files).size < files.length) refuse("invalid", "A file is named twice.");
  const fills = fillsOf(values.fill);
  const options = { ...loadOptions(values), ...(fills.some(setsCapacity) && { missingCapacity: "1" as const }) };
  const [first, ...more] = await Promise.all(files.map((path) => opened(path, files)));
  const loaded = await engine.load(first?.content ?? "", { ...options, fileName: first?.name, files: more });
  if (!loaded.ok) throw new Refusal(withAdvice(loaded, options));
  printDiagnostics("warning", loaded.value.warnings.map(withFlag), loaded.value.warningCount);
  for (const message of readingHints(loaded.value.reading, options)) printMessage("note", message);
  const summary = fills.reduce((_, fill) => applyFill(engine, fill), loaded.value);
  const { defaultsNotice, errors, errorCount } = summary;
  // `defaultsNotice` says which fields the file lacks, such as flows. Skip it for DIMACS, which has only capacities.
  if (defaultsNotice && summary.format !== "dimacs") printMessage("note", defaultsNotice);
  const lacksOnlyTerminals = errors.every(
    ({ field }) => (field === "source" || field === "sink") && !summary[field] && !options[field],
  );
  if (errorCount > 0 && (needsTerminals || !lacksOnlyTerminals))
    throw new Refusal(withAdvice({ ok: false, kind: "invalid", errors, errorCount }, {}, flowAdvice(summary)));
  return summary;
}
