import { useState } from "preact/hooks";
import { PROBLEMS, type Problem } from "#api/basics";
import { Segments } from "../../components/controls.tsx";
import { Problems } from "../../components/problems.tsx";
import { useResult } from "../../components/use-result.ts";
import { PROBLEM_WORDS } from "../../solve/problem-words.ts";
import { instance, objective } from "../../state/workspace.ts";
import { askClassroom } from "../../worker/client.ts";
import { Player } from "./player.tsx";

export function StepThrough() {
  const [problem, setProblem] = useState<"check" | Problem>("check");
  const [shown, asked] = [instance.value, objective.value];
  const { result, retry } = useResult(
    () => shown && askClassroom((room) => room.trace(shown, problem, asked)),
    [shown, problem, asked],
  );
  return (
    <div class="stack">
      <div class="row">
        <Segments
          label="Method"
          value={problem}
          onChange={setProblem}
          options={[
            ["check", "1 The check"],
            ...PROBLEMS.map((each, nth) => [each, `${nth + 2} The ${PROBLEM_WORDS[each].noun}`] as const),
          ]}
        />
      </div>
      {!shown && <p class="card">This network is far too large to step through. Open a smaller one.</p>}
      {result?.ok === false && (
        <Problems
          title="There are no steps to show"
          failure={result}
          retry={result.kind === "memory" ? retry : undefined}
        />
      )}
      {shown && result?.ok && <Player key={result} trace={result.value} instance={shown} />}
    </div>
  );
}
