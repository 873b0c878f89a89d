import writeWorkbook from "write-excel-file/universal";
import { fieldsInUse, HEADINGS, numberIfSafe } from "../common/fields.js";
import { hasNodeData, isPlain, namedTerminals, nodeFieldsInUse, ROLES } from "../common/node-data.js";
import { refuse } from "../common/result.js";
import { grouped } from "../common/wording.js";
import type { Amount, Instance, NodeEntry } from "../types/index.js";

const MAX_ROWS = 1_048_576;

/**
 * Returns a text cell. XML cannot hold control characters, so they are written as escapes such as _x0001_. Text that
 * merely looks like an escape has its underscore escaped: "_x0001_" becomes "_x005F_x0001_".
 */
function textCell(text: string) {
  const escaped = text.replace(
    /\p{Cc}|[\ufffe\uffff]|_(?=x[\da-f]{4})/giu,
    (letter) => `_x${letter.charCodeAt(0).toString(16).padStart(4, "0").toUpperCase()}_`,
  );
  return { value: escaped, type: String, format: "@" };
}

function amountCell(amount: Amount = "") {
  const value = numberIfSafe(amount);
  if (typeof value === "number") return value;
  return value === "" ? null : textCell(value);
}

const headerOf = (headings: string[]) => headings.map((value) => ({ value, fontWeight: "bold" as const }));

/** Returns the rows above the arcs, which name the terminals and declare the nodes that matter but have no arc. */
function commentsOf(instance: Instance) {
  const comment = (key: string, name: string) => [textCell(`# ${key}: ${name.startsWith("'") ? "'" : ""}${name}`)];
  const terminals = ROLES.flatMap((role) => {
    const names = namedTerminals(instance, role);
    return names.length > 1 ? names.map((name) => comment(`${role}s`, name)) : [comment(role, names[0] ?? "")];
  });
  const ends = new Set(instance.nodes?.length ? instance.arcs.flatMap(({ from, to }) => [from, to]) : []);
  const named = new Set(ROLES.flatMap((role) => namedTerminals(instance, role)));
  const isolated = instance.nodes?.filter((node) => !ends.has(node.id) && (named.has(node.id) || hasNodeData(node)));
  return [
    ...(isPlain(instance) ? [] : [comment("nodes", "use")]),
    ...terminals,
    ...(isolated ?? []).map(({ id }) => comment("node", id)),
  ];
}

function arcSheet(instance: Instance) {
  const fields = fieldsInUse(instance.arcs);
  const top = [...commentsOf(instance), headerOf(["from", "to", ...fields.map((field) => HEADINGS[field])])];
  const rows = instance.arcs.map((arc) => [
    textCell(arc.from),
    textCell(arc.to),
    ...fields.map((field) => amountCell(arc[field])),
  ]);
  return { sheet: "Arcs", data: [...top, ...rows], stickyRowsCount: top.length < 10 ? top.length : undefined };
}

/** Returns the node table. Its y axis points up, as in every node table, so the drawing's y is negated. */
function nodeSheet(nodes: NodeEntry[]) {
  const fields = nodeFieldsInUse(nodes);
  const hasPositions = nodes.some(({ x }) => x !== undefined);
  const headings = fields.map((field) => field.replace(/[A-Z]/, "_$&").toLowerCase());
  const rows = nodes.map((node) => [
    textCell(node.id),
    ...fields.map((field) => amountCell(field === "noThrough" ? (node[field] && 1) || "" : node[field])),
    ...(node.x === undefined || node.y === undefined ? [] : [node.x, 0 - node.y]),
  ]);
  return {
    sheet: "Nodes",
    data: [headerOf(["node", ...headings, ...(hasPositions ? ["x", "y"] : [])]), ...rows],
    stickyRowsCount: 1,
  };
}

export async function toWorkbook(instance: Instance): Promise<Uint8Array<ArrayBuffer>> {
  const checkRows = (count: number) => {
    if (count > MAX_ROWS)
      refuse("limit", `A sheet holds at most ${grouped(MAX_ROWS)} rows. Save the instance as CSV or JSON.`);
  };
  checkRows(instance.arcs.length);
  const listed = isPlain(instance)
    ? []
    : (instance.nodes ?? []).filter((node) => hasNodeData(node) || node.x !== undefined);
  const sheets = [arcSheet(instance), ...(listed.length > 0 ? [nodeSheet(listed)] : [])];
  for (const { data } of sheets) checkRows(data.length);
  return new Uint8Array(await (await writeWorkbook(sheets).toBlob()).arrayBuffer());
}
