/** Routes end to end in one reusable array: what a heuristic writes and an improver rearranges. */
export class RouteList {
  readonly modes: Int32Array;
  /** Route r is `modes[starts[r]]` up to, but not including, `modes[starts[r + 1]]`. */
  readonly starts: Int32Array;
  count = 0;
  private length = 0;

  constructor(taskCount: number) {
    this.modes = new Int32Array(taskCount);
    this.starts = new Int32Array(taskCount + 1);
  }

  clear(): void {
    this.count = 0;
    this.length = 0;
  }

  add(mode: number): void {
    this.modes[this.length++] = mode;
  }

  endRoute(): void {
    this.starts[++this.count] = this.length;
  }

  copyFrom(other: RouteList): void {
    this.modes.set(other.modes);
    this.starts.set(other.starts);
    this.count = other.count;
    this.length = other.length;
  }

  setArrays(routes: number[][]): void {
    this.clear();
    for (const modes of routes) {
      for (const mode of modes) this.add(mode);
      this.endRoute();
    }
  }

  toArrays(): number[][] {
    const routes: number[][] = [];
    for (let route = 0; route < this.count; route++) {
      const modes: number[] = [];
      for (let at = this.starts[route]; at < this.starts[route + 1]; at++)
        modes.push(this.modes[at]);
      routes.push(modes);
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
