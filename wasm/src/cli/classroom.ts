import { existsSync, writeFileSync } from "node:fs";
import { Classroom } from "../classroom/classroom.js";
import { MOST_EXERCISES, readSet, setText, sheetLink } from "../classroom/documents.js";
import { gradeAll, gradeTable } from "../classroom/grading.js";
import { readDeliveries } from "../classroom/inbox/inbox.js";
import { LARGEST_SEED, makeSet } from "../classroom/sets.js";
import type { Kind } from "../classroom/types.js";
import { printedSheets, worksheetLatex } from "../classroom/worksheet.js";
import { withLinkObjective } from "../formats/link.js";
import { withBase } from "../formats/packing.js";
import { toCsv } from "../present/table.js";
import { refuse, unwrap } from "../result.js";
import { escapeControls } from "../wording.js";
import { parse, wholeNumber } from "./arguments.js";
import { loadFile, READ_FLAGS, readBytes, refuseFile } from "./input.js";
import { OBJECTIVE_FLAGS, objectiveOf } from "./solve.js";
import { printJson } from "./terminal.js";

const EXERCISE_FLAGS = {
  ...READ_FLAGS,
  ...OBJECTIVE_FLAGS,
  kind: "string",
  level: "string",
  seed: "string",
  count: "string",
  class: "string",
  title: "string",
  instructions: "string",
  "no-help": "boolean",
  base: "string",
  set: "string",
  latex: "string",
  key: "string",
  json: "boolean",
} as const;

const isLink = (argument: string) => /(ex|ans)\d+(=|%|-3D)/.test(argument) && !existsSync(argument);

/** An argument that is itself a link stands for its own text. */
async function textOf(classroom: Classroom, argument: string): Promise<string> {
  return isLink(argument) ? argument : classroom.textOf(await readBytes(argument));
}

function save(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    refuseFile("write", path, error);
  }
}

function printCsv(classroom: Classroom, { headings, rows }: { headings: string[]; rows: string[][] }): void {
  process.stdout.write(toCsv({ headings, rows: rows.map((row) => row.map(escapeControls)) }, classroom.engine));
}

export async function exercise(args: string[]): Promise<void> {
  const { values, files } = parse("exercise", args, EXERCISE_FLAGS);
  const classroom = await Classroom.create();
  if (files.length > 0 && (values.level || values.seed || values.count)) {
    refuse("invalid", "--level, --seed and --count are for generated exercises, not for a file.");
  }
  const summary = files.length > 0 ? await loadFile(classroom.engine, files, values) : undefined;
  const set = await makeSet(classroom, {
    ...withLinkObjective(objectiveOf(values), summary?.objective),
    kind: (values.kind ?? "repair") as Kind,
    instance: summary && unwrap(classroom.engine.instance()),
    level: wholeNumber("level", values.level ?? "1", 1, 3),
    seed: wholeNumber("seed", values.seed ?? "1", 0, LARGEST_SEED),
    count: wholeNumber("count", values.count ?? "1", 1, MOST_EXERCISES),
    classList: values.class ? await textOf(classroom, values.class) : "",
    title: values.title ?? "",
    instructions: values.instructions ?? "",
    help: !values["no-help"],
  });
  if (values.set) save(values.set, setText(set));
  if (values.latex) save(values.latex, worksheetLatex(await printedSheets(classroom, set, false)));
  if (values.key) save(values.key, worksheetLatex(await printedSheets(classroom, set, true)));
  const links = await Promise.all(
    set.sheets.map(async (sheet) => ({ student: sheet.student, link: withBase(values.base, await sheetLink(sheet)) })),
  );
  if (values.json) printJson({ links });
  else if (values.class)
    printCsv(classroom, { headings: ["student", "link"], rows: links.map(({ student, link }) => [student, link]) });
  else process.stdout.write(`${escapeControls(links[0]?.link ?? "")}\n`);
}

export async function mark(args: string[]): Promise<void> {
  const { values, files } = parse("mark", args, { json: "boolean" });
  const [setFile, ...answers] = files;
  if (setFile === undefined || answers.length === 0)
    refuse("invalid", "Name the set, then the answers: trimf mark SET ANSWER...");
  const classroom = await Classroom.create();
  const set = await readSet(await textOf(classroom, setFile));
  const deliveries = [];
  for (const [nth, each] of answers.entries())
    deliveries.push(
      ...(await (isLink(each)
        ? readDeliveries(classroom, `argument ${nth + 2}`, Buffer.from(each))
        : readDeliveries(classroom, each, await readBytes(each)))),
    );
  const grades = await gradeAll(classroom, set, deliveries);
  if (values.json) printJson({ grades });
  else printCsv(classroom, gradeTable(grades));
}
