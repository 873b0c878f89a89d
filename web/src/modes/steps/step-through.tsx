import { Segments } from "../../components/controls.tsx";
import { Failed } from "../../components/errors.tsx";
import { useResult } from "../../components/use-result.ts";
import { METHODS, type Method } from "../../document/view.ts";
import { classroom, workspace } from "../../state/page.ts";
import { Player } from "./player.tsx";

const NAMES: Record<Method, string> = {
  check: "The check",
  repair: "The repair",
  inverse: "The new bounds",
  reroute: "The reroute",
};

export function StepThrough() {
  const { method = "check" } = workspace.view.value;
  const [shown, asked] = [workspace.instance.value, workspace.objective.value];
  const traced = useResult(
    (signal) => shown && classroom.call((service) => service.trace(shown, method, asked), signal),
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
          options={METHODS.map((each) => [each, NAMES[each]])}
        />
      </div>
      {!shown && <p class="card">This network is far too large to step through. Open a smaller one.</p>}
      <Failed title="There are no steps to show" asked={traced} />
      {result?.ok && result.value.expanded && (
        <p class="aside">
          The methods need one source and one sink, and limits on arcs only. So here each supply, demand and node
          capacity is an arc of its own.
        </p>
      )}
      {shown && result?.ok && (
        <Player
          key={result}
          method={method}
          trace={result.value}
          instance={result.value.expanded ?? shown}
          judge={(step, guess) => classroom.call((service) => service.guess(shown, method, asked, step, guess))}
        />
      )}
    </div>
  );
}
