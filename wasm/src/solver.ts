import createSolver from "#generated/solver";
import { engineOn } from "./engine.js";
import { openSeam } from "./seam.js";
import type { Engine, TrimfOptions } from "./types/index.js";

export async function createEngine(options: TrimfOptions = {}): Promise<Engine> {
  return engineOn(await openSeam(createSolver, () => new URL("../generated/solver.wasm", import.meta.url), options));
}
