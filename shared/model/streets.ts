import { lineLengthM } from '../geometry/geo';
import { isMainRoad } from '../roads/road-classes';
import type { PassWork, StreetWork } from './job';
import type { Project } from './project';
import type { Street, StreetSides } from './street-schema';

// What a street's details mean, for the planner, the audit and the screen alike.

/** The widest vehicle that may enter a street that is marked as narrow. */
export const NARROW_M = 2.3;

/** Crews do not cross a main road with bins. A one-way road has only the one pass to offer. */
export function sidesOf({ sides, roadClass }: Street, isTwoWay = true): StreetSides {
  return sides ?? (isMainRoad(roadClass) && isTwoWay ? 'each' : 'both');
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

/** A street's first pass has the street's own id, and any other adds a slash and a number. */
export function streetIdOf(passId: string): string {
  const slash = passId.indexOf('/');
  return slash < 0 ? passId : passId.slice(0, slash);
}
