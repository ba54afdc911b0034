import type { Legs } from '../../roads/routing/leg-table';
import type { Tariff } from '../../roads/routing/prices';
import { ESTIMATED_METRES_PER_SECOND } from './assumptions';
import type { Ends, Leg } from './travel';

/** Doors are neighbours up to about this far apart: in a straight line, and in driving. */
export const NEIGHBOURS_M = 150;
const NEIGHBOURS_S = 20;

/** What a leg takes besides the drive: the walks at its ends, and the cost of parting neighbours. */
export class DoorLegs {
  private readonly partingCost: number;

  constructor(private readonly tariff: Tariff) {
    const { costPerMetre, costPerSecond } = tariff;
    this.partingCost = NEIGHBOURS_S * (costPerSecond + costPerMetre * ESTIMATED_METRES_PER_SECOND);
  }

  /** Adds to the drives of each row, in place. */
  *rows(drives: Iterable<[number, Legs]>, from: Ends[], to: Ends[]): Generator<[number, Legs]> {
    const all = [...to.keys()];
    const affected = all.filter((column) => to[column].hasNeighbour ?? to[column].enter[0].walk);
    for (const [row, { cost, seconds }] of drives) {
      for (const column of from[row].leave[0].walk ? all : affected) {
        const walkS = walkingSeconds(from[row], to[column]);
        cost[column] += this.addedCost(to[column], seconds[column], walkS);
        seconds[column] += walkS;
      }
      yield [row, { cost, seconds }];
    }
  }

  leg(drive: Leg, from: Ends, to: Ends): Leg {
    const walkS = walkingSeconds(from, to);
    const cost = drive.cost + this.addedCost(to, drive.seconds, walkS);
    return { ...drive, cost, seconds: drive.seconds + walkS };
  }

  /**
   * A street that is driven twice costs the same whichever time each door is served. The square root
   * makes one short leg and one long cheaper than two middling ones, and keeps the triangle inequality.
   */
  private addedCost({ hasNeighbour }: Ends, driveS: number, walkS: number): number {
    const parted = hasNeighbour ? Math.sqrt(Math.min(driveS / NEIGHBOURS_S, 1)) : 0;
    return parted * this.partingCost + walkS * this.tariff.costPerSecond;
  }
}

/** Back from one door and up to the next. Orders at one door share the walk. */
function walkingSeconds({ leave: [from] }: Ends, { enter: [to] }: Ends): number {
  const isSameStop =
    from.edge === to.edge &&
    from.walk?.door[0] === to.walk?.door[0] &&
    from.walk?.door[1] === to.walk?.door[1];
  return isSameStop ? 0 : (from.walk?.seconds ?? 0) + (to.walk?.seconds ?? 0);
}
