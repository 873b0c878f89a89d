// What the page and the command say about a flow that breaks the rules, and about the search for a valid one.
import { ROLES } from "../common/node-data.js";
import { counted, grouped, pathText, setText } from "../common/wording.js";
import type { FlowOutcome, Summary } from "../types/index.js";

export interface FlowRemedy {
  /** The flow to fill in: any feasible one if no flow is given, and otherwise the nearest valid one. */
  goal: "feasible" | "nearest";
  /** Sentences that say what is wrong with the flow as a whole. */
  diagnosis: string;
  /** True if some flow is negative, which suggests that the links are two-way. */
  suggestsTwoWay: boolean;
}

/** With fewer unbalanced nodes than this, a slip in typing is the likelier cause, even if they are most nodes. */
const MANY_NODES = 3;

/** Returns the remedy for the errors in a network's flow, or undefined if it has no such errors. */
export function flowRemedy({ flowFaults, defaulted, nodeData }: Summary): FlowRemedy | undefined {
  if (!flowFaults) return undefined;
  if (defaulted.includes("flow"))
    return {
      goal: "feasible",
      diagnosis: "No flow is given, and a flow of 0 is below the lower bounds.",
      suggestsTwoWay: false,
    };
  const { outOfBounds, negative, unbalanced, checkedNodes } = flowFaults;
  const faults = [
    outOfBounds > 0 && `breaks ${counted(outOfBounds, "bound")}`,
    unbalanced > 0 && `is out of balance at ${grouped(unbalanced)} of ${counted(checkedNodes, "node")}`,
  ];
  const ends = ROLES.map((role) => ((nodeData?.[`${role}s`].count ?? 1) > 1 ? `these ${role}s` : `this ${role}`));
  const sentences = [
    `The flow ${faults.filter(Boolean).join(", and ")}.`,
    unbalanced >= MANY_NODES &&
      2 * unbalanced > checkedNodes &&
      `The data is probably not one flow from ${ends.join(" to ")}.`,
    negative > 0 && "A negative flow usually runs the other way along a two-way link.",
  ];
  return { goal: "nearest", diagnosis: sentences.filter(Boolean).join(" "), suggestsTwoWay: negative > 0 };
}

/** Describes a flow that was found, and for the nearest flow how much it differs from the given one. */
export function foundFlowText({ value, cost, changes }: Extract<FlowOutcome, { status: "found" }>): string {
  if (!changes) return `Found a flow of value ${value}.`;
  if (changes.length === 0) return "The flow is valid already, so nothing was changed.";
  const isWeighted = changes.some((each) => each.cost !== each.by.replace("-", ""));
  const total = `${isWeighted ? "at a weighted cost of" : "by a total of"} ${cost}`;
  return `The nearest valid flow has the value ${value}. It changes ${counted(changes.length, "arc")}, ${total}.`;
}

/** Explains why there is no flow. `nodeCount` is the full size of a set of nodes that has been cut short. */
export function whyNoFlow(flow: Exclude<FlowOutcome, { status: "found" }>, nodeCount: number): string {
  if (flow.status === "unbounded")
    return `There is no maximum: every arc of ${pathText(flow.path.slice(0, 20), flow.path.length)} has unlimited capacity.`;
  const [forced, allowed] = flow.direction === "in" ? ["into", "out"] : ["out of", "in"];
  return `No flow meets the lower bounds: they force ${flow.forced} ${forced} ${setText(flow.nodes, nodeCount)}, and capacities let only ${flow.allowed} ${allowed}.`;
}
