import * as v from "valibot";
import type { Change, Entry } from "./change.ts";
import type { Store } from "./store.ts";

export interface Kept<Value> {
  key: string;
  stamp: number;
  value: Value;
}

/** The records whose keys start alike, and which have one shape. One that has another shape is passed over, and kept. */
export class Records<Value extends object> {
  /** By stored value, so that a record that has not changed is the same object every time. */
  private readonly parsed = new WeakMap<object, Value | undefined>();

  constructor(
    private readonly store: Store,
    private readonly prefix: string,
    private readonly shape: v.GenericSchema<unknown, Value>,
    private readonly options: Pick<Change, "isMinor"> = {},
  ) {}

  keyOf(id = ""): string {
    return this.prefix + id;
  }

  get(id = ""): Kept<Value> | undefined {
    const entry = this.store.get(this.keyOf(id));
    return entry && this.checked(entry);
  }

  /** Those whose id starts so, oldest first. */
  list(start = ""): Kept<Value>[] {
    return this.store.list(this.keyOf(start)).flatMap((entry) => this.checked(entry) ?? []);
  }

  put(id: string, value: Value, more?: Partial<Omit<Change, "key" | "value">>): void {
    this.parsed.set(value, value);
    this.store.put(this.keyOf(id), value, { ...this.options, ...more });
  }

  private checked({ key, stamp, value: stored }: Entry): Kept<Value> | undefined {
    if (typeof stored !== "object" || stored === null) return undefined;
    if (!this.parsed.has(stored)) {
      const result = v.safeParse(this.shape, stored);
      this.parsed.set(stored, result.success ? result.output : undefined);
    }
    const value = this.parsed.get(stored);
    return value && { key, stamp, value };
  }
}
