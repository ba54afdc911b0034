import { formatLength } from '../../base/units';
import type { Units } from '../../base/units';
import type { Visit } from '../../model/plan';

/** What a driver needs to know about getting to the door. Empty for an ordinary stop. */
export function parkingNote({ parking }: Visit, units: Units): string {
  if (!parking) return '';
  const { road, walkM, isPrivate } = parking;
  if (walkM === 0) return `Private road: ${road}`;
  const named = road.replace(/^(Service|Unnamed) road$/, (kind) => `the ${kind.toLowerCase()}`);
  return `Park on ${named}${isPrivate ? ' (private road)' : ''} and walk ${formatLength(walkM, units)}`;
}
