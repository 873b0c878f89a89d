import { parseArgs } from "node:util";
import { refuse } from "../common/result.js";
import { printMessage } from "./terminal.js";

interface ValueTypes {
  string: string;
  boolean: boolean;
  /** A flag that may be repeated. */
  strings: string[];
}

export type Flags = Record<string, keyof ValueTypes>;
export type Values<Known extends Flags> = { [Name in keyof Known]?: ValueTypes[Known[Name]] };

/**
 * Parses a subcommand's arguments, and refuses unknown or malformed flags. Node's strict mode is off because its error
 * messages are written for programmers.
 */
export function parse<Known extends Flags>(command: string, args: string[], known: Known) {
  const options = Object.fromEntries(
    Object.entries(known).map(([name, type]) => [
      name,
      type === "strings" ? { type: "string" as const, multiple: true } : { type },
    ]),
  );
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const type = Object.hasOwn(known, token.name) ? known[token.name] : undefined;
    if (!type) refuse("invalid", `"trimf ${command}" has no flag ${token.rawName}. See "trimf --help".`);
    const lacksValue = !token.value || (!token.inlineValue && token.value.startsWith("--"));
    if (type !== "boolean" && lacksValue) refuse("invalid", `${token.rawName} needs a value.`);
    if (type === "boolean" && token.value !== undefined) refuse("invalid", `${token.rawName} takes no value.`);
    if (type === "string" && token.value !== values[token.name])
      printMessage("warning", `${token.rawName} is given again later, so its value "${token.value}" is not used.`);
  }
  return { values: values as Values<Known>, files: positionals };
}

export function wholeNumber(flag: string, text: string, least: number, most: number): number {
  const value = /^\d+$/.test(text) ? Number(text) : Number.NaN;
  if (value >= least && value <= most) return value;
  return refuse("invalid", `--${flag} takes a whole number from ${least} to ${most}, not "${text}".`);
}
