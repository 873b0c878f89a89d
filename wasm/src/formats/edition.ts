import type { LoadOptions } from "../types/index.js";

/** As `kLatestEdition` in the core's read.hpp. */
export const LATEST_EDITION = 3 as const satisfies LoadOptions["edition"];
