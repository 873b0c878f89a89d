// The solver's module without its readers of files, for a worker's first answer. It loads only what Trimf writes.
import createModule from "#generated/starter";
import { engineOn } from "../engine.js";
import { openSeam } from "../seam.js";
import type { Engine, TrimfOptions } from "../types/index.js";

export async function createEngine(options: TrimfOptions = {}): Promise<Engine> {
  return engineOn(
    await openSeam(createModule, () => new URL("../../generated/starter.wasm", import.meta.url), options),
  );
}
