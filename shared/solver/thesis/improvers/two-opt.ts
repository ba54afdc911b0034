import { timeSpansFor } from '../../evaluation/time-spans';
import type { TimeSpans } from '../../evaluation/time-spans';
import { largestVehicleType, oppositeModes } from '../../model/features';
import type { Problem } from '../../model/problem';
import type { Improver, RouteList } from '../../model/route-list';

/** Reverses stretches of each route until no reversal makes it cheaper. */
export class TwoOpt implements Improver {
  private readonly opposite: Int32Array;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;

  constructor(private readonly problem: Problem) {
    this.opposite = oppositeModes(problem);
    this.vehicleType = largestVehicleType(problem);
    this.spans = timeSpansFor(problem, 0);
  }

  improve({ modes, starts, count }: RouteList): void {
    for (let route = 0; route < count; route++) {
      let improved = true;
      while (improved) improved = this.sweep(modes, starts[route], starts[route + 1]);
    }
  }

  private sweep(modes: Int32Array, start: number, end: number): boolean {
    const { opposite, spans } = this;
    const { cost, modeCount, symmetric, vehicleTypes } = this.problem;
    const { startMode, endMode } = vehicleTypes[this.vehicleType];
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
        if (!spans || spans.routeFits(modes, start, end, this.vehicleType)) {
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
