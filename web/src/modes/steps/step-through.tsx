import { PROBLEMS } from "#api/basics";
import { Segments } from "../../components/controls.tsx";
import { Failed } from "../../components/problems.tsx";
import { useResult } from "../../components/use-result.ts";
import { PROBLEM_WORDS } from "../../solve/problem-words.ts";
import { classroom, workspace } from "../../state/page.ts";
import { Player } from "./player.tsx";

export function StepThrough() {
  const { method = "check" } = workspace.view.value;
  const [shown, asked] = [workspace.instance.value, workspace.objective.value];
  const traced = useResult(
    (unwanted) => shown && classroom.ask((room) => room.trace(shown, method, asked), unwanted),
    [shown, method, asked],
  );
  const { result } = traced;
  return (
    <div class="stack step-through">
      <div class="row">
        <Segments
          label="Method"
          value={method}
          onChange={(method) => workspace.changeView({ method })}
          options={[
            ["check", "1 The check"],
            ...PROBLEMS.map((each, nth) => [each, `${nth + 2} The ${PROBLEM_WORDS[each].noun}`] as const),
            ["reroute", "Or move the flow"],
          ]}
        />
      </div>
      {!shown && <p class="card">This network is far too large to step through. Open a smaller one.</p>}
      <Failed title="There are no steps to show" asked={traced} />
      {shown && result?.ok && (
        <Player
          key={result}
          trace={result.value}
          instance={shown}
          judge={(step, guess) => classroom.ask((room) => room.guess(shown, method, asked, step, guess))}
        />
      )}
    </div>
  );
}
