import { basename } from 'node:path';
import { newId } from '../../shared/base/ids';
import { UserError } from '../../shared/base/user-error';
import { parseLatLon } from '../../shared/geometry/geo';
import { readProjectFile } from '../../shared/io/projects/project-file';
import { JOB_IDS, jobOf, JOBS } from '../../shared/jobs/jobs';
import type { ProjectBundle } from '../../shared/model/bundle';
import { newDepot, newProject, OSM_CREDIT } from '../../shared/model/defaults';
import { locateOrders, unplacedWarnings } from '../../shared/planning/network/locate-orders';
import { readRoadMap } from '../../shared/roads/read-road-map';
import type { RoadMap } from '../../shared/roads/road-map';
import { withCountedProperties } from '../../shared/streets/choosing/count-properties';
import { streetsOfClasses } from '../../shared/streets/map-streets';
import { readInput } from './io';
import { checkJobOptions, CLI_JOBS, JOB_OPTIONS } from './jobs/cli-jobs';
import { streetsFromLayerFile } from './layer-source';
import { withinArea } from './map-source';
import type { ArgumentsOf } from './options/arguments';
import { defaulted, group, namesOf, optional, required } from './options/option';
import { UsageError } from './options/usage-error';
import { oneOf, TEXT } from './options/value-types';
import { ORDER_OPTIONS, ordersFromFile } from './order-source';
import { ROAD_OPTIONS, turningPlacesOf, withRoadOptions } from './road-options';
import { VEHICLE_OPTIONS, withVehicleOptions } from './vehicle-options';

/** The options that describe a project, in place of a project file. */
export const PROJECT_OPTIONS = {
  ...group('Project', {
    service: defaulted({
      placeholder: 'JOB',
      type: oneOf(JOB_IDS),
      help: 'The job.',
      byDefault: 'deliveries',
    }),
    map: optional({
      placeholder: 'FILE',
      type: TEXT,
      help: 'An OpenStreetMap extract. It may be left out with --orders or --streets.',
    }),
    depot: required({
      placeholder: 'LAT,LON',
      type: { expected: 'LAT,LON in degrees', parse: parseLatLon },
      help: 'Where the vehicles start and end.',
    }),
  }),
  ...JOB_OPTIONS,
  ...VEHICLE_OPTIONS,
  ...ROAD_OPTIONS,
  ...ORDER_OPTIONS,
};

type ProjectArguments = ArgumentsOf<typeof PROJECT_OPTIONS>;

export interface PlanInput extends ProjectBundle {
  map: RoadMap | null;
  warnings: string[];
}

/** The project to plan: a `.gaps` file, or one made up from the options. */
export function planInput(given: ProjectArguments): Promise<PlanInput> {
  return given.positionals.length > 0 ? fromFile(given) : fromOptions(given);
}

async function fromFile(given: ProjectArguments): Promise<PlanInput> {
  const path = given.onlyFile();
  // Scripts may pass --swap-lat-lon with a project file, where it has no effect.
  const stray = namesOf(PROJECT_OPTIONS).find((name) => name !== 'swap-lat-lon' && given.has(name));
  if (stray) throw new UsageError(`--${stray} cannot be used with a project file.`);
  const bundle = readProjectFile(path, await readInput(path, 'projectBytes'), JOBS);
  return { ...bundle, map: bundle.mapSource && readRoadMap(path, bundle.mapSource), warnings: [] };
}

async function fromOptions(given: ProjectArguments): Promise<PlanInput> {
  const jobId = given.get('service');
  const job = jobOf({ job: jobId });
  checkJobOptions(jobId, given);
  const { sources, withOptions } = CLI_JOBS[jobId];
  const mapPath = given.get('map');
  const { mainPath, ordersPath, layerPath, classes } = sources(given, mapPath);
  const blank = newProject(basename(mainPath).replace(/(\.osm)?\.\w+$/i, ''), job);
  const project = withOptions(
    {
      ...blank,
      depots: [newDepot(given.get('depot'))],
      ...withVehicleOptions(blank, given),
      settings: withRoadOptions(blank.settings, given),
    },
    given,
  );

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
  const turningPlaces = turningPlacesOf(given, input.map);
  if (turningPlaces.length > 0) project.roadEdits = { ...project.roadEdits, turningPlaces };
  project.orders = locateOrders(project.orders, [], input.map);
  input.warnings.unshift(...unplacedWarnings(project.orders, input.map !== null));
  if (input.map && job.streets?.servesProperties)
    project.streets = withCountedProperties(project.streets, input.map);
  return input;
}

/** With no map, the layer becomes the map as well. */
async function addLayer(input: PlanInput, path: string, crs: string | null): Promise<void> {
  const { project } = input;
  const { streets, mapSource, warnings } = await streetsFromLayerFile(
    path,
    jobOf(project),
    input.map,
    crs,
  );
  project.streets = streets;
  input.warnings.push(...warnings);
  if (!mapSource) return;
  project.map = { id: newId(), fileName: basename(path), credit: basename(path), isLayer: true };
  [input.mapSource, input.map] = [mapSource, readRoadMap(path, mapSource)];
}
