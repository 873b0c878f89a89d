// Reads and writes what travels between a teacher and a class. None of it is trusted to have the right shape.
import { compact } from "../formats/link.js";
import { pack, parseObject, refuseDamagedLink, unpack } from "../formats/packing.js";
import { refuse } from "../result.js";
import { linksIn } from "./inbox/links.js";
import type { ExerciseRef, ExerciseSet, HandIn, Sheet } from "./types.js";

export const MOST_EXERCISES = 50;

type Data = Record<string, unknown>;

const textOf = (value: unknown) => (typeof value === "string" ? value : "");

function objectsIn(value: unknown, most: number): Data[] | undefined {
  const isSound =
    Array.isArray(value) && value.length <= most && value.every((item) => typeof item === "object" && item !== null);
  return isSound ? value : undefined;
}

function sheetOf(data: Data): Sheet | undefined {
  const exercises = objectsIn(data.exercises, MOST_EXERCISES) as ExerciseRef[] | undefined;
  if (!exercises?.length || !exercises.every((each) => "code" in each || typeof each.instance === "object"))
    return undefined;
  return {
    title: textOf(data.title),
    instructions: textOf(data.instructions),
    student: textOf(data.student),
    help: data.help !== false,
    exercises,
  };
}

export function sheetLink(sheet: Sheet): Promise<string> {
  return pack("ex", {
    ...sheet,
    exercises: sheet.exercises.map((each) => ("code" in each ? each : { ...each, instance: compact(each.instance) })),
  });
}

export async function readSheet(hash: string): Promise<Sheet> {
  return sheetOf(parseObject(await unpack("ex", hash))) ?? refuseDamagedLink();
}

export function handInLink(handIn: HandIn): Promise<string> {
  return pack("ans", handIn);
}

export async function readHandIn(hash: string): Promise<HandIn> {
  const data = parseObject(await unpack("ans", hash));
  const answers = objectsIn(data.answers, MOST_EXERCISES) ?? refuseDamagedLink();
  return {
    title: textOf(data.title),
    student: textOf(data.student),
    answers: answers.map((each) => ({ ...each, id: textOf(each.id) })),
  };
}

export function setText(set: ExerciseSet): string {
  return `${JSON.stringify(set, null, 2)}\n`;
}

/** From a saved set, or from any text that holds the exercise links. */
export async function readSet(text: string): Promise<ExerciseSet> {
  const refuseSet = () => refuse("unreadable", "This is not a saved set of exercises, and it holds no exercise link.");
  if (!text.trimStart().startsWith("{")) {
    const sheets = await Promise.all(linksIn("ex", text).map(({ hash }) => readSheet(hash)));
    return sheets.length > 0 ? { format: "trimf-set/1", sheets } : refuseSet();
  }
  let data: Data;
  try {
    data = JSON.parse(text.trimStart());
  } catch {
    return refuse("unreadable", "This set of exercises is cut off or damaged.");
  }
  if (data.format !== "trimf-set/1") {
    return textOf(data.format).startsWith("trimf-set/")
      ? refuse("unreadable", "This set was saved by a newer version of Trimf.")
      : refuseSet();
  }
  const sheets = objectsIn(data.sheets, 10_000)?.map((each) => sheetOf(each) ?? refuseSet());
  return sheets?.length ? { format: "trimf-set/1", sheets } : refuseSet();
}
