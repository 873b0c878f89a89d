import type { LoadOptions } from "../types/index.js";

/** As `kLatestEdition` in the core's read.hpp. */
export const LATEST_EDITION = 2 as const satisfies LoadOptions["edition"];
