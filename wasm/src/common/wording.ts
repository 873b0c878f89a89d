// Text formatting that the page and the command share.
import type { AddedArc, PathEdge } from "../types/index.js";

/**
 * Formats a count with thousands separators, as in "1,250,000". It avoids toLocaleString, which stalls the page for
 * tens of milliseconds while it loads locale data.
 */
export function grouped(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

export const BACKWARD_ARROW = "⇢";
export const BACKWARD_KEY = "u ⇢ v is a backward edge: it leads from u to v, against the arc v → u.";

/** Returns an arc's name: "a → b", or for an added arc its label, such as "supply at R1". */
export const arcText = ({ from, to, label }: { from: string; to: string } & AddedArc) => label ?? `${from} → ${to}`;

/** Returns the path as it runs in the user's own network, without the added arcs at its ends and inside its nodes. */
export function ownPath(path: PathEdge[]): PathEdge[] {
  return path.filter(({ added }, at) => !added || (added !== "capacity" && at > 0 && at < path.length - 1));
}

/**
 * Formats a path as "s → a ⇢ c → t", where ⇢ marks a backward edge. If `path` has been cut short, pass its full number
 * of edges as `length`. The text then ends like "… (40 edges)".
 */
export function pathText(path: PathEdge[], length = path.length): string {
  const own = ownPath(path);
  if (own.length === 0 && path[0]?.label) return `${path[0].label}${path[0].side === "backward" ? ", backward" : ""}`;
  const hops = own.map(({ side, head }) => ` ${side === "forward" ? "→" : BACKWARD_ARROW} ${head}`);
  return `${own[0]?.tail ?? ""}${hops.join("")}${length > path.length ? ` … (${counted(length, "edge")})` : ""}`;
}

export function setText(nodes: string[], size = nodes.length): string {
  return `{${nodes.join(", ")}${size > nodes.length ? `, …} (${counted(size, "node")})` : "}"}`;
}

export function rounded(value: number): string {
  return String(Number(value.toPrecision(7)));
}

/**
 * Replaces control and text-direction characters by \uXXXX escapes, so that a user's text cannot move a terminal's
 * cursor or reorder a line.
 */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028-\u202e\u2066-\u2069\ufffe\uffff]/gu,
    (letter) => `\\u${letter.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );
}

export function withInfinity(amount: string | number): string {
  return amount === "inf" ? "∞" : String(amount);
}

/** Returns the text as a quoted CSV cell. */
export const csvQuoted = (text: string) => `"${text.replaceAll('"', '""')}"`;

/**
 * Finds the remark that ends an error which follows from a guessed column, such as ` (flow is read from the column
 * "x")`. Returns the remark and its first field, or undefined if the message has none.
 */
export function guessRemarkIn(message: string): { remark: string; field: string } | undefined {
  const [remark, field] = / \((\w+) is read from the column ".*"\)$/.exec(message) ?? [];
  return remark && field ? { remark, field } : undefined;
}
