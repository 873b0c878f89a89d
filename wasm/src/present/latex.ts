import { inert } from "../wording.js";

const SPELLED: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  // After a line break these would start its argument.
  "[": "{[}",
  "]": "{]}",
  "*": "{*}",
  β: "$\\beta$",
  δ: "$\\delta$",
  ℓ: "$\\ell$",
  λ: "$\\lambda$",
  "∞": "$\\infty$",
  "→": "$\\to$",
  "⇠": "$\\leftarrow$",
  "−": "$-$",
  "·": "$\\cdot$",
  "≤": "$\\le$",
  "…": "\\dots{}",
};

/** Text that LaTeX prints as it is. Scripts beyond Latin need LuaLaTeX or XeLaTeX, and a font that has them. */
export function latex(text: string): string {
  return inert(text)
    .replace(/[\\^~<>|"`[\]*βδℓλ∞→⇠−·≤…{}$&#%_]/g, (letter) => SPELLED[letter] ?? `\\${letter}`)
    .replace(/([-',])(?=\1)/g, "$1{}");
}
