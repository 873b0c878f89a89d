import { deflateSync } from "node:zlib";

/** A link as any other program would write it, without the code under test. */
export const linkOf = (json, prefix = "v1") => `#${prefix}=${deflateSync(JSON.stringify(json)).toString("base64url")}`;
