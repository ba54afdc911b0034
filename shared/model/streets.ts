import { groupBy, leastBy } from '../base/collections';
import { distanceM, lineLengthM, lonLatOf } from '../geometry/geo';
import { isMainRoad } from '../roads/road-classes';
import type { PassWork, StreetWork } from './job';
import type { Plan, Visit } from './plan';
import { workOf } from './plan-figures';
import type { Project } from './project';
import type { Frequency, Street, StreetSides } from './street-schema';
import { formatWindows } from './windows';
import type { TimeWindow } from './windows';

// What a street's details mean, for the planner, the audit and the screen alike.

/** The widest vehicle that may enter a street that is marked as narrow. */
export const NARROW_M = 2.3;

/** Crews do not cross a main road with bins. A one-way road has only the one pass to offer. */
export function sidesOf({ sides, roadClass }: Street, isTwoWay = true): StreetSides {
  return sides ?? (isMainRoad(roadClass) && isTwoWay ? 'each' : 'both');
}

export function priorityOf(
  work: StreetWork | null,
  street: Street,
  project: Project,
): NonNullable<Street['priority']> {
  return street.priority ?? work?.usualDetails(project, street).priority ?? 1;
}

/** Undefined where the job works every street equally often. */
export function frequencyOf(
  work: StreetWork | null,
  street: Street,
  project: Project,
): Frequency | undefined {
  const usual = work?.usualDetails(project, street).frequency;
  return usual && (street.frequency ?? usual);
}

/** What a street comes to over all its passes, if it is two-way. */
export function workOfStreet(work: StreetWork, street: Street, project: Project): PassWork {
  const passCount = work.passes(street, true).length;
  const stretch = { lengthM: lineLengthM(street.line), share: 1, passCount };
  const { properties, weightKg, handlingS } = work.workOf(street, stretch, project);
  return {
    properties: passCount * properties,
    weightKg: passCount * weightKg,
    handlingS: passCount * handlingS,
  };
}

/** When a street may be worked, as "Not 08:15–09:15, 14:45–15:45". Empty for any time. */
export function timesText(avoid: TimeWindow[] = [], only: TimeWindow[] = []): string {
  return [
    ...(only.length > 0 ? [`Only ${formatWindows(only)}`] : []),
    ...(avoid.length > 0 ? [`Not ${formatWindows(avoid)}`] : []),
  ].join('. ');
}

/** Of a visit to a street. */
export function timesOfVisit({ kind, avoid, windows }: Visit): string {
  return kind === 'street' ? timesText(avoid, windows) : '';
}

/** A street's first pass has the street's own id, and any other adds a slash and a number. */
export function streetIdOf(passId: string): string {
  const slash = passId.indexOf('/');
  return slash < 0 ? passId : passId.slice(0, slash);
}

/** Which of its street's passes it is, from 0. */
export function passIndexOf(passId: string): number {
  return Number(passId.split('/').at(1) ?? 1) - 1;
}

/** Gives a plan's visits to the street that a part was split from. None if the plan has no such street. */
export function wholeStreetFinder({ routes }: Plan): (splitFrom?: string[]) => Visit[] {
  const visitsTo = groupBy(routes.flatMap(workOf), ({ ref }) => ref);
  return (splitFrom = []) => splitFrom.map((id) => visitsTo.get(id)).find(Boolean) ?? [];
}

/** Of the visits to a whole street, the one that did the work of a visit to its part: the nearest on the same side. */
export function visitToWhole(part: Visit, whole: Visit[]): Visit {
  const sameSide = whole.filter((visit) => roadsideOf(visit) === roadsideOf(part));
  return leastBy(sameSide.length > 0 ? sameSide : whole, (visit) =>
    distanceM(lonLatOf(visit), lonLatOf(part)),
  );
}

/** The side that is served, whichever way the street is driven. Null for both. */
function roadsideOf({ kerb = 'both', side }: Visit): boolean | null {
  return kerb === 'both' ? null : (kerb === 'left') === (side === 0);
}
