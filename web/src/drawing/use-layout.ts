import { useMemo, useRef } from "preact/hooks";
import type { Picture } from "#api/basics";
import { givenPositions, isSmall, type LayoutInput, type Positions } from "#api/drawing";
import { useResult } from "../components/use-result.ts";
import { WorkerClient } from "../worker/client.ts";
import { workerFor } from "../worker/connect.ts";

/** A picture together with the positions of its nodes. */
export interface NodeLayout {
  picture: Picture;
  positions: Positions;
  /** Whether the positions come from Trimf's layout, and not from the user's file. */
  isAutomatic: boolean;
}

/** The layout runs in a worker of its own, so that a drawing never waits for the solver. */
const layouts = new WorkerClient(workerFor("layout"));

/** Caches the worker's latest layout, so that switching modes on the same network needs no new one. */
let last: { key: string; positions: Positions } | undefined;

/** Returns only the parts of a picture that affect its layout, so that other changes do not start a new layout. */
function layoutInputOf(picture: Picture): LayoutInput {
  const { source, sink, keepsScale = false } = picture;
  const hasPositions = picture.nodes.some(({ x }) => x !== undefined);
  const isLarge = !isSmall(picture);
  const nodes = picture.nodes.map(({ id, x, y, inSourceSide, role }) => ({
    id,
    role,
    x,
    y,
    inSourceSide: isLarge && inSourceSide,
  }));
  const arcs = picture.arcs.map(({ from, to }) => ({ from, to }));
  return { source, sink, keepsScale: keepsScale && hasPositions, nodes, arcs };
}

/**
 * Returns the positions of a picture's nodes. A worker computes them, unless every node already has a position or the
 * layout is cached. Until the worker replies, the previous layout is returned.
 */
export function useLayout(picture: Picture) {
  const network = useMemo(() => layoutInputOf(picture), [picture]);
  const key = useMemo(() => JSON.stringify(network), [network]);
  const given = useMemo(() => givenPositions(network), [key]);
  const cached = useMemo(() => (last?.key === key ? last.positions : undefined), [key]);
  const known = given?.size === network.nodes.length ? given : cached;
  const asked = useResult(
    (unwanted) => (known ? undefined : layouts.call((worker) => worker.place(network), unwanted)),
    [key],
  );
  const positions = known ?? (asked.result?.ok ? asked.result.value : undefined);
  const shown = useRef<NodeLayout | undefined>(undefined);
  if (positions) {
    if (!known) last = { key, positions };
    shown.current = { picture, positions, isAutomatic: !given };
  }
  return { layout: shown.current, isWaiting: !positions && !asked.result, asked };
}
