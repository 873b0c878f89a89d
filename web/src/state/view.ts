import * as v from "valibot";
import { DISTANCES, type Distance, PROBLEMS, type Problem } from "#api/basics";

export const GRAPHS = ["network", "residual", "blocking"] as const;
export const INSTANCE_MODES = ["solve", "draw", "steps"] as const;

export const METHODS = ["check", ...PROBLEMS, "reroute"] as const;
export type Method = (typeof METHODS)[number];

/** How the instance is looked at. These are the keys beside `instance` in a link. */
export interface View {
  distance: Distance;
  k: string;
  fixedLower: boolean;
  graph: (typeof GRAPHS)[number];
  /** Whose changes the drawing marks. */
  marks: Problem;
  mode: (typeof INSTANCE_MODES)[number];
  /** The way out of an infeasible network that step 3 and the drawing take; the loosening where it is absent. */
  way?: "reroute";
  /** What Step through runs; the check where it is absent. */
  method?: Method;
  /** Counted from 1, which it is where absent. */
  step?: number;
  /** Whether Step through asks for a step before it shows it. */
  asks?: boolean;
}

export const DEFAULT_VIEW: View = {
  distance: "lk",
  k: "1",
  fixedLower: false,
  graph: "network",
  marks: "repair",
  mode: "solve",
};

const among = <Choice extends string>(choices: readonly Choice[], otherwise: Choice) =>
  v.fallback(v.picklist(choices), otherwise);

/** From a link or from storage, where anything may be missing or unknown. */
export const VIEW: v.GenericSchema<unknown, View> = v.object({
  distance: among(DISTANCES, DEFAULT_VIEW.distance),
  k: v.fallback(v.pipe(v.union([v.string(), v.number()]), v.transform(String)), DEFAULT_VIEW.k),
  fixedLower: v.fallback(v.boolean(), DEFAULT_VIEW.fixedLower),
  graph: among(GRAPHS, DEFAULT_VIEW.graph),
  marks: among(PROBLEMS, DEFAULT_VIEW.marks),
  mode: among(INSTANCE_MODES, DEFAULT_VIEW.mode),
  way: v.optional(v.fallback(v.optional(v.literal("reroute")), undefined)),
  method: v.optional(among(METHODS, "check")),
  step: v.optional(v.fallback(v.pipe(v.number(), v.integer(), v.minValue(1)), 1)),
  asks: v.optional(v.fallback(v.boolean(), false)),
});

export const viewFrom = (data: object): View => v.parse(VIEW, data);

/** A step belongs to one run, so another method or objective starts again at the first. */
export function changedView({ step, ...view }: View, change: Partial<View>): View {
  const isSameRun = ["distance", "k", "fixedLower", "method"].every((key) => !(key in change));
  return { ...view, ...(isSameRun && step && { step }), ...change };
}

export function withoutDefaults(view: View): Partial<View> {
  return Object.fromEntries(Object.entries(view).filter(([key, value]) => value !== DEFAULT_VIEW[key as keyof View]));
}
