import { basename } from 'node:path';
import { distinct } from '../../shared/base/collections';
import { UserError } from '../../shared/base/user-error';
import { readProjectFile } from '../../shared/io/projects/project-file';
import type { ProjectBundle } from '../../shared/io/projects/project-file';
import { newId, newProject, OSM_CREDIT } from '../../shared/model/defaults';
import { JOBS, SPEED_FACTORS } from '../../shared/model/project';
import type { Job, Settings } from '../../shared/model/project';
import { MAX_COLLECTION_DAYS } from '../../shared/model/street-schema';
import { locateOrders, unplacedWarnings } from '../../shared/planning/network/locate-orders';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { ROAD_CLASSES } from '../../shared/roads/road-classes';
import type { RoadClass } from '../../shared/roads/road-classes';
import type { RoadMap } from '../../shared/roads/road-map';
import { DRIVING_SIDES, KERBSIDE_POLICIES, U_TURN_POLICIES } from '../../shared/roads/vehicle';
import { withCountedProperties } from '../../shared/streets/choosing/count-properties';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { missing, UsageError } from './arguments';
import type { Arguments } from './arguments';
import { fleetOptions } from './fleet-options';
import { readInput } from './io';
import { streetsFromLayerFile } from './layer-source';
import { withinArea } from './map-source';
import { ORDER_OPTIONS, ordersFromFile } from './order-source';

const JOB_OPTIONS: Record<Job, string[]> = {
  deliveries: ['orders', 'volume', 'skills'],
  gritting: ['roads', 'streets', 'salt-store', 'rate', 'deadlines'],
  refuse: ['roads', 'streets', 'orders', 'tip', 'days'],
};
const OPTIONS_OF_A_JOB = distinct(Object.values(JOB_OPTIONS).flat());

export const PROJECT_OPTIONS = [
  'map',
  'service',
  'depot',
  'vehicles',
  'capacity',
  'shift',
  'area',
  ...OPTIONS_OF_A_JOB,
  ...ORDER_OPTIONS,
  'break',
  'reload',
  'laden-weight',
  'height',
  'width',
  'length',
  'driving-side',
  'u-turns',
  'speed-factor',
  'kerbside',
];

export interface PlanInput extends ProjectBundle {
  map: RoadMap | null;
  warnings: string[];
}

/** The project to plan: a `.gaps` file, or one made up from the options. */
export function planInput(given: Arguments): Promise<PlanInput> {
  return given.positionals.length > 0 ? fromFile(given) : fromOptions(given);
}

async function fromFile(given: Arguments): Promise<PlanInput> {
  const path = given.onlyFile();
  const stray = PROJECT_OPTIONS.find((option) => given.has(option));
  if (stray) throw new UsageError(`--${stray} cannot be used with a project file.`);
  const bundle = readProjectFile(path, await readInput(path, 'projectBytes'));
  return { ...bundle, map: bundle.mapSource && readRoadMap(path, bundle.mapSource), warnings: [] };
}

async function fromOptions(given: Arguments): Promise<PlanInput> {
  const job = given.choice('service', JOBS) ?? 'deliveries';
  const stray = OPTIONS_OF_A_JOB.find(
    (name) => given.has(name) && !JOB_OPTIONS[job].includes(name),
  );
  if (stray) throw new UsageError(`--${stray} cannot be used with --service ${job}.`);
  const [mapPath, ordersPath, layerPath] = ['map', 'orders', 'streets'].map((name) =>
    given.text(name),
  );
  const workPath =
    job === 'deliveries'
      ? (ordersPath ?? missing('orders'))
      : (layerPath ?? mapPath ?? missing('map'));
  if (layerPath !== null && given.has('roads'))
    throw new UsageError('Give --roads or --streets, not both.');
  const classes =
    job === 'deliveries' || layerPath !== null
      ? []
      : (given.parsed('roads', `a list from ${ROAD_CLASSES.join(',')}`, parseClasses) ??
        missing('roads'));
  const blank = newProject(basename(workPath).replace(/(\.osm)?\.\w+$/i, ''), job);
  const project = {
    ...blank,
    ...fleetOptions(blank.vehicleTypes[0], given),
    settings: withStreetOptions(withDrivingOptions(blank.settings, given), given),
  };

  const input: PlanInput = {
    project,
    plans: [],
    days: [],
    mapSource: null,
    map: null,
    warnings: [],
  };
  if (ordersPath !== null) {
    const { orders, warnings } = await ordersFromFile(ordersPath, project.depots[0], given);
    project.orders = orders;
    input.warnings = warnings;
  }
  if (mapPath !== null) {
    input.mapSource = withinArea(mapPath, await readInput(mapPath), given);
    input.map = readRoadMap(mapPath, input.mapSource);
    project.map = { id: newId(), fileName: basename(mapPath), credit: OSM_CREDIT };
    project.streets = streetsOfClasses(input.map, classes);
    if (classes.length > 0 && project.streets.length === 0)
      throw new UserError(`${mapPath}: the map has no ${classes.join(' or ')} roads.`);
  }
  if (layerPath !== null) await addLayer(input, layerPath, given.text('crs'));
  if (job === 'refuse' && input.map)
    project.streets = withCountedProperties(project.streets, input.map);
  project.orders = locateOrders(project.orders, [], input.map);
  input.warnings.unshift(...unplacedWarnings(project.orders, input.map !== null));
  return input;
}

/** With no map, the layer becomes the map as well. */
async function addLayer(input: PlanInput, path: string, crs: string | null): Promise<void> {
  const { project } = input;
  const { streets, mapSource, warnings } = await streetsFromLayerFile(
    path,
    project.job,
    input.map,
    crs,
  );
  project.streets = streets;
  input.warnings.push(...warnings);
  if (!mapSource) return;
  project.map = { id: newId(), fileName: basename(path), credit: basename(path), isLayer: true };
  [input.mapSource, input.map] = [mapSource, readRoadMap(path, mapSource)];
}

function withStreetOptions(usual: Settings, given: Arguments): Settings {
  const deadlinesS = given.parsed(
    'deadlines',
    'hours for up to three priorities, such as 3,5',
    (text) => {
      const hours = text.split(',').map(Number);
      const isSound =
        hours.length <= usual.deadlinesS.length && hours.every((own) => own > 0 && own <= 24);
      return isSound
        ? usual.deadlinesS.map((_, at) => (at < hours.length ? 3600 * hours[at] : null))
        : null;
    },
  );
  return {
    ...usual,
    spreadRateGm2: given.positive('rate', 1000) ?? usual.spreadRateGm2,
    deadlinesS: deadlinesS ?? usual.deadlinesS,
    collectionDays: given.whole('days', 1, MAX_COLLECTION_DAYS) ?? usual.collectionDays,
  };
}

function withDrivingOptions(usual: Settings, given: Arguments): Settings {
  return {
    ...usual,
    drivingSide: given.choice('driving-side', DRIVING_SIDES),
    uTurns: given.choice('u-turns', U_TURN_POLICIES) ?? usual.uTurns,
    speedFactor:
      given.number('speed-factor', SPEED_FACTORS.least, SPEED_FACTORS.most) ?? usual.speedFactor,
    kerbside: given.choice('kerbside', KERBSIDE_POLICIES) ?? usual.kerbside,
  };
}

function parseClasses(text: string): RoadClass[] | null {
  const names = text.split(',').map((name) => name.trim().toLowerCase());
  const classes = ROAD_CLASSES.filter((roadClass) => names.includes(roadClass));
  return classes.length === new Set(names).size ? classes : null;
}
