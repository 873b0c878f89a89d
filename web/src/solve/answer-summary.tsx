import { counted, distanceName, type Solution } from "#api/basics";
import { ErrorBanner } from "../components/errors.tsx";
import { PROBLEM_WORDS } from "../components/problem-words.ts";
import { rerouteController, solveController } from "../state/page.ts";
import { flowOf } from "../state/solving/reroute-controller.ts";
import { CANCELLED, isWorthRetrying } from "../worker/client.ts";
import { LAST_STAGE } from "../worker/protocol.ts";
import { FlowRemedy } from "./flow-remedy.tsx";
import { cheaperInverseCost } from "./ties/ties.tsx";

type Outcome = { cost: string; exact: boolean; changes: number } | "Impossible" | undefined;

const outcomeOf = (solution?: Solution): Outcome =>
  solution?.status === "optimal" ? { ...solution, changes: solution.counts.changes } : solution && "Impossible";

interface CostSummaryProps {
  title: string;
  outcome: Outcome;
  waiting: string;
  /**
   * The lowest cost of the inverse problem over all optimal repairs. It is set only if the repair on display does not
   * achieve it. It replaces the number of changes on screen, so that the layout does not shift.
   */
  lowerCost?: string;
}

function CostSummary({ title, outcome, waiting, lowerCost }: CostSummaryProps) {
  const figures = typeof outcome === "object" && outcome;
  return (
    <div>
      <dt>{title}</dt>
      <dd>
        <b>{figures ? `${figures.exact ? "" : "≈ "}${figures.cost}` : (outcome ?? waiting)}</b>{" "}
        {lowerCost && <span class="could-be">could be {lowerCost}</span>}
        {figures && !lowerCost && (
          <span>{figures.changes === 0 ? "no change" : counted(figures.changes, "change")}</span>
        )}
      </dd>
    </div>
  );
}

/** Shows two costs: that of changing (rerouting) the flow, and that of the inverse problem for the changed flow. */
function RerouteSummaries({ under }: { under: string }) {
  const { found, isRunning = true, failure } = rerouteController.latest.value ?? {};
  const flow = flowOf(found);
  const waiting = (isRunning || flow) && !failure ? "…" : "–";
  // Hide the cost while the search for a cheaper flow is running. A screen reader would announce every improvement.
  const isFinal = flow && !isRunning;
  const impossible = found?.status === "impossible" ? "Impossible" : undefined;
  const outcome = isFinal ? { ...flow, changes: flow.changes.length } : impossible;
  return (
    <>
      <CostSummary
        title={`${found?.status === "stopped" ? "Best flow so far" : "Reroute"}${under}`}
        outcome={outcome}
        waiting={waiting}
      />
      <CostSummary
        title={PROBLEM_WORDS.inverse.summaryTitle}
        outcome={outcomeOf(rerouteController.after.value?.inverse)}
        waiting={waiting}
      />
    </>
  );
}

/** Says why solving has stopped, if it failed or was cancelled. */
function Stopped() {
  const failure = solveController.stopped.value;
  if (failure !== CANCELLED) {
    return failure ? (
      <ErrorBanner
        title="There is no answer"
        failure={failure}
        retry={isWorthRetrying(failure) ? solveController.tryAgain : undefined}
      />
    ) : null;
  }
  return (
    <div class="banner">
      <p>Solving was cancelled. The instance is kept.</p>
      <button type="button" onClick={solveController.tryAgain}>
        Solve
      </button>
    </div>
  );
}

/**
 * Summarises the results: whether the inverse problem is feasible, the cost of making it feasible, and the cost of
 * solving it. A screen reader announces the summary after each edit.
 */
export function AnswerSummary() {
  const answers = solveController.stopped.value ? solveController.current.value : solveController.latest.value;
  const { verdict, summary, objective } = answers ?? {};
  const waiting = answers?.stage === LAST_STAGE || solveController.stopped.value ? "–" : "…";
  const under = objective && answers?.repair ? `, ${distanceName(objective)}` : "";
  return (
    <section class="card glance" aria-label="The answers at a glance">
      <Stopped />
      <div role="status" aria-busy={!solveController.current.value && !solveController.stopped.value}>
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
                {verdict && !verdict.feasible && <span>a path stays open</span>}
              </dd>
            </div>
            {rerouteController.isRerouteChosen.value ? (
              <RerouteSummaries under={under} />
            ) : (
              <>
                <CostSummary
                  title={`${PROBLEM_WORDS.repair.summaryTitle}${under}`}
                  outcome={outcomeOf(answers?.repair)}
                  waiting={waiting}
                />
                <CostSummary
                  title={PROBLEM_WORDS.inverse.summaryTitle}
                  outcome={outcomeOf(answers?.inverse)}
                  lowerCost={cheaperInverseCost(answers)}
                  waiting={waiting}
                />
              </>
            )}
          </dl>
        )}
      </div>
      {answers && <FlowRemedy doc={answers.doc} summary={answers.summary} isInSummary />}
    </section>
  );
}
