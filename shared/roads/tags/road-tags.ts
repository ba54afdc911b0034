import type { Tags } from '../osm/handler';
import { ROAD_CLASSES } from '../road-classes';
import type { RoadClass } from '../road-classes';
import type { Road, RuleTags } from '../road-map';
import { accessOfValue, CLOSED, withPrivateAs } from './access';
import { readLanes } from './lanes';

const VEHICLE_KEYS = ['motor_vehicle', 'motorcar', 'goods', 'hgv'];
const RULE_KEY = new RegExp(`^(access|vehicle|${VEHICLE_KEYS.join('|')}|oneway|max[a-z]+)(:|$)`);
const SIZE_KEY = /^max(weight|height|width|length|axle)/;
/** Ways that are closed to vehicles unless a tag lets them in, and then only to reach work. */
const CLASS_IF_ALLOWED = new Map<string, RoadClass>([
  ['pedestrian', 'living_street'],
  ['track', 'service'],
]);
/** Barriers that stop a vehicle unless they are tagged otherwise. Gates are taken to open. */
const SOLID_BARRIERS =
  `bollard block jersey_barrier cycle_barrier motorcycle_barrier stile horse_stile
  kissing_gate turnstile full-height_turnstile bus_trap sump_buster chain rope planter fence wall
  hedge guard_rail debris log`.split(/\s+/);
/** The usual bar over a car park's entrance. */
const HEIGHT_BAR = '2.2';

/** Null for a way that is no road for vehicles. What OpenStreetMap implies is spelt out in its tags. */
export function readRoad(osmId: number, tags: Tags): Road | null {
  const highway = tags.get('highway');
  if (highway === undefined || tags.get('area') === 'yes') return null;
  const isAllowed = VEHICLE_KEYS.some((key) => accessOfValue(tags.get(key) ?? 'no') > CLOSED);
  const exception = isAllowed ? CLASS_IF_ALLOWED.get(highway) : undefined;
  const className = highway === 'road' ? 'unclassified' : highway.replace(/_link$/, '');
  const roadClass = exception ?? ROAD_CLASSES.find((name) => name === className);
  if (!roadClass) return null;

  const isRoundabout = ['roundabout', 'circular'].includes(tags.get('junction') ?? '');
  const rules = ruleTagsOf(tags);
  if (isRoundabout || roadClass === 'motorway') rules.oneway ??= 'yes';
  if (exception) rules.access = 'no';
  if (tags.get('service') === 'emergency_access' || tags.get('smoothness') === 'impassable')
    rules.access ??= 'no';
  const has = (key: string): boolean => (tags.get(key) ?? 'no') !== 'no';
  const isTunnel = has('tunnel') && tags.get('tunnel') !== 'building_passage';
  return {
    osmId,
    roadClass,
    name: tags.get('name') ?? '',
    ref: tags.get('ref') ?? '',
    tags: rules,
    ...(highway.endsWith('_link') && { isLink: true }),
    ...(isRoundabout && { isRoundabout }),
    ...(isTunnel && { isTunnel }),
    ...(has('bridge') && { isBridge: true }),
    ...((roadClass === 'motorway' || has('motorroad')) && { isClearway: true }),
    ...(exception && { isLocalOnly: true }),
    ...readLanes(tags),
  };
}

/** The rules for passing a node, or null where it has none. */
export function readBarrier(tags: Tags): RuleTags | null {
  const barrier = tags.get('barrier') ?? '';
  // On other nodes, such as crossings, access tags are about the path that crosses.
  let rules = ruleTagsOf(tags, barrier === '' ? SIZE_KEY : RULE_KEY);
  // A visitor is let through a private gate, but has no key to a lock or a bollard.
  if (SOLID_BARRIERS.includes(barrier) || tags.get('locked') === 'yes')
    rules = withPrivateAs('no', { access: 'no', ...rules });
  if (barrier === 'height_restrictor' && !rules['maxheight:physical'])
    rules.maxheight ??= HEIGHT_BAR;
  return Object.keys(rules).length > 0 ? rules : null;
}

export function ruleTagsOf(tags: Tags, wanted = RULE_KEY): RuleTags {
  const rules: RuleTags = {};
  for (const [key, value] of tags) if (wanted.test(key)) rules[key] = value.trim();
  return rules;
}
