import { formatLength } from '../../base/units';
import type { Units } from '../../base/units';
import type { Visit } from '../../model/plan';

/** What a driver needs to know about getting to the door. Empty for an ordinary stop. */
export function parkingNote({ parking }: Visit, units: Units): string {
  if (!parking) return '';
  const { road, walkM, isPrivate } = parking;
  if (walkM === 0) return `Private road: ${road}`;
  return `Park on ${road}${isPrivate ? ' (private road)' : ''} and walk ${formatLength(walkM, units)}`;
}
