import { createHash } from "node:crypto";

const ANSWERS = { direction: "both", decimal: "comma", percent: "share", units: "convert", names: "merge" };
const OPTIONS = [{}, ANSWERS, { columns: ["from", "to", "capacity"], skipRows: 1 }];

/**
 * Loads the input under each edition and each set of options. Returns a short hash of each instance that was read, or
 * "-" where the input was refused.
 */
export async function digestsOf(engine, input) {
  const digests = [];
  for (const edition of [1, 2, 3]) {
    for (const options of OPTIONS) {
      const { ok } = await engine.load(input, { ...options, edition });
      const json = ok && JSON.stringify(engine.instance().value);
      digests.push(json ? createHash("sha256").update(json).digest("hex").slice(0, 5) : "-");
    }
  }
  return digests;
}
