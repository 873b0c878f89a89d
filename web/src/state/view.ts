import { DISTANCES, type Distance, PROBLEMS, type Problem } from "#api/basics";

export const GRAPHS = ["network", "residual", "blocking"] as const;
export const INSTANCE_MODES = ["solve", "draw", "steps"] as const;

/** How the instance is looked at. These are the keys beside `instance` in a link. */
export interface View {
  distance: Distance;
  k: string;
  fixedLower: boolean;
  graph: (typeof GRAPHS)[number];
  /** Whose changes the drawing marks. */
  marks: Problem;
  mode: (typeof INSTANCE_MODES)[number];
}

export const DEFAULT_VIEW: View = {
  distance: "lk",
  k: "1",
  fixedLower: false,
  graph: "network",
  marks: "repair",
  mode: "solve",
};

/** From a link or from storage, where anything may be missing or unknown. */
export function viewFrom(data: Record<string, unknown>): View {
  const among = <Key extends keyof View>(key: Key, choices: readonly View[Key][]) =>
    choices.find((each) => each === data[key]) ?? DEFAULT_VIEW[key];
  return {
    distance: among("distance", DISTANCES),
    k: String(data.k ?? DEFAULT_VIEW.k),
    fixedLower: data.fixedLower === true,
    graph: among("graph", GRAPHS),
    marks: among("marks", PROBLEMS),
    mode: among("mode", INSTANCE_MODES),
  };
}

export function withoutDefaults(view: View): Partial<View> {
  return Object.fromEntries(Object.entries(view).filter(([key, value]) => value !== DEFAULT_VIEW[key as keyof View]));
}
