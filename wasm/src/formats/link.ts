import type { Arc, Instance } from "../types/index.js";
import { AMOUNT_FIELDS, numberIfSafe } from "./fields.js";
import { pack, parseObject, refuseDamagedLink, unpack } from "./packing.js";

function compactArc(arc: Arc): object {
  const given = AMOUNT_FIELDS.flatMap((field) =>
    (arc[field] ?? "") === "" ? [] : [[field, numberIfSafe(arc[field] ?? "")]],
  );
  return { from: arc.from, to: arc.to, ...Object.fromEntries(given) };
}

export function compact({ name, source, sink, nodes, arcs }: Instance): object {
  return {
    name: name || undefined,
    source,
    sink,
    nodes: nodes?.length ? nodes : undefined,
    arcs: arcs.map(compactArc),
  };
}

/** The part from "#". `view` holds the keys beside `instance`. */
export function instanceLink(instance: Instance, view: object): Promise<string> {
  return pack("v", { instance: compact(instance), ...view });
}

export function linkIn(text: string): string {
  return text.slice(text.indexOf("#")).trim();
}

/** The link's JSON as text, which loads as an instance with its numbers exact. */
export async function unpackInstanceLink(hash: string): Promise<string> {
  const json = await unpack("v", hash);
  if (typeof parseObject(json).instance !== "object") refuseDamagedLink();
  return json;
}
