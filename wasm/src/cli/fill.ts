// The flag --fill, which does what the page's "Fill in" does.
import { AMOUNT_FIELDS, HEADINGS } from "../common/fields.js";
import { Refusal, refuse } from "../common/result.js";
import { foundFlowText, whyNoFlow } from "../present/flow-remedies.js";
import { flowTable } from "../present/moves.js";
import type { Edit, Engine, FlowChange, Summary } from "../types/index.js";
import { withAdvice } from "./advice.js";
import { alignedLines, printMessage } from "./terminal.js";

export type Fill = Extract<Edit, { kind: "fill" | "fillPercent" | "findFlow" }>;

const GOALS = ["feasible", "maximum", "nearest"] as const;
const MAX_SHOWN = 10;

function fillOf(text: string): Fill {
  const [name = "", value = ""] = text.split(/=(.*)/s).map((each) => each.trim());
  const field = AMOUNT_FIELDS.find((each) => each === name || HEADINGS[each] === name);
  if (!field || !value) {
    const examples = "capacity=1, delta=10%, flow=feasible, flow=maximum or flow=nearest";
    refuse("invalid", `--fill takes FIELD=VALUE, such as ${examples}, not "${text}".`);
  }
  const goal = GOALS.find((each) => field === "flow" && each === value);
  if (goal) return { kind: "findFlow", goal };
  if (field === "flow" && /^\p{L}/u.test(value))
    refuse("invalid", `--fill flow takes a number or one of ${GOALS.join(", ")}.`);
  return value.endsWith("%")
    ? { kind: "fillPercent", field, percent: value.slice(0, -1) }
    : { kind: "fill", field, value };
}

export const setsCapacity = (fill: Fill) => fill.kind === "fill" && fill.field === "capacity";

/** Parses the flags. Capacities are filled first and a flow is found last, since each depends on what comes before. */
export function fillsOf(texts: string[] = []): Fill[] {
  const rank = (fill: Fill) => (setsCapacity(fill) ? 0 : fill.kind === "findFlow" ? 2 : 1);
  return texts.map(fillOf).sort((a, b) => rank(a) - rank(b));
}

/** Returns the absolute value of an exact amount such as "-2.5" or "7/3", rounded to a double. */
function roughSize(amount: string): number {
  const [numerator, denominator = 1] = amount.split("/");
  return Math.abs(Number(numerator) / Number(denominator));
}

function printLargest(changes: FlowChange[]): void {
  const largest = changes
    .map((change) => ({ change, size: roughSize(change.by) }))
    .sort((a, b) => b.size - a.size)
    .slice(0, MAX_SHOWN)
    .map(({ change }) => change);
  if (changes.length > MAX_SHOWN) printMessage("note", `The ${MAX_SHOWN} largest changes:`);
  for (const line of alignedLines(flowTable(largest))) printMessage("note", line);
}

/** Makes one edit to the loaded network, says what it found, and returns the new summary. */
export function applyFill(engine: Engine, fill: Fill): Summary {
  const edited = engine.edit(fill);
  if (!edited.ok) throw new Refusal(withAdvice(edited));
  const { flow, summary } = edited.value;
  if (flow?.status === "none")
    refuse("invalid", whyNoFlow({ ...flow, nodes: flow.nodes.slice(0, 20) }, flow.nodes.length));
  if (flow?.status === "unbounded") refuse("invalid", whyNoFlow(flow, 0));
  if (flow) printMessage("note", foundFlowText(flow));
  if (flow?.changes?.length) printLargest(flow.changes);
  return summary;
}
