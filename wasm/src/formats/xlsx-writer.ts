import writeWorkbook from "write-excel-file/universal";
import { fieldsInUse, HEADINGS, numberIfSafe } from "../common/fields.js";
import { refuse } from "../common/result.js";
import { grouped } from "../common/wording.js";
import type { Instance } from "../types/index.js";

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

export async function toWorkbook({ source, sink, nodes = [], arcs }: Instance): Promise<Uint8Array<ArrayBuffer>> {
  const fields = fieldsInUse(arcs);
  const comment = (key: string, name: string) => [textCell(`# ${key}: ${name.startsWith("'") ? "'" : ""}${name}`)];
  const hasNoArc = (name: string) =>
    nodes.some(({ id }) => id === name) && !arcs.some(({ from, to }) => from === name || to === name);
  const comments = [
    comment("source", source),
    comment("sink", sink),
    ...[source, sink].filter(hasNoArc).map((name) => comment("node", name)),
  ];
  if (arcs.length + comments.length >= MAX_ROWS) {
    refuse("limit", `A sheet holds at most ${grouped(MAX_ROWS)} rows. Save the instance as CSV.`);
  }
  const header = ["from", "to", ...fields.map((field) => HEADINGS[field])].map((value) => ({
    value,
    fontWeight: "bold" as const,
  }));
  const rows = arcs.map((arc) => [
    textCell(arc.from),
    textCell(arc.to),
    ...fields.map((field) => {
      const amount = numberIfSafe(arc[field] ?? "");
      if (typeof amount === "number") return amount;
      return amount === "" ? null : textCell(amount);
    }),
  ]);
  const options = { sheet: "Arcs", stickyRowsCount: comments.length + 1 };
  return new Uint8Array(await (await writeWorkbook([...comments, header, ...rows], options).toBlob()).arrayBuffer());
}
