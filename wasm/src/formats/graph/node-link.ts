// Writes node-link JSON for the core, with every amount still its own text.
import { LARGEST_FILE, MOST_ARCS, pastLimit } from "../../limits.js";
import { Refusal, refuse } from "../../result.js";
import { grouped } from "../../wording.js";

export type Attributes = Map<string, string>;

/** A plain number stays one, so that the core does not wonder whether 1.250 has a decimal point. */
const jsonOf = (text: string) => (/^(0|[1-9]\d{0,17})(\.\d{1,18})?$/.test(text) ? text : JSON.stringify(text));

/** The members of a JSON object, each followed by a comma. */
export function membersOf(attributes: Iterable<[string, string]>): string {
  let members = "";
  for (const [name, text] of attributes) members += `${JSON.stringify(name)}:${jsonOf(text)},`;
  return members;
}

/** Refuses a list of edges as soon as it outgrows a limit, which a short file can make it do. */
export class EdgeCount {
  private count = 0;
  private characters = 0;

  add(characters: number): void {
    if (++this.count > MOST_ARCS) refuse("limit", `The network is past the limit of ${grouped(MOST_ARCS)} arcs.`);
    this.characters += characters;
    if (this.characters > LARGEST_FILE) throw new Refusal(pastLimit("Written out, the network", LARGEST_FILE));
  }
}
