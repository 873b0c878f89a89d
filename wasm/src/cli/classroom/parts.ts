// Reads the parts (groups of similar exercises) of an exercise sheet, from flags or from a --sheet file.

import { dirname, resolve } from "node:path";
import * as v from "valibot";
import type { Classroom } from "../../classroom/classroom.js";
import { isPriced, KINDS } from "../../classroom/kinds.js";
import type { SheetPart } from "../../classroom/plan.js";
import { MAX_EXERCISES } from "../../classroom/schemas.js";
import { DISTANCES } from "../../common/distances.js";
import { messageOf, refuse, unwrap } from "../../common/result.js";
import { withLinkObjective } from "../../formats/link.js";
import type { Kind } from "../../types/classroom.js";
import type { Objective } from "../../types/index.js";
import { type Values, wholeNumber } from "../arguments.js";
import { readBytes } from "../disk.js";
import { loadFile, READ_FLAGS } from "../input.js";
import { OBJECTIVE_FLAGS, objectiveOf } from "../solve.js";

export const PART_FLAGS = {
  ...READ_FLAGS,
  ...OBJECTIVE_FLAGS,
  kind: "string",
  level: "string",
  count: "string",
  points: "string",
  vary: "boolean",
  "one-answer": "boolean",
} as const;

/**
 * Loads the network in `files`, if any, and returns it together with the objective (the distance to minimise). The
 * input may be a Trimf URL, which also stores an objective. Its settings fill in whatever `objective` leaves unset.
 */
async function networkOf(
  classroom: Classroom,
  files: string[],
  objective: Objective,
  values: Values<typeof READ_FLAGS>,
) {
  const summary = files.length > 0 ? await loadFile(classroom.engine, files, values) : undefined;
  return {
    ...withLinkObjective(objective, summary?.objective),
    instance: summary && unwrap(classroom.engine.instance()),
  };
}

function checkDistance(kind: string | undefined, { distance = "lk", k = 1 }: Objective): void {
  if (kind === "reroute" && (distance !== "lk" || Number(k) !== 1))
    refuse("invalid", "An exercise in rerouting the flow is always under ℓ1. Leave out the distance and k.");
}

function checkOneAnswer(kind: Kind, oneAnswer?: boolean): void {
  if (oneAnswer && KINDS.includes(kind) && !isPriced(kind))
    refuse("invalid", `Exactly one answer can be asked of repair and inverse exercises, not of ${kind}.`);
}

export async function partOfFlags(
  classroom: Classroom,
  files: string[],
  values: Values<typeof PART_FLAGS>,
): Promise<SheetPart> {
  const kind = (values.kind ?? "repair") as Kind;
  checkDistance(kind, objectiveOf(values));
  checkOneAnswer(kind, values["one-answer"]);
  return {
    ...(await networkOf(classroom, files, objectiveOf(values), values)),
    kind,
    oneAnswer: values["one-answer"],
    level: wholeNumber("level", values.level ?? "1", 1, 3),
    count: wholeNumber("count", values.count ?? "1", 1, MAX_EXERCISES),
    points: Number(values.points ?? 1),
    varies: files.length === 0 || Boolean(values.vary),
  };
}

const PART = v.strictObject({
  kind: v.optional(v.picklist(KINDS), "repair"),
  distance: v.optional(v.picklist(DISTANCES)),
  k: v.optional(v.pipe(v.union([v.string(), v.number()]), v.transform(String))),
  fixedLower: v.optional(v.boolean()),
  ...v.entriesFromList(["level", "count", "points"], v.optional(v.number(), 1)),
  ...v.entriesFromList(["file", "source", "sink"], v.optional(v.string())),
  vary: v.optional(v.boolean()),
  oneAnswer: v.optional(v.boolean()),
});

function jsonOf(text: string, path: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return refuse("unreadable", `${path} is not JSON: ${messageOf(error)}.`);
  }
}

/**
 * Reads a --sheet file: a JSON list of groups of exercises, such as [{ "kind": "check" }, { "file": "net.csv" }]. Each
 * "file" is relative to the folder of `path`.
 */
export async function partsOfSheet(classroom: Classroom, path: string): Promise<SheetPart[]> {
  const parsed = v.safeParse(v.array(PART), jsonOf(classroom.textOf(await readBytes(path)), path));
  if (!parsed.success) {
    const [{ path: [part, key] = [], expected, received }] = parsed.issues;
    if (!key) refuse("invalid", `${path} has to be a list of parts, such as [{ "kind": "check", "level": 2 }].`);
    const fault = expected === "never" ? "is no key of a part" : `is ${expected}, not ${received}`;
    refuse("invalid", `${path}, part ${Number(part?.key) + 1}: "${key.key}" ${fault}.`);
  }
  return classroom.mapInOrder(
    undefined,
    parsed.output,
    async ({ file, source, sink, vary, distance, k, fixedLower, ...part }) => {
      checkDistance(part.kind, { distance, k });
      checkOneAnswer(part.kind, part.oneAnswer);
      const files = file === undefined ? [] : [file.includes("#v1=") ? file : resolve(dirname(path), file)];
      const network = await networkOf(
        classroom,
        files,
        { distance, k, fixedLower },
        { source: source ? [source] : undefined, sink: sink ? [sink] : undefined },
      );
      return { ...part, ...network, varies: vary ?? file === undefined };
    },
  );
}
