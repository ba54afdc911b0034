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

  setArrays(routes: number[][]): void {
    this.clear();
    for (const ways of routes) {
      for (const way of ways) this.add(way);
      this.endRoute();
    }
  }

  toArrays(): number[][] {
    const routes: number[][] = [];
    for (let route = 0; route < this.count; route++) {
      const ways: number[] = [];
      for (let at = this.starts[route]; at < this.starts[route + 1]; at++) ways.push(this.ways[at]);
      routes.push(ways);
    }
    return routes;
  }
}

/** Rearranges routes in place, never making them dearer or breaking a rule. */
export interface Improver {
  improve(routes: RouteList): void;
}

/** Lets a slow improver stop where it is when the time is up. */
export type HasTime = () => boolean;
