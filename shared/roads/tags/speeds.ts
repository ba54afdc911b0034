import type { Tags } from '../osm/handler';
import { isMainRoad } from '../road-classes';
import type { RoadClass } from '../road-classes';
import type { Road, RuleTags } from '../road-map';
import type { Vehicle } from '../vehicle';
import { parseKmh } from './quantities';
import { readRule } from './reading';
import type { Direction } from './reading';

/** Averages in ordinary traffic, where no limit is mapped. */
const USUAL_KMH: Record<RoadClass, number> = {
  motorway: 95,
  trunk: 65,
  primary: 45,
  secondary: 40,
  tertiary: 35,
  unclassified: 30,
  residential: 25,
  living_street: 10,
  service: 15,
};
const SHARE_OF_LIMIT = 0.8;
const SLOWEST_KMH = 5;
const ROUNDABOUT_KMH = 25;
const LINK_KMH = 50;

/** The mean wait at a node with one of these tags. */
const DELAY_S: [key: string, value: string, seconds: number][] = [
  ['highway', 'traffic_signals', 10],
  ['highway', 'stop', 4],
  ['highway', 'mini_roundabout', 3],
  ['railway', 'level_crossing', 10],
  ['barrier', 'toll_booth', 30],
  ['barrier', 'border_control', 60],
  ['barrier', 'gate', 15],
  ['barrier', 'lift_gate', 15],
];
const TRAFFIC_CALMING_S = 2;

/** The lowest limit that may be in force. */
export function speedLimitKmh(
  tags: RuleTags,
  vehicle: Vehicle,
  direction: Direction,
): number | null {
  const { possible } = readRule(tags, 'maxspeed', vehicle, direction);
  return parseKmh(possible.join(';')) ?? parseKmh(tags['maxspeed:type'] ?? '');
}

/** A high limit speeds up main roads only: a lane is no faster for being unrestricted. */
export function speedKmh(
  { roadClass, isRoundabout, isLink, plannersKmh }: Road,
  limitKmh: number | null,
): number {
  if (plannersKmh) return plannersKmh;
  const usual = USUAL_KMH[roadClass];
  const ceiling = isRoundabout ? ROUNDABOUT_KMH : isLink ? LINK_KMH : USUAL_KMH.motorway;
  if (limitKmh === null) return Math.min(usual, ceiling);
  return Math.max(
    Math.min(limitKmh * SHARE_OF_LIMIT, ceiling, isMainRoad(roadClass) ? Infinity : usual),
    SLOWEST_KMH,
  );
}

export function delayAtNodeS(tags: Tags): number {
  const delay = DELAY_S.find(([key, value]) => tags.get(key) === value);
  return delay?.[2] ?? ((tags.get('traffic_calming') ?? 'no') === 'no' ? 0 : TRAFFIC_CALMING_S);
}
