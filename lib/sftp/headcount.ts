/** Counts connections by address or by key, up to a limit for each. */
export class Headcount {
  private readonly counts = new Map<string, number>();

  constructor(private readonly limit: number) {}

  /** Answers with the way to give the place back, which may be called again. Null if there is no place. */
  enter(name: string): (() => void) | null {
    if ((this.counts.get(name) ?? 0) >= this.limit) return null;
    this.change(name, 1);
    let hasLeft = false;
    return () => {
      if (!hasLeft) this.change(name, -1);
      hasLeft = true;
    };
  }

  private change(name: string, by: number): void {
    const count = (this.counts.get(name) ?? 0) + by;
    if (count === 0) this.counts.delete(name);
    else this.counts.set(name, count);
  }
}
