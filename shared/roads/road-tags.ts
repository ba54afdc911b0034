import type { Tags } from './osm/handler';
import { ROAD_CLASSES } from './road-classes';
import type { RoadClass } from './road-classes';
import type { Road } from './road-map';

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
const ROUNDABOUT_KMH = 25;
const LINK_KMH = 50;
const KMH_PER_MPH = 1.609344;

/** The most specific of these that is present decides. */
const ACCESS_KEYS = ['motorcar', 'motor_vehicle', 'vehicle', 'access'];
const OPEN = ['yes', 'permissive', 'designated', 'official', 'unknown'];
const LOCAL = ['destination', 'delivery', 'customers'];
/** Barriers that stop a vehicle unless they are tagged otherwise. Gates are taken to open. */
const SOLID_BARRIERS = `bollard block jersey_barrier cycle_barrier stile kissing_gate turnstile
  bus_trap sump_buster chain planter fence wall debris log`.split(/\s+/);

export interface RoadRules {
  road: Road;
  forward: boolean;
  backward: boolean;
}

/** Null for a way that is no road for vehicles. */
export function readRoad(osmId: number, tags: Tags): RoadRules | null {
  const highway = tags.get('highway');
  if (highway === undefined || tags.get('area') === 'yes') return null;
  const className = highway === 'road' ? 'unclassified' : highway.replace(/_link$/, '');
  const roadClass = ROAD_CLASSES.find((name) => name === className);
  if (!roadClass) return null;

  const isRoundabout = ['roundabout', 'circular'].includes(tags.get('junction') ?? '');
  const isLink = highway.endsWith('_link');
  const oneway = tags.get('oneway') ?? (isRoundabout || roadClass === 'motorway' ? 'yes' : 'no');
  const access = accessOf(tags) ?? 'open';
  // A reversible road's direction depends on the hour, so neither can be relied on.
  const isUsable = access !== 'closed' && oneway !== 'reversible';
  const ceiling = isRoundabout ? ROUNDABOUT_KMH : isLink ? LINK_KMH : Infinity;
  return {
    forward: isUsable && !['-1', 'reverse'].includes(oneway),
    backward: isUsable && !['yes', 'true', '1'].includes(oneway),
    road: {
      osmId,
      roadClass,
      name: tags.get('name') ?? '',
      ref: tags.get('ref') ?? '',
      speedKmh: Math.min(speedKmh(roadClass, tags.get('maxspeed') ?? ''), ceiling),
      isLink,
      isRoundabout,
      isTunnel: tags.get('tunnel') === 'yes',
      isLocalOnly: access === 'local',
    },
  };
}

export function blocksVehicles(nodeTags: Tags): boolean {
  const barrier = nodeTags.get('barrier');
  if (barrier === undefined) return false;
  const access = accessOf(nodeTags);
  return access === null ? SOLID_BARRIERS.includes(barrier) : access === 'closed';
}

function accessOf(tags: Tags): 'open' | 'local' | 'closed' | null {
  const values = ACCESS_KEYS.map((key) => tags.get(key))
    .find((value) => value !== undefined)
    ?.split(/\s*;\s*/);
  if (!values) return null;
  if (values.some((value) => OPEN.includes(value))) return 'open';
  return values.some((value) => LOCAL.includes(value)) ? 'local' : 'closed';
}

/** A high limit speeds up main roads only: a lane is no faster for being unrestricted. */
function speedKmh(roadClass: RoadClass, maxspeed: string): number {
  const limit = parseFloat(maxspeed) * (maxspeed.includes('mph') ? KMH_PER_MPH : 1);
  if (!(limit >= 5)) return USUAL_KMH[roadClass];
  const isMain = ROAD_CLASSES.indexOf(roadClass) <= ROAD_CLASSES.indexOf('tertiary');
  return Math.min(limit * SHARE_OF_LIMIT, isMain ? USUAL_KMH.motorway : USUAL_KMH[roadClass]);
}
