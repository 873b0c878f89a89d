import type { Records } from "../store/records.ts";

/** A record over its defaults, and the way to change it. A component that reads it follows other tabs' changes too. */
export function storedState<Value extends object>(
  records: Records<Partial<Value>>,
  id: string,
  initial: Value,
): [Value, (change: Partial<Value>) => void] {
  const read = (): Value => ({ ...initial, ...records.get(id)?.value });
  return [read(), (change) => records.put(id, { ...read(), ...change })];
}
