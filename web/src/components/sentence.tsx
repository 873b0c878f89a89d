import { BACKWARD_ARROW, BACKWARD_KEY } from "#api/basics";

/** "a → b", "b ⇢ a" or "δ(a, b)". The bounds keep a very long name from taking quadratic time. */
const UNBROKEN = /([^\s{]{1,40} [→⇢] \S{1,40}|[βδlcx]\([^\s,]{1,40}, \S{1,40})/;

/** Text that names edges, none of which is broken over two lines. */
export function Sentence({ text }: { text: string }) {
  // Feedback links keep their reasons as text, and some have the arrow turned round.
  const parts = text.replaceAll(" ⇠ ", ` ${BACKWARD_ARROW} `).split(UNBROKEN);
  return parts.map((part, at) =>
    at % 2 === 0 ? (
      part || null
    ) : (
      <span key={at} class="unbroken">
        {part}
      </span>
    ),
  );
}

/** Says what the dashed arrow means, if any of the texts has one. */
export function ArrowKey({ texts }: { texts: string[] }) {
  return texts.some((text) => /[⇢⇠]/.test(text)) ? (
    <p class="aside">
      <Sentence text={BACKWARD_KEY} />
    </p>
  ) : null;
}
