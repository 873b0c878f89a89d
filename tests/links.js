import { deflateSync, inflateSync } from "node:zlib";

/** Encodes JSON as a Trimf link, independently of the code under test. */
export const linkOf = (json, prefix = "v1") => `#${prefix}=${deflateSync(JSON.stringify(json)).toString("base64url")}`;

/** Returns the JSON in a link that starts with #v1=. */
export const contentOf = (hash) => JSON.parse(inflateSync(Buffer.from(hash.slice(4), "base64url")));
