import { useRef, useState } from "preact/hooks";
import { readStored, store } from "../state/storage.ts";

/** Where storage is blocked, values still last as long as the tab. */
const unsaved = new Map<string, object>();

export function storedOr<Value extends object>(key: string, initial: Value): Value {
  return { ...initial, ...(unsaved.get(key) ?? readStored(key)) };
}

/** State that survives a reload. A component that uses it must be keyed by `key`. */
export function useStored<Value extends object>(
  key: string,
  initial: Value,
): [Value, (change: Partial<Value>) => void] {
  const [value, setValue] = useState(() => storedOr(key, initial));
  const newest = useRef(value);
  const update = (change: Partial<Value>) => {
    newest.current = { ...newest.current, ...change };
    if (store(key, newest.current)) unsaved.delete(key);
    else unsaved.set(key, newest.current);
    setValue(newest.current);
  };
  return [value, update];
}
