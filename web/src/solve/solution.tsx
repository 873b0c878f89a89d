import { useState } from "preact/hooks";
import {
  arcText,
  type Change,
  counted,
  FOLLOWS_REPAIR,
  hasRoot,
  isSum,
  mapped,
  type Optimal,
  rounded,
  type Solution,
  SYMBOLS,
  type TieFacts,
} from "#api/basics";
import { amountWidth, arcWidth } from "../components/column-widths.ts";
import { cutText } from "../components/cut-text.ts";
import { lazy } from "../components/lazy.tsx";
import { Amount, type Fetch, LongTable } from "../components/long-table.tsx";
import { PROBLEM_WORDS } from "../components/problem-words.ts";
import { PathSentence } from "../components/sentence.tsx";
import { Term } from "../components/term.tsx";
import { editController, rerouteController, solveController, tiesController } from "../state/page.ts";
import { queryWorker } from "../state/queries.ts";
import type { Answers, ProblemAnswers } from "../state/solving/solve-controller.ts";
import { ChangedByTag, CheaperNotice, Ties } from "./ties/ties.tsx";

const Proof = lazy(async () => (await import("./proof.tsx")).Proof);

const Weights = lazy(async () => (await import("./ties/weights.tsx")).Weights);

/** Returns `id` if the answers are up to date, and otherwise undefined, so that a test never reads a stale answer. */
function testId(answers: Answers, id: string): string | undefined {
  return (answers.rerouted ? rerouteController.isCurrent(answers) : solveController.current.value) ? id : undefined;
}

const HEAD = (
  <tr>
    <th>row</th>
    <th class="name">arc</th>
    <th class="name">changes</th>
    <th>old</th>
    <th>new</th>
    <th>
      <Term of="cost" />
    </th>
  </tr>
);

const MEANINGS = {
  delta: "allowance of the capacity",
  beta: "allowance of the lower bound",
  capacity: "capacity",
  lower: "lower bound",
};

function changeRow(change: Change, facts?: TieFacts) {
  return (
    <tr key={`${change.arc} ${change.side}`} data-arc={change.arc}>
      <th scope="row">{change.arc + 1}</th>
      <td class="name">{arcText(change)}</td>
      <td class="name">
        <span class="symbol">{SYMBOLS[change.field]}</span>{" "}
        <span class="faint wide-only">{MEANINGS[change.field].replace("capacity", change.added ?? "capacity")}</span>
        <ChangedByTag change={change} facts={facts} />
      </td>
      <Amount of={change.old} />
      <Amount of={change.new} />
      <Amount of={change.cost} />
    </tr>
  );
}

function widthsOf(change: Change): number[] {
  const amounts = [change.old, change.new, change.cost].map((amount) => amountWidth(amount, 4));
  return [amountWidth(`${change.arc + 1}`, 3), arcWidth(change) + 2, "changes".length, ...amounts];
}

function Changes({ problem, answers, solution }: ProblemAnswers & { solution: Optimal }) {
  const compared = tiesController.tiesOf(problem, answers);
  const fetch: Fetch<Change> = (range, signal) =>
    queryWorker(answers, (service) => service.solution(problem, { ...answers.objective, ...range }), signal)?.then(
      (result) =>
        mapped(result, (page) => ({
          total: page.counts.changes,
          items: page.status === "optimal" ? page.changes : [],
        })),
    );
  return (
    <div hidden={solution.counts.changes === 0}>
      <LongTable
        label={PROBLEM_WORDS[problem].changesTable}
        prefersAllRows
        testId={testId(answers, `${problem}-changes`)}
        head={HEAD}
        row={(change) => changeRow(change, compared?.answers === answers ? compared.facts : undefined)}
        widthsOf={widthsOf}
        flexColumn={2}
        known={{ total: solution.counts.changes, items: solution.changes }}
        fetch={fetch}
        inputs={[solution]}
      />
    </div>
  );
}

/**
 * Shows a solution of the repair or the inverse problem: its cost, controls for choosing among equally cheap solutions,
 * the table of its changes, and buttons such as Apply.
 */
export function SolutionBody({ problem, answers, solution }: ProblemAnswers & { solution: Solution }) {
  const [showsProof, setShowsProof] = useState(false);
  const [showsWeights, setShowsWeights] = useState(false);
  const words = PROBLEM_WORDS[problem];
  if (solution.status === "impossible") {
    return (
      <PathSentence verdict="Impossible" lead="Every edge of" path={solution.path} length={solution.counts.path}>
        has a locked allowance or unlimited capacity, so this path stays open under any repair.
      </PathSentence>
    );
  }
  const { cost, exact, distance, counts, sourceSide } = solution;
  const { objective, repair } = answers;
  const withRepair = FOLLOWS_REPAIR[problem] && Boolean(repair?.counts.changes);
  const before = answers.rerouted ? "new flow" : withRepair && PROBLEM_WORDS.repair.noun;
  return (
    <>
      <p>
        {counts.changes === 0 && `${words.noChange} `}
        Cost {!exact && "about "}
        <strong class="math" data-testid={testId(answers, `${problem}-cost`)}>
          {cost}
        </strong>
        {hasRoot(objective) && `, distance ${rounded(distance)}`}
        {counts.changes > 0 && (
          <>
            , by {counted(counts.changes, "change")} at the cut{" "}
            <span class="math">{cutText(answers.doc.instance, sourceSide, counts.sourceSide)}</span>
          </>
        )}
        .{!exact && " A fractional k is worked out to within 1e-9, so ties cannot be detected."}
      </p>
      <Ties problem={problem} answers={answers} solution={solution} />
      <Changes problem={problem} answers={answers} solution={solution} />
      <CheaperNotice answers={answers} />
      {counts.changes > 0 && (
        <div class="row">
          <button
            type="button"
            onClick={() => editController.apply(answers, problem)}
            aria-label={`Apply ${before ? `the ${before} and ` : ""}the ${words.noun}`}
          >
            Apply
          </button>
          <button type="button" class="quiet" aria-expanded={showsProof} onClick={() => setShowsProof(!showsProof)}>
            Proof that no less will do
          </button>
          {exact && (
            <button
              type="button"
              class="quiet"
              aria-expanded={showsWeights}
              onClick={() => setShowsWeights(!showsWeights)}
            >
              {isSum(objective) ? "How far the weights may move" : "Which answers change each edge"}
            </button>
          )}
        </div>
      )}
      {showsProof && counts.changes > 0 && <Proof problem={problem} answers={answers} />}
      {showsWeights && exact && counts.changes > 0 && (
        <Weights key={answers.doc.id} problem={problem} answers={answers} solution={solution} />
      )}
    </>
  );
}
