import { sum } from '../../base/collections';
import type { WorkingPlan } from '../evaluation/working-plan';
import { oppositeModes } from '../model/features';
import { SEARCH } from '../model/parameters';

/** Moves whole stretches of route. A stretch is the visits strictly between two nodes. */
export class StretchMover {
  /** By mode, the depots' included. */
  readonly opposite: Int32Array;
  /** A swap may overload by this much, for ruin and recreate to repair. */
  private readonly repairableLoad: number;
  /** Visits that have been taken out, the first stretch and then the second. */
  private readonly lifted: Int32Array;

  constructor(private readonly plan: WorkingPlan) {
    const { problem, routes } = plan;
    this.opposite = new Int32Array(problem.modeCount).map((_, mode) => mode);
    this.opposite.set(oppositeModes(problem));
    this.repairableLoad = (SEARCH.repairableTasks * sum(routes.demand)) / problem.taskCount;
    this.lifted = new Int32Array(routes.visitCount);
  }

  turn(before: number, after: number): void {
    this.lay(before, 0, this.lift(before, after, 0), true);
  }

  /** Swaps stretches of two routes, unless that would overload one beyond repair. */
  swap(beforeA: number, afterA: number, beforeB: number, afterB: number, turns: boolean): boolean {
    const { room, routeOf } = this.plan.routes;
    const intoA = this.loadBetween(beforeB, afterB) - this.loadBetween(beforeA, afterA);
    const overload = Math.max(intoA - room[routeOf[beforeA]], -intoA - room[routeOf[beforeB]]);
    if (overload > this.repairableLoad) return false;
    const middle = this.lift(beforeA, afterA, 0);
    const end = this.lift(beforeB, afterB, middle);
    this.lay(beforeA, middle, end, turns);
    this.lay(beforeB, 0, middle, turns);
    return true;
  }

  /** Swaps all that follows two nodes of different routes. */
  swapTails(one: number, other: number): boolean {
    const { routes } = this.plan;
    const endOfOne = routes.endOf(routes.routeOf[one]);
    return this.swap(one, endOfOne, other, routes.endOf(routes.routeOf[other]), false);
  }

  private loadBetween(before: number, after: number): number {
    const { next, demand } = this.plan.routes;
    let load = 0;
    for (let node = next[before]; node !== after; node = next[node]) load += demand[node];
    return load;
  }

  /** Moves a stretch into `lifted` from `start` on, and returns where it ends. */
  private lift(before: number, after: number, start: number): number {
    const { next } = this.plan.routes;
    let end = start;
    while (next[before] !== after) this.plan.remove((this.lifted[end++] = next[before]));
    return end;
  }

  private lay(before: number, start: number, end: number, turns: boolean): void {
    const { mode } = this.plan.routes;
    // Each goes straight after `before`, so the one laid first ends up last.
    for (let at = start; at < end; at++) {
      const visit = this.lifted[turns ? at : start + end - 1 - at];
      this.plan.insertAfter(before, visit, turns ? this.opposite[mode[visit]] : mode[visit]);
    }
  }
}
