import { oppositeModes } from '../../model/features';
import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import type { Improver, RouteList } from '../routes/route-list';

/** Reverses stretches of each route until no reversal makes it cheaper. */
export class TwoOpt implements Improver {
  private readonly opposite: Int32Array;
  private readonly evaluator: ClassicalEvaluator;

  constructor(private readonly problem: Problem) {
    this.opposite = oppositeModes(problem);
    this.evaluator = new ClassicalEvaluator(problem);
  }

  improve({ modes, starts, count }: RouteList): void {
    for (let route = 0; route < count; route++) {
      let improved = true;
      while (improved) improved = this.sweep(modes, starts[route], starts[route + 1]);
    }
  }

  private sweep(modes: Int32Array, start: number, end: number): boolean {
    const { opposite, evaluator } = this;
    const { cost, modeCount, symmetric } = this.problem;
    const { startMode, endMode } = evaluator.vehicle;
    let improved = false;
    for (let first = start; first < end; first++) {
      const beforeRow = (first === start ? startMode : modes[first - 1]) * modeCount;
      const turnedFirstRow = opposite[modes[first]] * modeCount;
      // What reversing changes apart from the last leg; it grows as the stretch does.
      let change = -cost[beforeRow + modes[first]];
      for (let last = first; last < end; last++) {
        const mode = modes[last];
        const after = last + 1 === end ? endMode : modes[last + 1];
        if (!symmetric && last > first) {
          change += cost[opposite[mode] * modeCount + opposite[modes[last - 1]]];
          change -= cost[modes[last - 1] * modeCount + mode];
        }
        const newLegs = cost[beforeRow + opposite[mode]] + cost[turnedFirstRow + after];
        if (change + newLegs >= cost[mode * modeCount + after]) continue;
        this.reverse(modes, first, last);
        if (evaluator.isOnTime(modes, start, end)) {
          improved = true;
          break;
        }
        this.reverse(modes, first, last);
      }
    }
    return improved;
  }

  private reverse(modes: Int32Array, first: number, last: number): void {
    for (let low = first, high = last; low <= high; low++, high--) {
      const lowMode = modes[low];
      modes[low] = this.opposite[modes[high]];
      modes[high] = this.opposite[lowMode];
    }
  }
}
