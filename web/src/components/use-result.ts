import { useEffect, useState } from "preact/hooks";
import type { Result } from "#api/basics";

export interface Asked<Value> {
  /** Only if it answers the inputs as they stand. */
  result?: Result<Value>;
  /** The last good value, which may be about earlier inputs. */
  last?: Value;
  retry: () => void;
}

/** Asks again whenever an input changes, and drops answers that come too late. `unwanted` aborts when one would. */
export function useResult<Value>(
  ask: (unwanted: AbortSignal) => Promise<Result<Value>> | undefined,
  given: unknown[],
): Asked<Value> {
  const [attempt, setAttempt] = useState(0);
  const [state, setState] = useState<{ inputs: unknown[]; result?: Result<Value>; last?: Value }>({ inputs: [] });
  const inputs = [...given, attempt];
  useEffect(() => {
    const asking = new AbortController();
    ask(asking.signal)?.then((result) => {
      if (!asking.signal.aborted) setState(({ last }) => ({ inputs, result, last: result.ok ? result.value : last }));
    });
    return () => asking.abort();
  }, inputs);
  const isCurrent = inputs.every((input, at) => input === state.inputs[at]);
  return { result: isCurrent ? state.result : undefined, last: state.last, retry: () => setAttempt(attempt + 1) };
}
