import Flatbush from 'flatbush';
import { byId, sumBy } from '../../shared/base/collections';
import { boundsAround } from '../../shared/geometry/geo';
import type { LonLat } from '../../shared/geometry/geo';
import type { Plan, Visit } from '../../shared/model/plan';
import type { Street } from '../../shared/model/street-schema';
import { streetIdOf } from '../../shared/model/streets';
import { footOf } from '../../shared/roads/lines';
import { cachedBounds, cachedLengthM, memoized } from './line-facts';

/** A project's streets, by id and by place. There may be tens of thousands. */
export class ChosenStreets {
  readonly byId: ReadonlyMap<string, Street>;
  private readonly tree: Flatbush | null = null;

  constructor(private readonly all: Street[]) {
    this.byId = byId(all);
    if (all.length === 0) return;
    this.tree = new Flatbush(all.length);
    for (const { line } of all) this.tree.add(...cachedBounds(line));
    this.tree.finish();
  }

  /** The nearest first. */
  near(place: LonLat, reachM: number): Street[] {
    return (this.tree?.search(...boundsAround(place, reachM)) ?? [])
      .map((at) => ({ street: this.all[at], gapM: footOf(place, this.all[at].line).gapM }))
      .filter(({ gapM }) => gapM <= reachM)
      .sort((a, b) => a.gapM - b.gapM)
      .map(({ street }) => street);
  }

  /** Roughly the nearest that passes a test, however far away. */
  closest([lon, lat]: LonLat, fits: (street: Street) => boolean): Street | undefined {
    const found = this.tree?.neighbors(lon, lat, 1, Infinity, (at) => fits(this.all[at])).at(0);
    return found === undefined ? undefined : this.all[found];
  }
}

export function lengthOfStreets(streets: Street[]): number {
  return sumBy(streets, ({ line }) => cachedLengthM(line));
}

/** What a plan does with each street, by the street's id. */
export interface StreetCoverage {
  /** Its first pass. */
  served: Map<string, { route: number; visit: Visit }>;
  /** Each route that has a lane or a side of it, in the plan's order, with when it first comes. */
  passes: Map<string, { route: number; startS: number }[]>;
  /** Why it, or one of its passes, is left out. */
  reasons: Map<string, string>;
}

export function coverageOf(plan: Plan | null): StreetCoverage {
  return plan ? cachedCoverage(plan) : { served: new Map(), passes: new Map(), reasons: new Map() };
}

export function routesOfStreet(plan: Plan | null, id: string): number[] {
  return (
    coverageOf(plan)
      .passes.get(id)
      ?.map(({ route }) => route) ?? []
  );
}

/** The vehicle that makes a street's first pass, if any does. */
export function vehicleIdOfStreet(
  { savedPlan, vehicleIds }: { savedPlan: Plan | null; vehicleIds: (string | undefined)[] },
  id: string,
): string | undefined {
  return vehicleIds[coverageOf(savedPlan).served.get(id)?.route ?? -1];
}

const cachedCoverage = memoized((plan: Plan): StreetCoverage => {
  const served: StreetCoverage['served'] = new Map();
  const passes: StreetCoverage['passes'] = new Map();
  plan.routes.forEach(({ visits }, route) => {
    for (const visit of visits) {
      if (visit.kind !== 'street') continue;
      const [id, { startS }] = [streetIdOf(visit.id), visit];
      if (startS < (served.get(id)?.visit.startS ?? Infinity)) served.set(id, { route, visit });
      const earlier = passes.get(id) ?? [];
      if (earlier.at(-1)?.route !== route) passes.set(id, [...earlier, { route, startS }]);
    }
  });
  const reasons = new Map(plan.unserved.map(({ id, message }) => [streetIdOf(id), message]));
  return { served, passes, reasons };
});
