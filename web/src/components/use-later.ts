import { useEffect, useState } from "preact/hooks";

/** The value, a frame after it has changed, so that what rests on it is worked out in a task of its own. */
export function useLater<Value>(value: Value): Value {
  const [later, setLater] = useState(value);
  useEffect(() => setLater(value), [value]);
  return later;
}
