// The flags that would settle what a file leaves open. Each hint has to give the right answer when it is followed, so
// one that rests on a guess says which, and a column that cannot be guessed is left as "?".
import { HEADINGS } from "../formats/fields.js";
import type { Ambiguity, Failure, Reading } from "../types/index.js";

function columnsAdvice({ columns, openColumns, headings, skipRows }: Ambiguity): string {
  const hasEnds = columns.includes("from") && columns.includes("to");
  const names = columns.map((field, at) => {
    if (field) return field === "from" || field === "to" ? field : HEADINGS[field];
    return !hasEnds || openColumns.includes(at) ? "?" : "-";
  });
  const flags = `--columns${names[0] === "-" ? "=" : " "}${names}${skipRows > 0 ? ` --skip-rows ${skipRows}` : ""}`;
  if (names.includes("?"))
    return `Name each column in order. For each ?, write its field, such as capacity or flow, or - to ignore it: ${flags}`;
  const at = columns.indexOf("capacity");
  if (at < 0) return "Add a column of capacities, under the heading capacity.";
  return `If ${headings[at] ? `"${headings[at]}"` : `column ${at + 1}`} is the capacity, add: ${flags}`;
}

/** Where a shell would split or expand it. */
const quoted = (text: string) => (/^[\p{L}\p{N}_=,./?-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`);

function attributesAdvice({ columns, headings }: Ambiguity): string {
  const named = (["from", "to", "capacity"] as const).flatMap((field) => {
    const name = headings[columns.indexOf(field)] ?? "?";
    return name === { from: "source", to: "target", capacity: "capacity" }[field] ? [] : [`${field}=${name}`];
  });
  const flags = `--columns ${quoted(named.join())}`;
  if (!named.some((pair) => pair.endsWith("=?"))) return `If that is what these attributes hold, add: ${flags}`;
  return `The edges have ${headings.map((name) => `"${name}"`).join(", ")}. For each ?, write one of those: ${flags}`;
}

function adviceOn(ambiguity: Ambiguity): string {
  if (ambiguity.about === "columns")
    return (ambiguity.arrangement === "attributes" ? attributesAdvice : columnsAdvice)(ambiguity);
  return "Say which mark is the decimal one, with --decimal point or --decimal comma.";
}

/** For a file that was read, but perhaps not as it was meant. */
export function secondThoughts({ likelySkipRows }: Reading): string[] {
  return likelySkipRows === undefined ? [] : [`The arcs seem to start elsewhere. If so: --skip-rows ${likelySkipRows}`];
}

export function withAdvice(failure: Failure): Failure {
  const advice = failure.ambiguity ? [adviceOn(failure.ambiguity)] : [];
  if (failure.errors.some(({ field }) => field === "source" || field === "sink"))
    advice.push("Name them with --source and --sink.");
  return {
    ...failure,
    errors: [...failure.errors, ...advice.map((message) => ({ message }))],
    errorCount: failure.errorCount + advice.length,
  };
}
