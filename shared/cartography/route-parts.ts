import { byId, groupBy, sumBy } from '../base/collections';
import { oncePerRecord } from '../base/memo';
import { lineLengthM } from '../geometry/geo';
import type { LonLat } from '../geometry/geo';
import type { Plan, PlanRoute, Unserved, Visit } from '../model/plan';
import { workOf } from '../model/plan-figures';
import type { Street } from '../model/street-schema';
import { movesOf } from './route-moves';
import { rowsOf } from './route-rows';

// Views of a plan that the screen and the sheets have in common.

export { rowsOf } from './route-rows';
export type { RouteRow } from './route-rows';

/** The drive as the fewest lines that are each all solid or all dashed. Dead running is dashed. */
export function linesOf(route: PlanRoute): { line: LonLat[]; isDashed: boolean }[] {
  if (route.servedM === 0) return [{ line: route.path, isDashed: false }];
  const lines: { line: LonLat[]; isDashed: boolean }[] = [];
  for (const { line, isServed } of movesOf(route)) {
    const last = lines.at(-1);
    if (last?.isDashed === !isServed) last.line.push(...line.slice(1));
    else lines.push({ line, isDashed: !isServed });
  }
  return lines;
}

const streetsById = oncePerRecord((streets: Street[]) => byId(streets));

/** The closes that are done on foot. They are no part of the drive, so only their streets know their lines. */
export function walkedLinesOf(visits: Visit[], streets: Street[]): LonLat[][] {
  return visits.flatMap(({ close, ref }) => {
    const street = close?.method === 'walk' && streetsById(streets).get(ref);
    return street ? [street.line] : [];
  });
}

/** The numbers to show on a route's map: its stops, or the rows at which it starts spreading. */
export function markersOf(route: PlanRoute): { number: number; at: LonLat }[] {
  if (route.servedM === 0) {
    const stops = groupBy(workOf(route), (visit) => visit.stop);
    return [...stops].map(([number, [{ lon, lat }]]) => ({ number, at: [lon, lat] }));
  }
  return rowsOf(route)
    .filter((row, at, rows) => row.isServed && (at === 0 || !rows[at - 1].isServed))
    .map(({ number, line }) => ({ number, at: line[0] }));
}

export function stopCount(route: PlanRoute): number {
  return route.visits.at(-1)?.stop ?? 0;
}

export interface UnservedGroup {
  title: string;
  message: string;
  lengthM: number;
  items: Unserved[];
}

/** One entry for each order, but only one for all the pieces of a street that share a reason. */
export function unservedGroups({ unserved }: Plan): UnservedGroup[] {
  const isStreet = ({ shape }: Unserved): boolean => shape.length > 1;
  const groups = groupBy(unserved, (item) =>
    isStreet(item) ? `${item.name}\n${item.message}` : item.id,
  );
  return [...groups.values()].map((items) => ({
    title: isStreet(items[0])
      ? items[0].name
      : [items[0].ref, items[0].name].filter(Boolean).join(' · '),
    message: items[0].message,
    lengthM: sumBy(items, (item) => lineLengthM(item.shape)),
    items,
  }));
}
