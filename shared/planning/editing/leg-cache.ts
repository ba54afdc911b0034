import type { FleetVehicle } from '../../model/fleet';
import type { Travel } from '../network/travel';
import { isOrder } from '../problem/draft';
import type { Draft, DraftStop } from '../problem/draft';
import type { DraftRouter } from '../problem/draft-router';
import type { Ends, Mode } from '../problem/task';

export interface LegCost {
  cost: number;
  seconds: number;
}

interface Row {
  cost: Float64Array;
  seconds: Float64Array;
  /** A way is known by its positions, which no other way shares. */
  columnOf: Map<Ends['enter'], number>;
}

/** The legs between some orders and every stop of some routes, found at once, which is far quicker than one by one. */
export class LegCache {
  private readonly rows = new Map<Ends['enter'], Row>();

  constructor(router: DraftRouter, ids: string[], draft: Draft, vehicles: FleetVehicle[]) {
    const { roads } = router.site;
    const modesOf = (vehicle: FleetVehicle, stops: DraftStop[]): Mode[] =>
      stops.filter(isOrder).flatMap((stop) => router.modesOf(vehicle, stop));
    for (const travel of roads.travels) {
      const own = vehicles.filter(({ typeIndex }) => roads.travelOf(typeIndex) === travel);
      if (own.length === 0) continue;
      const loose = modesOf(
        own[0],
        ids.map((id) => ({ id, side: null })),
      );
      const routed = own.flatMap((vehicle) => modesOf(vehicle, draft.get(vehicle.id) ?? []));
      if (loose.length === 0) continue;
      this.measure(travel, routed, loose);
      this.measure(travel, loose, [...routed, ...loose]);
    }
  }

  between(from: Ends, to: Ends): LegCost | undefined {
    const row = this.rows.get(from.enter);
    const column = row?.columnOf.get(to.enter);
    return row && column !== undefined
      ? { cost: row.cost[column], seconds: row.seconds[column] }
      : undefined;
  }

  private measure(travel: Travel, from: Mode[], to: Mode[]): void {
    const columnOf = new Map(to.map(({ enter }, column) => [enter, column]));
    for (const [row, { cost, seconds }] of travel.rows(from, to))
      this.rows.set(from[row].enter, { cost: cost.slice(), seconds: seconds.slice(), columnOf });
  }
}
