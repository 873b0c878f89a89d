// Reads JSON, and the Python literals that look much like it, with every number left as its text.
import { Scanner } from "./scanner.js";

/** A missing value is an empty text, and a truth value is "true" or "false". */
export type Literal = string | Literal[] | Map<string, Literal>;

const WORDS = new Map([
  ["None", ""],
  ["null", ""],
  ["True", "true"],
  ["False", "false"],
]);
const ESCAPES: Record<string, string> = { n: "\n", r: "\r", t: "\t", b: "\b", f: "\f" };

function unescaped(text: string): string {
  if (!text.includes("\\")) return text;
  return text.replace(/\\(?:u([\da-f]{4})|x([\da-f]{2})|([\s\S]))/gi, (_, long, short, letter) =>
    letter ? (ESCAPES[letter] ?? letter) : String.fromCharCode(Number.parseInt(long ?? short, 16)),
  );
}

/** Python names a node by a tuple, as in a grid. Nothing for what is no name or amount. */
export function textIn(literal: Literal | undefined): string | undefined {
  if (!Array.isArray(literal)) return typeof literal === "string" ? literal : undefined;
  return literal.every((item) => typeof item === "string") ? `(${literal.join(", ")})` : undefined;
}

/** The entries that are names or amounts. */
export function textsIn(object: Map<string, Literal>): Map<string, string> {
  const texts = new Map<string, string>();
  for (const [key, literal] of object) {
    const text = textIn(literal);
    if (text !== undefined) texts.set(key, text);
  }
  return texts;
}

function items(scanner: Scanner, close: string, readItem: () => void): void {
  scanner.nested(() => {
    while (!scanner.take(close)) {
      readItem();
      // NumPy prints its arrays with no commas.
      scanner.take(",");
    }
  });
}

function literalAt(scanner: Scanner): Literal {
  const next = scanner.peek();
  if (next === '"' || next === "'") return unescaped(scanner.takeEnclosed(next, true));
  if (scanner.take("{")) {
    const object = new Map<string, Literal>();
    items(scanner, "}", () => {
      const key = textIn(literalAt(scanner)) ?? scanner.fail("a key");
      scanner.expect(":");
      object.set(key, literalAt(scanner));
    });
    return object;
  }
  if (scanner.take("[") || scanner.take("(")) {
    const list: Literal[] = [];
    items(scanner, next === "[" ? "]" : ")", () => list.push(literalAt(scanner)));
    return list;
  }
  const word = scanner.take(/[\w.+-]+/y) ?? scanner.fail("a value");
  if (!/^[a-z]/i.test(word) || scanner.peek() !== "(") return WORDS.get(word) ?? word;
  // np.float64(6.0), float("inf") and Fraction(1, 3).
  const given = literalAt(scanner) as Literal[];
  return word === "Fraction" ? given.join("/") : (given[0] ?? "");
}

/** Every literal in the text, one after another. It starts on `line` of its file. */
export function literalsIn(text: string, format: string, line = 1): Literal[] {
  const scanner = new Scanner(text, /\s+|(\/\/|#).*/y, format, line);
  const literals = [];
  while (!scanner.isDone) literals.push(literalAt(scanner));
  return literals;
}
