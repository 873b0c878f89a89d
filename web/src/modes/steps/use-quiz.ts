import { useEffect, useRef, useState } from "preact/hooks";
import type { Result } from "#api/basics";
import type { Guess, Judgement, TraceStep } from "#api/classroom";
import { workspace } from "../../state/page.ts";

export type Judge = (step: number, guess: Guess) => Promise<Result<Judgement>>;

interface Asking {
  /** The step that is asked for. */
  step: number;
  /** The path or the set so far. */
  nodes: string[];
  /** Of the last guess. */
  verdict?: Result<Judgement>;
}

/** Asks for the step after `at`. A right guess calls `onRight`, which is to show it. */
export function useQuiz(steps: TraceStep[], at: number, source: string, judge: Judge, onRight: () => void) {
  const [asking, setAsking] = useState<Asking>();
  const current = useRef(asking);
  const next = steps[at + 1]?.quiz;
  const isOpen = workspace.view.value.asks && asking?.step === at + 1;
  current.current = isOpen ? asking : undefined;
  useEffect(() => () => (current.current = undefined), []);
  const start = () => setAsking({ step: at + 1, nodes: next?.kind === "path" && source ? [source] : [] });

  return {
    /** The question that is open. */
    quiz: isOpen ? next : undefined,
    nodes: (isOpen && asking.nodes) || [],
    verdict: isOpen ? asking.verdict : undefined,
    /** What there is to say of the guess that led to this step. */
    praise:
      asking?.step === at && asking.verdict?.ok && asking.verdict.value.correct
        ? asking.verdict.value.reason
        : undefined,
    isDue: Boolean(workspace.view.value.asks && next && !isOpen),
    start,
    close: () => setAsking(undefined),
    /** A node that is chosen again leaves the set, or ends the path just before it. */
    pick(id: string): void {
      if (!asking) return;
      const { step, nodes } = asking;
      const without =
        next?.kind === "path" ? nodes.slice(0, Math.max(1, nodes.indexOf(id))) : nodes.filter((each) => each !== id);
      setAsking({ step, nodes: nodes.includes(id) ? without : [...nodes, id] });
    },
    async guess(guess: Guess): Promise<void> {
      const asked = asking && { ...asking, verdict: undefined };
      if (!asked) return;
      setAsking(asked);
      current.current = asked;
      const verdict = await judge(asked.step, guess);
      // The student may have gone on, or guessed again.
      if (current.current !== asked) return;
      setAsking({ ...asked, verdict });
      if (verdict.ok && verdict.value.correct) onRight();
    },
  };
}

export type QuizState = ReturnType<typeof useQuiz>;
