import type { ComponentChildren } from "preact";
import { useMemo } from "preact/hooks";
import { distanceName, FOLLOWS_REPAIR, PROBLEMS, pathText, setText, type Verdict } from "#api/basics";
import { ArrowKey, Sentence } from "../components/sentence.tsx";
import { answering } from "../state/page.ts";
import { Comparison } from "./comparison.tsx";
import { EdgeTable } from "./edge-table.tsx";
import { PROBLEM_WORDS } from "./problem-words.ts";
import { MOST_NAMED, SolutionBody } from "./solution.tsx";

function Step({
  number,
  title,
  aside,
  children,
}: {
  number: number;
  title: string;
  aside?: string;
  children: ComponentChildren;
}) {
  return (
    <section class="card step" aria-label={title} aria-busy={!answering.current.value && !answering.stopped.value}>
      <div class="card-head">
        <h2>
          <span class="step-number">{number}</span> {title}
        </h2>
        <span class="aside">{aside}</span>
      </div>
      {children}
    </section>
  );
}

/** Only an answer about the instance as it stands carries the marks that tests look for. */
function VerdictText({ verdict }: { verdict: Verdict }) {
  const marks = answering.current.value && { "data-testid": "verdict", "data-feasible": `${verdict.feasible}` };
  if (verdict.feasible) {
    return (
      <p {...marks}>
        <strong class="good">Feasible.</strong> The flow can be made maximum within the allowances: no blocking edge
        leaves <span class="math">{setText(verdict.sourceSide.slice(0, MOST_NAMED), verdict.counts.sourceSide)}</span>.
      </p>
    );
  }
  const path = pathText(verdict.path.slice(0, MOST_NAMED), verdict.counts.path);
  return (
    <>
      <p {...marks}>
        <strong class="bad">Infeasible.</strong> The path{" "}
        <span class="math">
          <Sentence text={path} />
        </span>{" "}
        blocks: each of its edges has more slack than its allowance can take away.
      </p>
      <ArrowKey texts={[path]} />
    </>
  );
}

export function Steps() {
  const answers = answering.stopped.value ? answering.current.value : answering.latest.value;
  const { verdict, repair, summary, objective } = answers ?? {};
  const reason = summary?.errorCount
    ? "Mend the problems in the network first."
    : answering.stopped.value
      ? "There is no answer."
      : "Working…";
  const waiting = <p class="aside">{reason}</p>;
  // Drawn once for each answer, and not again when it falls behind.
  const edges = useMemo(() => answers && <EdgeTable answers={answers} />, [answers]);
  const comparison = useMemo(() => answers && <Comparison answers={answers} />, [answers]);
  const under =
    objective && repair && `under ${distanceName(objective)}${objective.fixedLower ? ", with fixed lower bounds" : ""}`;
  return (
    <>
      <Step number={1} title="Is it feasible?">
        {answers && verdict ? (
          <>
            <VerdictText verdict={verdict} />
            {edges}
          </>
        ) : (
          waiting
        )}
      </Step>
      {PROBLEMS.map((problem, nth) => {
        const solution = answers?.[problem];
        const followsRepair = FOLLOWS_REPAIR[problem];
        return (
          <Step key={problem} number={nth + 2} title={PROBLEM_WORDS[problem].title} aside={under}>
            {solution && followsRepair && Boolean(repair?.counts.changes) && (
              <p class="aside">This runs on the repaired allowances of step 2, and Apply writes both.</p>
            )}
            {answers && solution ? (
              <SolutionBody problem={problem} answers={answers} solution={solution} />
            ) : followsRepair && repair?.status === "impossible" ? (
              <p>No bounds make this flow maximum, since no repair exists.</p>
            ) : (
              waiting
            )}
            {solution && problem === "repair" && comparison}
          </Step>
        );
      })}
    </>
  );
}
