// Builds the hints that tell the user which flags would resolve an ambiguous input file. Users may copy a hint without
// checking it. So a hint states any guess that it makes, and has "?" for a column that it cannot guess.

import { HEADINGS } from "../common/fields.js";
import { guessRemarkIn } from "../common/wording.js";
import { type Topic, wordsFor } from "../formats/choices.js";
import { flowRemedy } from "../present/flow-remedies.js";
import type { Ambiguity, Diagnostic, Failure, LoadOptions, Reading, Summary, TableReading } from "../types/index.js";
import { withRest } from "./terminal.js";

/** Returns the text as one shell word, in single quotes if a shell would otherwise split or expand it. */
const quoted = (text: string) => (/^[\p{L}\p{N}_=,./?-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function columnsAdvice({ columns, openColumns, headings, skipRows }: Ambiguity, more: string): string {
  const hasEnds = columns.includes("from") && columns.includes("to");
  const names = columns.map((field, at) => {
    if (field) return field === "from" || field === "to" ? field : HEADINGS[field];
    return !hasEnds || openColumns.includes(at) ? "?" : "-";
  });
  const flags = `--columns${names[0] === "-" ? "=" : " "}${names}${skipRows > 0 ? ` --skip-rows ${skipRows}` : ""}${more}`;
  if (names.includes("?"))
    return `Name each column in order. For each ?, write its field, such as capacity or flow, or - to ignore it: ${flags}`;
  if (!columns.includes("capacity"))
    return "Add a column of capacities under the heading capacity, or name one with --columns capacity=NAME. To give every arc the same one, add: --fill capacity=1";
  const [from, to, capacity] = (["from", "to", "capacity"] as const)
    .map((field) => columns.indexOf(field))
    .map((at) => (headings[at] ? `"${headings[at]}"` : `column ${at + 1}`));
  return `If arcs run from ${from} to ${to}, and ${capacity} is their capacity, add: ${flags}`;
}

function attributesAdvice({ columns, headings }: Ambiguity): string {
  const named = (["from", "to", "capacity"] as const).flatMap((field) => {
    const name = headings[columns.indexOf(field)] ?? "?";
    return name === { from: "source", to: "target", capacity: "capacity" }[field] ? [] : [`${field}=${name}`];
  });
  const flags = `--columns ${quoted(named.join())}`;
  if (!named.some((pair) => pair.endsWith("=?"))) return `If that is what these attributes hold, add: ${flags}`;
  return `The edges have ${headings.map((name) => `"${name}"`).join(", ")}. For each ?, write one of those: ${flags}`;
}

/** Returns the name of a topic's flag, such as "hash-rows" for `hashRows`. */
export const flagOf = (topic: Topic) => topic.replace(/[A-Z]/, "-$&").toLowerCase();

function hintFor(topic: Topic, way: string): string {
  const words = wordsFor(topic, way);
  const flag = topic === "direction" ? "--undirected" : `--${flagOf(topic)} ${way}`;
  return `To ${words.charAt(0).toLowerCase()}${words.slice(1)}, add: ${flag}`;
}

function tableAdvice({ name, headings, columns, openColumns }: TableReading): string {
  const [first, second] = openColumns.map((at) => `${name}:${headings[at]}`);
  if (columns.includes("from"))
    return `If "${headings[openColumns[0] ?? 0]}" is the flow, add: --flow-column ${quoted(first ?? "")}`;
  const fields = "node, supply, demand, capacity, x, y or ignore";
  const flags = [first, second].flatMap((each) => (each ? `--node-columns ${quoted(`?=${each}`)}` : []));
  return `For each ?, write ${fields}. A negative supply is a demand, and the reverse: ${flags.join(" ")}`;
}

function adviceOn(ambiguity: Ambiguity): string {
  const { about, arrangement, offered, sheet = "", sheets = [] } = ambiguity;
  if (about === "decimal") return "Say which mark is the decimal one, with --decimal point or --decimal comma.";
  if (about === "tableColumns") return ambiguity.tables?.slice(-1).map(tableAdvice).join() ?? "";
  if (about === "repeatedRows" || about === "unknownNodes" || about === "twoWay")
    return offered.map((way) => hintFor(about, way)).join(". ");
  if (about !== "columns") return hintFor(about, offered[0] ?? "");
  if (ambiguity.holds)
    return "Name both files: trimf repair ARCS TABLE. If this one does hold the arcs, name its columns with --columns.";
  // For a workbook with several sheets, add --tab to the hint. Without it, the --columns value that the hint suggests
  // might be applied to the wrong sheet.
  return arrangement === "attributes"
    ? attributesAdvice(ambiguity)
    : columnsAdvice(ambiguity, sheets.length > 1 ? ` --tab ${quoted(sheet)}` : "");
}

/**
 * Ambiguities that the file reader settles by itself, with a warning. Each entry gives the ambiguity, the reading that
 * is taken, and the alternative. For example, "2/6" is read as a fraction, but may mean flow/capacity.
 */
const WARNED_CHOICES: [Topic, taken: string, other: string][] = [
  ["slash", "fraction", "flow/capacity"],
  ["hashRows", "comments", "arcs"],
  ["names", "keep", "merge"],
  ["zones", "closed", "open"],
];

/**
 * Returns hints for a file that loaded, but perhaps not as the user meant. Each names a flag that reads it differently.
 */
export function readingHints(reading: Reading, options: LoadOptions): string[] {
  const { likelySkipRows, choices, sheets = [], tables = [] } = reading;
  return [
    ...tables.flatMap(({ name, headings, columns }) => {
      const used = columns.flatMap((field, at) => (field === "ignore" ? [] : `"${headings[at]}" as ${field}`));
      const isObvious = columns.every((field, at) => field === "ignore" || field === headings[at]?.toLowerCase());
      return used.length > 1 && !isObvious ? `${name} is read with ${used.join(", ")}.` : [];
    }),
    ...(likelySkipRows === undefined ? [] : [`The arcs seem to start elsewhere. If so: --skip-rows ${likelySkipRows}`]),
    ...WARNED_CHOICES.filter(([topic, taken]) => choices[topic] === taken && !options[topic]).map(([topic, , other]) =>
      hintFor(topic, other),
    ),
    ...(sheets.length > 1 + tables.length && !options.sheet
      ? [`--tab NAME chooses among the sheets ${sheets.map((name) => `"${name}"`).join(", ")}.`]
      : []),
  ];
}

/** Returns messages that say what is wrong with the flow as a whole, and which flags would mend it. */
export function flowAdvice(summary: Summary): string[] {
  const remedy = flowRemedy(summary);
  if (!remedy) return [];
  return [
    remedy.diagnosis,
    ...(remedy.suggestsTwoWay ? ["If the links are two-way, add: --undirected"] : []),
    remedy.goal === "nearest"
      ? "To use the nearest valid flow, add: --fill flow=nearest"
      : "To find a flow within the bounds, add: --fill flow=feasible",
  ];
}

/** Returns the failure with extra messages that say which flags would resolve it. */
export function withAdvice(
  failure: Failure,
  { columns, headings = {} }: LoadOptions = {},
  more: string[] = [],
): Failure {
  const advice = failure.ambiguity ? [adviceOn(failure.ambiguity)] : [];
  // Detect a user who passed one of the file's own headings to --columns, in place of a field name such as "capacity".
  // The error message then quotes that heading. It may shorten a long heading, so only the start is compared.
  const fields = ["from", "to", ...Object.entries(HEADINGS).flat()];
  const message = failure.kind === "invalid" ? failure.errors[0]?.message : "";
  const isQuoted = (name: string) => message?.includes(`"${name}"`.slice(0, 20));
  if ((columns ?? Object.keys(headings)).some((name) => name && !fields.includes(name) && isQuoted(name)))
    advice.push("--columns lists fields. To name a heading or an attribute, write capacity=NAME.");
  const field = failure.errors.map(({ message }) => guessRemarkIn(message)?.field).find(Boolean);
  if (field) {
    advice.push(
      field === "capacity"
        ? "If another column holds the capacity, name it with --columns capacity=NAME."
        : `If that column is not the ${field}, ignore it with: --columns ${field}=-`,
    );
  }
  if (failure.errors.some(({ field }) => field === "source" || field === "sink"))
    advice.push("Name them with --source and --sink. Repeat a flag to name several.");
  advice.push(...more);
  const errors = [...withRest(failure.errors, failure.errorCount), ...advice.map((message) => ({ message }))];
  return { ...failure, errors, errorCount: errors.length };
}

/** Returns the warning, extended by the flag that acts on it if there is one. */
export function withFlag(warning: Diagnostic): Diagnostic {
  const { field, arc, node, message } = warning;
  if (field === "nodes") return { ...warning, message: `${message} To use it, add: --nodes use` };
  const lacksCapacities = field === "capacity" && arc === undefined && node === undefined;
  return lacksCapacities
    ? { ...warning, message: `${message} To count paths instead, add: --fill capacity=1` }
    : warning;
}
