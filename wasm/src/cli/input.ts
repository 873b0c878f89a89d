import {
  closeSync,
  createReadStream,
  existsSync,
  openSync,
  readFileSync,
  readSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { LARGEST_FILE, pastLimit } from "../limits.js";
import { messageOf, Refusal, refuse } from "../result.js";
import type { Choices, Engine, LoadOptions, Summary } from "../types/index.js";
import { UnreadFile } from "../unread-file.js";
import { secondThoughts, withAdvice } from "./advice.js";
import { type Values, wholeNumber } from "./arguments.js";
import { printDiagnostics, progressLine } from "./terminal.js";

export const READ_FLAGS = {
  source: "string",
  sink: "string",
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
  undirected: "boolean",
  directed: "boolean",
} as const;

/** "trimf exercise" has a --sheet of its own, so there only --tab names a workbook's. */
export const FILE_FLAGS = { ...READ_FLAGS, sheet: "string" } as const;

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function refuseFile(action: string, path: string, error: unknown): never {
  if (error instanceof Refusal) throw error;
  return refuse(
    "unreadable",
    `Cannot ${action} ${path}: ${CAUSES[(error as NodeJS.ErrnoException).code ?? ""] ?? messageOf(error)}.`,
  );
}

export function save(path: string, content: string | Uint8Array): void {
  try {
    writeFileSync(path, content);
  } catch (error) {
    refuseFile("write", path, error);
  }
}

/** "-" is standard input. */
export async function readBytes(path: string): Promise<Uint8Array> {
  const checked = (size: number) => {
    if (size > LARGEST_FILE) throw new Refusal(pastLimit("The file", LARGEST_FILE));
    return size;
  };
  try {
    if (path !== "-" && statSync(path).isFile() && checked(statSync(path).size) > 0) return readFileSync(path);
    const pieces: Buffer[] = [];
    let size = 0;
    for await (const piece of path === "-" ? process.stdin : createReadStream(path)) {
      size = checked(size + piece.length);
      pieces.push(piece);
    }
    return Buffer.concat(pieces);
  } catch (error) {
    return refuseFile("read", path, error);
  }
}

/** Nothing for what has no size to go by, such as a pipe, and for a path that readBytes has to refuse. */
function unread(path: string): UnreadFile | undefined {
  const found = path !== "-" && existsSync(path) ? statSync(path) : undefined;
  if (!found?.isFile() || found.size === 0) return undefined;
  return new UnreadFile(found.size, (room) => {
    try {
      const file = openSync(path, "r");
      for (let filled = 0; filled < room.length; ) {
        const count = readSync(file, room, filled, room.length - filled, filled);
        if (count === 0) throw new Error("it grew shorter while it was read");
        filled += count;
      }
      closeSync(file);
    } catch (error) {
      refuseFile("read", path, error);
    }
  });
}

/** Either each column's field in order, or FIELD=NAME for those whose names do not say it. */
function columnOptions(list: string | undefined): Pick<LoadOptions, "columns" | "headings"> {
  const orNone = (name = "") => (["", "-"].includes(name.trim()) ? null : name.trim());
  if (!list?.includes("=")) return { columns: list?.split(",").map(orNone) as LoadOptions["columns"] };
  // A name may hold commas of its own.
  const pairs = list.split(/,(?=[^,=]+=)/).map((pair) => pair.split(/=(.*)/s));
  return { headings: Object.fromEntries(pairs.map(([field, name]) => [field, orNone(name)])) };
}

function loadOptions(values: Values<typeof FILE_FLAGS>): LoadOptions {
  const { columns, headings } = columnOptions(values.columns);
  if (values["skip-rows"] && !columns) refuse("invalid", "--skip-rows goes with --columns that are listed in order.");
  if (values.undirected && values.directed) refuse("invalid", "Give --undirected or --directed, not both.");
  const { source, sink, decimal, shape, slash, percent, units, names, blanks } = values;
  return {
    // The core refuses a value that is none of the choices.
    ...({ decimal, shape, slash, percent, units, names, blanks, hashRows: values["hash-rows"] } as Choices),
    direction: values.undirected ? "both" : values.directed ? "written" : undefined,
    source,
    sink,
    sheet: values.tab ?? values.sheet,
    columns,
    headings,
    skipRows: wholeNumber("skip-rows", values["skip-rows"] ?? "0", 0, 1000),
  };
}

/** Loads the one file among `files`, prints its warnings, and refuses a draft that breaks a rule. */
export async function loadFile(
  trimf: Engine,
  files: string[],
  values: Values<typeof FILE_FLAGS>,
  needsTerminals = true,
): Promise<Summary> {
  const [path] = files;
  if (path === undefined) refuse("invalid", 'Name a file, or "-" for standard input. See "trimf --help".');
  if (files.length > 1) refuse("invalid", `Name one file, not ${files.length}.`);
  const options = loadOptions(values);
  const loaded = await trimf.load(
    /^(\w+:\/\/\S*)?#v\d+=/.test(path) ? path : (unread(path) ?? (await readBytes(path))),
    options,
  );
  progressLine.clear();
  if (!loaded.ok) throw new Refusal(withAdvice(loaded));
  const { warnings, warningCount, defaultsNotice, errors, errorCount } = loaded.value;
  printDiagnostics("warning", warnings, warningCount);
  for (const message of secondThoughts(loaded.value.reading, options)) printDiagnostics("note", [{ message }], 1);
  // DIMACS never has more than capacities, so there the notice would be noise.
  if (defaultsNotice && loaded.value.format !== "dimacs") printDiagnostics("note", [{ message: defaultsNotice }], 1);
  const lacksOnlyTerminals = errors.every(
    ({ field }) => (field === "source" || field === "sink") && !loaded.value[field],
  );
  if (errorCount > 0 && (needsTerminals || !lacksOnlyTerminals))
    throw new Refusal(withAdvice({ ok: false, kind: "invalid", errors, errorCount }));
  return loaded.value;
}
