import { METRES_PER_DEGREE } from '../../shared/geometry/geo';
import { jobOf } from '../../shared/jobs/jobs';
import { newDepot, newOrder, newProject, newVehicleType } from '../../shared/model/defaults';
import { withNewType } from '../../shared/model/fleet';
import { trimmed } from '../../shared/model/loads';
import { windowsBetween } from '../../shared/model/windows';
import { PlanningPipeline } from '../../shared/planning/pipeline/planning-pipeline';
import { readRoadMap } from '../../shared/roads/read-road-map';
import { bytes } from './instances.js';
import { solveWith } from './problems.js';

/** So many metres east and north of where the equator meets the meridian. */
export function at(x, y) {
  return { lat: y / METRES_PER_DEGREE, lon: x / METRES_PER_DEGREE };
}

/**
 * A little map. `nodes` gives each letter its [x, y, tags], and a way is ['ABC', tags], numbered
 * from 1. A restriction is [kind or tags, from way, via letter or ways, to way].
 */
export function osmXml(nodes, ways, restrictions = []) {
  const id = (letter) => letter.charCodeAt(0);
  const tagged = (tags = {}) =>
    Object.entries(tags)
      .filter(([, v]) => v !== undefined)
      .map(([k, v]) => `<tag k="${k}" v="${v}"/>`)
      .join('');
  return [
    '<osm version="0.6">',
    ...Object.entries(nodes).map(([letter, [x, y, tags]]) => {
      const { lat, lon } = at(x, y);
      return `<node id="${id(letter)}" lat="${lat}" lon="${lon}">${tagged(tags)}</node>`;
    }),
    ...ways.map(([letters, tags], index) => {
      const refs = [...letters].map((letter) => `<nd ref="${id(letter)}"/>`).join('');
      return `<way id="${index + 1}">${refs}${tagged({ highway: 'residential', name: letters, ...tags })}</way>`;
    }),
    ...restrictions.map(([kind, from, via, to], index) => {
      const member = (type, ref, role) => `<member type="${type}" ref="${ref}" role="${role}"/>`;
      const vias = Array.isArray(via)
        ? via.map((way) => member('way', way, 'via'))
        : [member('node', id(via), 'via')];
      const tags = tagged({
        type: 'restriction',
        ...(typeof kind === 'string' ? { restriction: kind } : kind),
      });
      return `<relation id="${index + 1}">${member('way', from, 'from')}${vias.join('')}${member('way', to, 'to')}${tags}</relation>`;
    }),
    '</osm>',
  ].join('\n');
}

export function town(nodes, ways, restrictions) {
  return readRoadMap('town.osm', bytes(osmXml(nodes, ways, restrictions)));
}

/** Sides of 1 km, anticlockwise from the origin. */
export const SQUARE = { A: [0, 0], B: [1000, 0], C: [1000, 1000], D: [0, 1000] };

/** `changes` may give a weight, a volume and one window by name. */
export function order(ref, location, changes = {}) {
  const { weightKg = 10, volumeM3 = null, fromS = null, toS = null, ...rest } = changes;
  return {
    ...newOrder(ref),
    id: ref,
    name: `Customer ${ref}`,
    location,
    load: trimmed([weightKg, volumeM3]),
    windows: windowsBetween(fromS, toS),
    serviceS: 60,
    ...rest,
  };
}

/** A day's fleet. Each type gives what differs from the job's usual one, with its count, and its capacities and break by name. */
export function fleetOf(jobId, types) {
  const job = jobOf({ job: jobId });
  return types.reduce(
    (fleet, { count = job.defaults.vehicleCount, capacityKg, capacityM3, break: due, ...rest }) => {
      const type = { ...newVehicleType(job), ...rest, ...(due && { breaks: [due] }) };
      const capacity = trimmed([
        capacityKg ?? type.capacity[0],
        capacityM3 ?? null,
        ...type.capacity.slice(2),
      ]);
      return withNewType(fleet, { ...type, capacity: rest.capacity ?? capacity }, count);
    },
    { vehicleTypes: [], vehicles: [] },
  );
}

/** `vehicles` is one type for `fleetOf`, or a list of them. `settings` may include the job's own. */
export function projectOf(
  jobId,
  { vehicles = {}, depot = at(0, 0), hasMap = true, settings = {}, ...work },
) {
  const project = newProject('Test', jobOf({ job: jobId }));
  return {
    ...project,
    map: hasMap ? { id: 'map', fileName: 'town.osm', credit: 'Invented' } : null,
    depots: [newDepot(depot)],
    ...fleetOf(jobId, [vehicles].flat()),
    ...withSettings(project, settings),
    ...work,
  };
}

export function withSettings(project, settings) {
  const within = (own) => ({
    ...own,
    ...Object.fromEntries(Object.entries(settings).filter(([name]) => name in own)),
  });
  return { settings: within(project.settings), jobSettings: within(project.jobSettings) };
}

export function pipelineOf(project, map) {
  return new PlanningPipeline(jobOf(project), project, map);
}

export const AFRESH = { previous: null, start: 'afresh' };

export function planOf(project, map, settings, tools) {
  const search = pipelineOf(project, map).prepare(AFRESH);
  return search.finish(solveWith(search.problem, settings, tools));
}

/** The names of the roads that a plan's first route drives, in order. */
export function roadsDriven(plan) {
  return plan.routes[0].stretches.map(({ road }) => road).join(' ');
}
