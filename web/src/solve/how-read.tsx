import { answering, opening, workspace } from "../state/page.ts";

/** Opens the account of the network's file, where there is one. */
export function HowRead() {
  const [doc, answers] = [workspace.doc.value, answering.latest.value];
  const account = doc && opening.accountOf(doc, answers?.doc.id === doc.id ? answers.summary : undefined);
  if (!account) return null;
  return (
    <button type="button" onClick={() => (opening.reviewed.value = account)}>
      How it was read
    </button>
  );
}
