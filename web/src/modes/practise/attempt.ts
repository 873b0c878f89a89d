import { type Edge, type Row, SIDES, sameEdge } from "#api/basics";
import { type Answer, type Exercise, isPriced, KIND_TRAITS } from "#api/classroom";
import { classwork } from "../../state/classroom-page.ts";
import type { Attempt } from "../../state/classwork.ts";
import { storedState } from "../stored-state.ts";

const NO_ATTEMPT: Attempt = { answer: {}, hintsShown: 0, isSolved: false };

const attemptId = (student: string, exercise: Exercise) => `${exercise.id}:${student}`;

export const attemptKey = (student: string, exercise: Exercise) =>
  classwork.attempts.keyOf(attemptId(student, exercise));

export const attemptAt = (student: string, exercise: Exercise) =>
  storedState(classwork.attempts, attemptId(student, exercise), NO_ATTEMPT);

/** What the student picks: edges, nodes, or new values. Nothing until a check's verdict is chosen. */
export function picking({ kind }: Exercise, { claim }: Answer): "edges" | "nodes" | "values" | undefined {
  if (kind === "classify" || claim === false) return "edges";
  if (isPriced(kind)) return "values";
  return claim ? "nodes" : undefined;
}

/** Without what was picked under another verdict, which is kept in case the student goes back to it. */
export function asGiven(exercise: Exercise, answer: Answer): Answer {
  const part = picking(exercise, answer);
  return { claim: answer.claim, ...(part && { [part]: answer[part] }) };
}

export const hasEdge = ({ edges = [] }: Answer, edge: Edge) => edges.some((each) => sameEdge(each, edge));
export const valueAt = ({ values = [] }: Answer, edge: Edge) =>
  values.find((each) => sameEdge(each, edge))?.value ?? "";

export function withEdge(answer: Answer, edge: Edge, isChosen: boolean): Answer {
  return {
    ...answer,
    edges: [...(answer.edges ?? []).filter((each) => !sameEdge(each, edge)), ...(isChosen ? [edge] : [])],
  };
}

export function withValue(answer: Answer, edge: Edge, value: string): Answer {
  return {
    ...answer,
    values: [...(answer.values ?? []).filter((each) => !sameEdge(each, edge)), ...(value ? [{ ...edge, value }] : [])],
  };
}

export function withNodeToggled(answer: Answer, id: string): Answer {
  const { nodes = [] } = answer;
  return { ...answer, nodes: nodes.includes(id) ? nodes.filter((each) => each !== id) : [...nodes, id] };
}

/** A click on an arc goes round: its forward edge, its backward edge, both where that can make sense, neither. */
export function withArcClicked(exercise: Exercise, answer: Answer, row: Row): Answer {
  const takesValues = picking(exercise, answer) === "values";
  const edges = SIDES.map((side) => ({ arc: row.arc, side }));
  const chosen = edges.reduce(
    (bits, edge, nth) => bits + ((takesValues ? valueAt(answer, edge) : hasEdge(answer, edge)) ? 1 << nth : 0),
    0,
  );
  const next = exercise.kind === "classify" ? (chosen + 1) % 4 : chosen >= 2 ? 0 : chosen + 1;
  return edges.reduce((changed, edge, nth) => {
    const isChosen = Boolean(next & (1 << nth));
    const closing = KIND_TRAITS[exercise.kind].priced?.closingValue(row, edge.side) ?? "";
    return takesValues ? withValue(changed, edge, isChosen ? closing : "") : withEdge(changed, edge, isChosen);
  }, answer);
}
