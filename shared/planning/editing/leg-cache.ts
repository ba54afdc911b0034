import { distinct } from '../../base/collections';
import { lonLatOf } from '../../geometry/geo';
import { endOf, reloadDepotsOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Ends, Leg, Travel } from '../network/travel';
import { isWork } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import type { Mode } from '../tasks/task';

export type LegFigures = Pick<Leg, 'cost' | 'seconds' | 'metres'>;

interface Row {
  cost: Float64Array;
  seconds: Float64Array;
  /** Only where a vehicle has a limit of distance. */
  metres?: Float64Array;
  /** A mode is known by its positions, which no other mode shares. */
  columnOf: Map<Ends['enter'], number>;
}

/** The legs between some orders and every visit of some routes, found at once, which is far quicker than one by one. */
export class LegCache {
  private readonly rows = new Map<Ends['enter'], Row>();

  /** With `among`, also between the orders themselves, for when they are put in one after another. */
  constructor(
    router: DraftRouter,
    ids: string[],
    draft: Draft,
    vehicles: FleetVehicle[],
    among = true,
  ) {
    const { job, project, roads } = router.context;
    const modesOf = (vehicle: FleetVehicle, visits: DraftVisit[]): Mode[] =>
      visits.filter(isWork).flatMap((visit) => router.modesOf(vehicle, visit));
    for (const travel of roads.travels) {
      const own = vehicles.filter(({ typeIndex }) => roads.travelOf(typeIndex) === travel);
      if (own.length === 0) continue;
      const loose = modesOf(
        own[0],
        ids.map((id) => ({ id, side: null })),
      );
      const routed = own.flatMap((vehicle) => modesOf(vehicle, draft.get(vehicle.id) ?? []));
      if (loose.length === 0) continue;
      const needsMetres = own.some(({ type }) => type.maxDistanceM !== null);
      const depots = distinct(
        own.flatMap(({ type }) =>
          [
            startOf(type, project),
            endOf(type, project) ?? [],
            reloadDepotsOf(job, project, type),
          ].flat(2),
        ),
      ).flatMap((depot) => travel.endsAt(lonLatOf(depot)) ?? []);
      this.measure(travel, [...routed, ...depots], loose, needsMetres);
      this.measure(travel, loose, [...routed, ...depots, ...(among ? loose : [])], needsMetres);
    }
  }

  between(from: Ends, to: Ends): LegFigures | undefined {
    const row = this.rows.get(from.enter);
    const column = row?.columnOf.get(to.enter);
    if (!row || column === undefined) return undefined;
    return {
      cost: row.cost[column],
      seconds: row.seconds[column],
      metres: row.metres?.[column] ?? 0,
    };
  }

  private measure(travel: Travel, from: Ends[], to: Ends[], needsMetres: boolean): void {
    const columnOf = new Map(to.map(({ enter }, column) => [enter, column]));
    const metres = new Map<number, Float64Array>();
    for (const [row, own] of needsMetres ? travel.lengths(from, to) : [])
      metres.set(row, own.slice());
    for (const [row, { cost, seconds }] of travel.rows(from, to)) {
      const figures = { cost: cost.slice(), seconds: seconds.slice(), metres: metres.get(row) };
      this.rows.set(from[row].enter, { ...figures, columnOf });
    }
  }
}
