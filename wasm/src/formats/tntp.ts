// Reads road networks in the TNTP format (Transportation Networks for Research): metadata, then one arc on each line.
import { mapped, refuse, refuseLine } from "../common/result.js";
import { csvQuoted, grouped } from "../common/wording.js";
import type { Summary } from "../types/index.js";
import type { ReaderInput, ReaderResult } from "./reader.js";
import { textOf } from "./scanner.js";

/** TNTP's standard column names, in order. The headings in real files vary too much to rely on. */
const HEADINGS = "init_node term_node capacity length free_flow_time b power speed toll link_type".split(" ");

/** The name of the node table in which the zones go to the C++ core. The user has no such file. */
const ZONE_TABLE = "zones of the TNTP file";

const cellsOf = (line: string, gap: RegExp) =>
  line
    .replace(/;.*/, "")
    .trim()
    .split(gap)
    .map((cell) => cell.trim());
const csvRow = (cells: string[]) => cells.map((cell) => (/[",]/.test(cell) ? csvQuoted(cell) : cell)).join();

function headingsFor(header: string, width: number): string[] {
  const own = cellsOf(header.slice(1), header.includes("\t") ? /\t+/ : /\s+/);
  const usual = Array.from({ length: width }, (_, at) => HEADINGS[at] ?? `column ${at + 1}`);
  return own.length === width && own.some((each) => /^capacity/i.test(each))
    ? [...usual.slice(0, 2), ...own.slice(2)]
    : usual;
}

/** Converts a TNTP flow file to a flow table, line for line. */
export function flowTableOf(text: string): string {
  const rows = text.split(/\r\n?|\n/).map((line) => {
    if (/^[~\s]*(From|Tail)\s/i.test(line)) return "from,to,flow";
    return /^\s*\d/.test(line) ? csvRow(cellsOf(line, /[\s:]+/).slice(0, 3)) : "";
  });
  return rows.join("\n");
}

/** Reads a flow file that is opened alone. The C++ core then says that it needs the arcs too. */
export const readTntpFlows = (input: ReaderInput): ReaderResult => ({
  format: "tntp",
  result: input.load(flowTableOf(input.decode().text)),
});

export function readTntp(input: ReaderInput): ReaderResult {
  const { text, warnings } = textOf(input);
  const metadata = new Map<string, { value: number; line: number }>();
  let [header, arcCount] = ["", 0];
  // The file is converted to CSV line for line, so that error messages cite the original line numbers. For the same
  // reason, the CSV header overwrites the line before the first arc.
  const rows: string[] = [];
  const zones = new Set<string>();
  for (const line of text.split(/\r\n?|\n/).map((each) => each.trim())) {
    const [, key, value] = /^<([^>]*)>(.*)/.exec(line) ?? [];
    if (key) metadata.set(key, { value: Number.parseInt(value ?? "", 10), line: rows.length + 1 });
    if (key === "TOTAL OD FLOW")
      refuse("unreadable", "This TNTP file lists trips, not arcs. Open the one whose name ends in _net.");
    if (line.startsWith("~")) header = line;
    const cells = /^([<~;]|$)/.test(line) ? [] : cellsOf(line, /\s+/);
    if (cells.length > 0 && arcCount++ === 0) rows[rows.length - 1] = csvRow(headingsFor(header, cells.length));
    rows.push(csvRow(cells));
    const firstThrough = metadata.get("FIRST THRU NODE")?.value ?? 1;
    if (firstThrough > 1) for (const end of cells.slice(0, 2)) if (Number(end) < firstThrough) zones.add(end);
  }
  const declared = metadata.get("NUMBER OF LINKS");
  if (declared && declared.value >= 0 && declared.value !== arcCount) {
    const cause = arcCount < declared.value ? ". It may be cut off." : ".";
    refuseLine(
      declared.line,
      `the metadata promise ${grouped(declared.value)} arcs, but the file has ${grouped(arcCount)}${cause}`,
    );
  }
  const zoneRows = [...zones].map((zone) => `${zone},yes\n`);
  const tables =
    zones.size > 0 && input.options.nodes !== "ignore"
      ? [{ name: ZONE_TABLE, content: `node,no_through\n${zoneRows.join("")}` }]
      : [];
  if (tables.length > 0 && input.options.zones !== "open") {
    const firstThrough = metadata.get("FIRST THRU NODE")?.value;
    warnings.push(
      `Nodes below ${firstThrough} are zones. No flow passes through one, unless it is a source or a sink.`,
    );
  }
  // If the user corrects which column holds which field, the columns must be given by name. Giving them by position
  // would set the `columns` option, which turns off the detection of TNTP. With the arrangement "attributes", the page
  // and the command ask for names.
  const byName = ({ reading, ...summary }: Summary): Summary => ({
    ...summary,
    reading: {
      ...reading,
      arrangement: "attributes",
      tables: reading.tables?.filter(({ name }) => name !== ZONE_TABLE),
    },
  });
  return { format: "tntp", warnings, result: mapped(input.load(rows.join("\n"), input.options, tables), byName) };
}
