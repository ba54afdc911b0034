import { largestVehicleType, oppositeWays } from '../features';
import type { Problem } from '../problem';
import type { Improver, RouteList } from '../route-list';
import { timeSpansFor } from '../time-spans';
import type { TimeSpans } from '../time-spans';

/** Reverses stretches of each route until no reversal makes it cheaper. */
export class TwoOpt implements Improver {
  private readonly opposite: Int32Array;
  private readonly vehicleType: number;
  private readonly spans: TimeSpans | null;

  constructor(private readonly problem: Problem) {
    this.opposite = oppositeWays(problem);
    this.vehicleType = largestVehicleType(problem);
    this.spans = timeSpansFor(problem, 0);
  }

  improve({ ways, starts, count }: RouteList): void {
    for (let route = 0; route < count; route++) {
      let improved = true;
      while (improved) improved = this.sweep(ways, starts[route], starts[route + 1]);
    }
  }

  private sweep(ways: Int32Array, start: number, end: number): boolean {
    const { opposite, spans } = this;
    const { cost, wayCount, symmetric, vehicleTypes } = this.problem;
    const { startWay, endWay } = vehicleTypes[this.vehicleType];
    let improved = false;
    for (let first = start; first < end; first++) {
      const beforeRow = (first === start ? startWay : ways[first - 1]) * wayCount;
      const turnedFirstRow = opposite[ways[first]] * wayCount;
      // What reversing changes apart from the last leg; it grows as the stretch does.
      let change = -cost[beforeRow + ways[first]];
      for (let last = first; last < end; last++) {
        const way = ways[last];
        const after = last + 1 === end ? endWay : ways[last + 1];
        if (!symmetric && last > first) {
          change += cost[opposite[way] * wayCount + opposite[ways[last - 1]]];
          change -= cost[ways[last - 1] * wayCount + way];
        }
        const newLegs = cost[beforeRow + opposite[way]] + cost[turnedFirstRow + after];
        if (change + newLegs >= cost[way * wayCount + after]) continue;
        this.reverse(ways, first, last);
        if (!spans || spans.routeFits(ways, start, end, this.vehicleType)) {
          improved = true;
          break;
        }
        this.reverse(ways, first, last);
      }
    }
    return improved;
  }

  private reverse(ways: Int32Array, first: number, last: number): void {
    for (let low = first, high = last; low <= high; low++, high--) {
      const lowWay = ways[low];
      ways[low] = this.opposite[ways[high]];
      ways[high] = this.opposite[lowWay];
    }
  }
}
