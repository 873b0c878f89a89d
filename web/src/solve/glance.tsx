import { counted, distanceName, PROBLEMS, type Solution } from "#api/basics";
import { Problems } from "../components/problems.tsx";
import { answering } from "../state/page.ts";
import { CANCELLED, isWorthRetrying } from "../worker/client.ts";
import { LAST_STAGE } from "../worker/protocol.ts";
import { PROBLEM_WORDS } from "./problem-words.ts";

function Figure({ title, solution, waiting }: { title: string; solution?: Solution; waiting: string }) {
  const isOptimal = solution?.status === "optimal";
  return (
    <div>
      <dt>{title}</dt>
      <dd>
        <b>{isOptimal ? `${solution.exact ? "" : "≈ "}${solution.cost}` : solution ? "Impossible" : waiting}</b>{" "}
        {isOptimal && (
          <span>{solution.counts.changes === 0 ? "no change" : counted(solution.counts.changes, "change")}</span>
        )}
      </dd>
    </div>
  );
}

function Stopped() {
  const failure = answering.stopped.value;
  if (failure !== CANCELLED) {
    return failure ? (
      <Problems
        title="There is no answer"
        failure={failure}
        retry={isWorthRetrying(failure) ? answering.tryAgain : undefined}
      />
    ) : null;
  }
  return (
    <div class="banner">
      <p>Solving was cancelled. The instance is kept.</p>
      <button type="button" onClick={answering.tryAgain}>
        Solve
      </button>
    </div>
  );
}

/** The three answers in one line, which is also what a screen reader hears after an edit. */
export function Glance() {
  const answers = answering.stopped.value ? answering.current.value : answering.latest.value;
  const { verdict, summary, objective } = answers ?? {};
  const waiting = answers?.stage === LAST_STAGE || answering.stopped.value ? "–" : "…";
  return (
    <section class="card glance" aria-label="The answers at a glance">
      <Stopped />
      <div role="status" aria-busy={!answering.current.value && !answering.stopped.value}>
        {summary?.errorCount ? (
          <p>No answers yet: the network has {counted(summary.errorCount, "problem")} to mend.</p>
        ) : (
          <dl>
            <div>
              <dt>Feasible?</dt>
              <dd>
                <b class={verdict && (verdict.feasible ? "good" : "bad")}>
                  {verdict ? (verdict.feasible ? "Yes" : "No") : waiting}
                </b>{" "}
                {verdict && !verdict.feasible && <span>a path blocks</span>}
              </dd>
            </div>
            {PROBLEMS.map((problem, nth) => (
              <Figure
                key={problem}
                title={`${PROBLEM_WORDS[problem].atAGlance}${nth === 0 && objective && answers?.[problem] ? `, ${distanceName(objective)}` : ""}`}
                solution={answers?.[problem]}
                waiting={waiting}
              />
            ))}
          </dl>
        )}
      </div>
    </section>
  );
}
