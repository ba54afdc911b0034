/** Routes end to end in one reusable array: what a heuristic writes and an improver rearranges. */
export class RouteList {
  readonly ways: Int32Array;
  /** Route r is `ways[starts[r]]` up to, but not including, `ways[starts[r + 1]]`. */
  readonly starts: Int32Array;
  count = 0;
  private length = 0;

  constructor(taskCount: number) {
    this.ways = new Int32Array(taskCount);
    this.starts = new Int32Array(taskCount + 1);
  }

  clear(): void {
    this.count = 0;
    this.length = 0;
  }

  add(way: number): void {
    this.ways[this.length++] = way;
  }

  endRoute(): void {
    this.starts[++this.count] = this.length;
  }

  copyFrom(other: RouteList): void {
    this.ways.set(other.ways);
    this.starts.set(other.starts);
    this.count = other.count;
    this.length = other.length;
  }

  toArrays(): number[][] {
    return Array.from({ length: this.count }, (_, route) => [
      ...this.ways.subarray(this.starts[route], this.starts[route + 1]),
    ]);
  }
}

/** Rearranges routes in place, never making them dearer or breaking a rule. */
export interface Improver {
  improve(routes: RouteList): void;
}
