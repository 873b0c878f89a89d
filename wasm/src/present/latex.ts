import { escapeControls } from "../wording.js";

const SPELLED: Record<string, string> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\textquotedbl{}",
  "`": "\\textasciigrave{}",
  // After LaTeX's line break, \\, these would be read as the start of its argument.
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
  return escapeControls(text)
    .replace(/[\\^~<>|"`[\]*βδℓλ∞→⇠−·≤…{}$&#%_]/g, (letter) => SPELLED[letter] ?? `\\${letter}`)
    .replace(/([-',])(?=\1)/g, "$1{}");
}
