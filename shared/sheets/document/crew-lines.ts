import { movesOf } from '../../cartography/route-moves';
import { reversesOf } from '../../cartography/reverses';
import type { Reverse } from '../../cartography/reverses';
import type { RouteRow } from '../../cartography/route-parts';
import type { PlanRoute, Visit } from '../../model/plan';

/** More lines than this do not fit on one sheet of paper with a map. */
const MOST_LINES = 100;

/** All that is done in a street before the crew goes on to another. */
export interface CrewStreet {
  name: string;
  /** Set if the street has more lines than this one. */
  part?: 'start' | 'more' | 'finish';
  /** The row of directions at which it is begun. */
  row: RouteRow;
  visits: Visit[];
  /** The visit before the next line begins. */
  last: Visit;
  reverses: Reverse[];
  /** The roads on which it lies, as directions name them. */
  roads: Set<string>;
}

/** The streets in the order that they are worked, with the bins, renewals and breaks between. A street that is come back to has another line. */
export function crewLinesOf(route: PlanRoute, rows: RouteRow[]): (CrewStreet | Visit)[] {
  const lines = linesOf(route, rows, true);
  return lines.length <= MOST_LINES ? lines : linesOf(route, rows, false);
}

/** The lorry waits at a short close or backs into it, so a street's line need not end there. */
function linesOf(
  route: PlanRoute,
  rows: RouteRow[],
  endsAtCloses: boolean,
): (CrewStreet | Visit)[] {
  const rowOf = new Map(rows.flatMap((row) => row.streets.map((visit) => [visit, row])));
  const places = placesOf(route);
  const lines: (CrewStreet | Visit)[] = [];
  const streetOf = new Map<Visit, CrewStreet>();
  const latest = new Map<string, CrewStreet>();
  let current: CrewStreet | undefined;
  let row = rows[0];
  for (const visit of route.visits) {
    if (visit.kind !== 'street') {
      lines.push(visit);
      if (visit.kind !== 'order') current = undefined;
      continue;
    }
    // A close that is not entered may be in no row.
    row = rowOf.get(visit) ?? row;
    const { name, road } = places.get(visit) ?? { name: visit.name, road: visit.name };
    let street = latest.get(name);
    // Nobody is missed in a piece that has no properties.
    if (!street || (street !== current && street !== lines.at(-1) && visit.properties !== 0)) {
      const earlier = street;
      street = { name, row, visits: [], last: visit, reverses: [], roads: new Set() };
      if (earlier) [earlier.part, street.part] = [earlier.part ? 'more' : 'start', 'finish'];
      latest.set(name, street);
      lines.push(street);
      if (endsAtCloses || !visit.close) current = street;
    }
    street.visits.push(visit);
    const newest = lines[lines.length - 1];
    if ('last' in newest) newest.last = visit;
    street.roads.add(road);
    streetOf.set(visit, street);
  }
  const served = [...streetOf];
  for (const reverse of reversesOf(route, rows)) {
    // A visit's time is rounded down.
    const after = served.findIndex(([{ startS }]) => startS > reverse.startS - 1);
    const cut = after < 0 ? served.length : after;
    const near = served.slice(Math.max(cut - 1, 0), cut + 1).map(([, street]) => street);
    if (reverse.kind === 'close') near.reverse();
    (near.find(({ roads }) => roads.has(reverse.road)) ?? near.at(0))?.reverses.push(reverse);
  }
  return lines;
}

/** A road with no name is known by the last named one before it. */
function placesOf(route: PlanRoute): Map<Visit, { name: string; road: string }> {
  let named = '';
  return new Map(
    movesOf(route).flatMap(({ kind, road, streets, method }) => {
      const hasName = !kind || (kind === 'roundabout' && road !== 'Roundabout');
      const off = !hasName && named && named !== road ? ` off ${named}` : '';
      if (!kind && !method) named = road;
      return streets.map((visit) => [
        visit,
        { name: visit.name + (visit.name === road ? off : ''), road },
      ]);
    }),
  );
}
