import { DISTANCES } from "../common/distances.js";
import { AMOUNT_FIELDS, numberIfSafe } from "../common/fields.js";
import { isPlain } from "../common/node-data.js";
import { picksIn } from "../common/picks.js";
import { refuse } from "../common/result.js";
import type { Arc, Instance, LinkObjective, Objective } from "../types/index.js";
import { pack, parseObject, refuseDamagedLink, unpack } from "./packing.js";

function compactArc(arc: Arc): object {
  const compacted: Record<string, unknown> = { from: arc.from, to: arc.to };
  for (const field of AMOUNT_FIELDS) if ((arc[field] ?? "") !== "") compacted[field] = numberIfSafe(arc[field] ?? "");
  return compacted;
}

/**
 * Returns the instance in a form whose JSON is short, for use in a URL. Empty fields are left out, and numeric strings
 * become numbers where that loses no precision.
 */
export function compact(instance: Instance): object {
  const { name, source, sink, sources, sinks, nodes, arcs } = instance;
  return {
    ...(!isPlain(instance) && { format: "trimf/2", sources, sinks }),
    name: name || undefined,
    source,
    sink,
    nodes: nodes?.length ? nodes : undefined,
    arcs: arcs.map(compactArc),
  };
}

/** Returns a URL fragment, "#v1=…", that encodes the instance and the settings in `view`, such as the cost function. */
export function instanceLink(instance: Instance, view: object): Promise<string> {
  return pack("v", { instance: compact(instance), ...view });
}

export interface InstanceLink {
  /** The JSON that the URL encodes. It is kept as text, because JSON.parse could round the instance's numbers. */
  json: string;
  objective: LinkObjective;
  /** The result of parsing `json`. It includes the settings that only the page uses. */
  keys: Record<string, unknown>;
}

const SWITCH_TEXTS = new Map([
  ...["true", "1"].map((text) => [text, true] as const),
  ...["false", "0", ""].map((text) => [text, false] as const),
]);

/**
 * Reads the objective (distance, exponent k and so on) from the parsed JSON of a URL. A bad k is not refused here,
 * because only the distance "lk" uses k, and the user can correct it once the instance has loaded.
 */
function objectiveIn(keys: Record<string, unknown>): LinkObjective {
  const text = (key: string) => (keys[key] instanceof Object ? JSON.stringify(keys[key]) : String(keys[key] ?? ""));
  const distance = DISTANCES.find((each) => each === (text("distance") || "lk"));
  const fixedLower = SWITCH_TEXTS.get(text("fixedLower"));
  if (!distance)
    refuse("unreadable", `The link asks for the distance "${text("distance")}", which this version does not know.`);
  if (fixedLower === undefined)
    refuse("unreadable", `The link's fixedLower is true or false, not "${text("fixedLower")}".`);
  const picks = picksIn(keys.picks);
  return { distance, k: keys.k == null ? "1" : text("k"), fixedLower, ...(picks && { picks }) };
}

export async function readInstanceLink(hash: string): Promise<InstanceLink> {
  const json = await unpack("v", hash);
  const keys = parseObject(json);
  if (typeof keys.instance !== "object") refuseDamagedLink();
  return { json, keys, objective: objectiveIn(keys) };
}

/**
 * Returns the objective `given`, with its missing settings taken from `link`, the objective in the loaded URL. There
 * are two exceptions:
 * - If `given` has k but no distance, the distance is "lk".
 * - `link.picks`, which selects among the optimal answers, is used only if all other settings equal those in `link`.
 */
export function withLinkObjective<Given extends Objective>(given: Given, link: LinkObjective | undefined): Given {
  if (!link) return given;
  const asked = {
    ...given,
    distance: given.distance ?? (given.k == null ? link.distance : "lk"),
    k: given.k ?? link.k,
    fixedLower: given.fixedLower ?? link.fixedLower,
  };
  const isLinksOwn = (["distance", "k", "fixedLower"] as const).every((key) => `${asked[key]}` === `${link[key]}`);
  return isLinksOwn && link.picks && !given.picks ? { ...asked, picks: link.picks } : asked;
}
