import { useLayoutEffect, useRef, useState } from "preact/hooks";
import type { PictureNode } from "#api/basics";

/** The name itself, or else the first that is the same in any case, starts so, or holds it. */
function nodeNamed(nodes: PictureNode[], text: string): string | undefined {
  const [names, wanted] = [nodes.map(({ id }) => id), text.toLowerCase()];
  const first = (matches: (name: string) => boolean) => names.find((name) => matches(name.toLowerCase()));
  if (names.includes(text)) return text;
  return (
    first((name) => name === wanted) ??
    first((name) => name.startsWith(wanted)) ??
    first((name) => name.includes(wanted))
  );
}

export function Finder({
  nodes,
  onFound,
  onClose,
}: {
  nodes: PictureNode[];
  onFound: (id: string) => void;
  onClose: () => void;
}) {
  const field = useRef<HTMLInputElement>(null);
  const [outcome, setOutcome] = useState("");
  useLayoutEffect(() => field.current?.focus({ preventScroll: true }), []);

  const onKeyDown = (event: KeyboardEvent) => {
    const text = field.current?.value.trim();
    if (event.key === "Escape") {
      event.preventDefault();
      onClose();
    } else if (event.key === "Enter" && text) {
      const found = nodeNamed(nodes, text);
      setOutcome(found === undefined ? `The drawing has no node "${text}".` : `Showing ${found}.`);
      if (found !== undefined) onFound(found);
    }
  };
  return (
    <div class="row finder">
      <input
        ref={field}
        type="search"
        aria-label="Node to find"
        placeholder="A node's name"
        enterkeyhint="search"
        autocapitalize="off"
        spellcheck={false}
        onKeyDown={onKeyDown}
      />
      <span class="aside" aria-live="polite">
        {outcome}
      </span>
    </div>
  );
}
