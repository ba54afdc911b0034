import { ClassicalEvaluator } from '../routes/classical-evaluator';
import { RouteList } from '../routes/route-list';
import type { HeuristicSetting } from './heuristic';
import { clockwiseTasks } from './polar';

/** Routes through tasks that are next to each other around the depot, each worked out once. */
export class Petals {
  private readonly evaluator: ClassicalEvaluator;
  private readonly single: RouteList;
  private readonly order: number[];
  /** By start, then by size less one. */
  private readonly costs: (number | undefined)[][];
  private readonly longestFrom: (number | undefined)[] = [];

  constructor(private readonly setting: HeuristicSetting) {
    const { problem, view } = setting;
    this.evaluator = new ClassicalEvaluator(problem);
    this.single = new RouteList(problem.taskCount);
    this.order = clockwiseTasks(problem, view.positions()).map(({ task }) => task);
    this.costs = this.order.map(() => []);
  }

  /** How many tasks one vehicle can take from this place in the circle on. */
  longest(start: number): number {
    return (this.longestFrom[start % this.order.length] ??= this.gather(
      start,
      this.order.length,
    ).length);
  }

  route(start: number, size: number): number[] {
    return this.improved(this.gather(start, size));
  }

  cost(start: number, size: number): number {
    const costs = this.costs[start % this.order.length];
    if (costs.length === 0) {
      this.gather(start, this.longest(start), (modes) =>
        costs.push(this.evaluator.cost(this.improved(modes))),
      );
    }
    return costs[size - 1] ?? Infinity;
  }

  private gather(start: number, size: number, onGrowth?: (modes: number[]) => void): number[] {
    const { order, evaluator } = this;
    const modes: number[] = [];
    while (
      modes.length < size &&
      evaluator.insertCheapest(modes, order[(start + modes.length) % order.length])
    ) {
      onGrowth?.(modes);
    }
    return modes;
  }

  private improved(modes: number[]): number[] {
    const { improver } = this.setting;
    if (!improver || this.setting.secondsLeft() <= 0) return modes;
    this.single.setArrays([modes]);
    improver.improve(this.single);
    return this.single.toArrays()[0];
  }
}
