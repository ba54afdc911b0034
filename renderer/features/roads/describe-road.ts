import { formatLength, formatSpeed } from '../../../shared/base/units';
import type { Units } from '../../../shared/base/units';
import { bearing } from '../../../shared/geometry/geo';
import type { LonLat } from '../../../shared/geometry/geo';
import type { NearMiss } from '../../../shared/roads/edits/draw-roads';
import type { RoadChange } from '../../../shared/roads/edits/road-edits';
import type { Road } from '../../../shared/roads/road-map';
import {
  accessFor,
  CLOSED,
  isAgainstOneWay,
  LOCAL,
  SIZE_LIMITS,
} from '../../../shared/roads/tags/access';
import { speedLimitKmh } from '../../../shared/roads/tags/speeds';
import { CAR } from '../../../shared/roads/vehicle';
import { LIMIT_FIELDS } from '../../ui/limit-fields';

const COMPASS = 'north north-east east south-east south south-west west north-west'.split(' ');

export function oneWayLabel(line: LonLat[], direction: 'forward' | 'backward'): string {
  const degrees = bearing(line[0], line[line.length - 1]) + (direction === 'forward' ? 360 : 540);
  return `One way, going ${COMPASS[Math.round(degrees / 45) % COMPASS.length]}`;
}

/** In the unit that the planner types. */
export function mappedLimit(
  { tags }: Road,
  { key, size }: (typeof LIMIT_FIELDS)[number],
): number | null {
  const { keys, parse } = SIZE_LIMITS[key];
  const limit = parse(keys.flatMap((name) => tags[name] ?? []).join(';'));
  return limit && Number((limit / size).toFixed(2));
}

/** What the map says of a road, limits aside. */
export function describeRoad({ tags, isLocalOnly }: Road, line: LonLat[], units: Units): string {
  const directions = (['forward', 'backward'] as const).filter(
    (direction) => !isAgainstOneWay(tags, CAR, direction),
  );
  const [direction = 'forward'] = directions;
  const access = accessFor(tags, CAR, direction);
  const limitKmh = speedLimitKmh(tags, CAR, direction);
  return [
    directions.length === 1 ? oneWayLabel(line, direction) : 'Two-way',
    access === CLOSED
      ? 'closed to traffic'
      : (access === LOCAL || isLocalOnly) && 'for access only',
    tags.hgv === 'no' && 'no lorries',
    Object.keys(tags).some((key) => key.endsWith(':conditional')) &&
      'with rules for certain times or vehicles',
    limitKmh !== null && `limit ${formatSpeed(limitKmh, units)}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function describeChange(change: RoadChange, units: Units): string {
  const { access, direction, speedKmh, line } = change;
  const limits = LIMIT_FIELDS.map(({ key, label, unit, size }) => {
    const limit = change[key];
    return (
      limit !== null &&
      (limit === 0 ? `No ${label.toLowerCase()} limit` : `${label} up to ${limit / size} ${unit}`)
    );
  });
  return [
    access && (access === 'closed' ? 'Closed' : 'Open'),
    direction && (direction === 'both' ? 'Two-way' : oneWayLabel(line, direction)),
    speedKmh !== null && formatSpeed(speedKmh, units),
    ...limits,
  ]
    .filter(Boolean)
    .join(' · ');
}

export function describeNearMiss({ end, missed, roadName, gapM }: NearMiss, units: Units): string {
  const gap = `about ${formatLength(gapM, units)}`;
  return missed === 'road'
    ? `Its ${end} is ${gap} short of ${roadName}, so it is a dead end there.`
    : `Its ${end} joins ${roadName} ${gap} from the junction, and not at it.`;
}
