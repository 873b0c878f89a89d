const PREFIX = "trimf:";

/** Trimf's keys in localStorage or sessionStorage, either of which may be full or blocked. Nothing here throws. */
export class WebStorage {
  /** `area` is a function because even naming a blocked storage throws. */
  constructor(private readonly area: () => Storage) {}

  private attempt<Value>(work: (area: Storage) => Value): Value | undefined {
    try {
      return work(this.area());
    } catch {
      return undefined;
    }
  }

  text(key: string): string | undefined {
    return this.attempt((area) => area.getItem(PREFIX + key)) ?? undefined;
  }

  /** Nothing where the entry is missing or damaged. */
  json(key: string): unknown {
    return this.attempt(() => JSON.parse(this.text(key) ?? ""));
  }

  /** Tells whether it was written. */
  write(key: string, text: string): boolean {
    return this.attempt((area) => area.setItem(PREFIX + key, text) ?? true) ?? false;
  }

  remove(key: string): void {
    this.attempt((area) => area.removeItem(PREFIX + key));
  }

  keys(): string[] {
    const all = this.attempt((area) => Array.from({ length: area.length }, (_, nth) => area.key(nth) ?? "")) ?? [];
    return all.filter((key) => key.startsWith(PREFIX)).map((key) => key.slice(PREFIX.length));
  }
}
