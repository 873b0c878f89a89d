// Small helpers and types that any part of the web page may use. Keep them small, because the page must download them
// before it can show its first result.
//
// The page uses the library only through the files in this folder, which it imports as `#api/NAME`.
export { digest } from "../classroom/digest.js";
export * from "../common/distances.js";
export { AMOUNT_FIELDS, SYMBOLS } from "../common/fields.js";
export { LONG_LINK, MAX_FILE_BYTES, MAX_REROUTED_ARCS, pastLimit } from "../common/limits.js";
export * from "../common/node-data.js";
export { type Picks, picksIn, underDistance } from "../common/picks.js";
export * from "../common/problems.js";
export * from "../common/result.js";
export * from "../common/wording.js";
export { instanceLink, readInstanceLink } from "../formats/link.js";
export { withBase } from "../formats/packing.js";
export * from "../present/flow-remedies.js";
export * from "../present/picture.js";
export type { Table } from "../present/table.js";
export type * from "../types/index.js";
