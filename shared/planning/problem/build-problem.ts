import { lonLatOf, toPlane } from '../../geometry/geo';
import type { LonLat, Point } from '../../geometry/geo';
import { breakOf, lackedSkills } from '../../model/fleet';
import type { Project } from '../../model/project';
import { costsOf } from '../../model/vehicles';
import { hoursOf, shiftOf } from '../../model/work';
import { TURN_SECONDS } from '../../roads/routing/junctions';
import type { LoadMeasure, Problem, TaskDetails, VehicleType } from '../../solver/model/problem';
import { COST_PER_MONEY, COST_PER_SECOND, tariffOf } from '../network/assumptions';
import type { FleetRoads } from '../network/fleet-roads';
import { matricesOf, roadSourceOf } from './matrices';
import { checkModeCount } from './problem-size';
import { down, GRAMS_PER_KG, LITRES_PER_M3, TICKS_PER_SECOND, up } from './solver-units';
import { ANY_TIME, anyProfile, modesAcrossProfiles } from './task';
import type { Task } from './task';
import type { Lineup, VehicleGroup } from './vehicle-groups';

/** About what a metre of straight line costs by road. It only scales GAPS's perturbations. */
const COST_PER_STRAIGHT_METRE = 2.5;
/** Beyond this, streets are searched in parts, which need no full matrix. */
const MOST_STREET_MODES_IN_MATRIX = 3000;
const NO_MATRICES = { cost: new Int32Array(), time: new Int32Array(), metres: null };

/** Ways are numbered in the order of the tasks, and then of the sites. Vehicle types are the crews. */
export function buildProblem(
  project: Project,
  roads: FleetRoads,
  { tasks, groups, sites }: Lineup,
  onProgress: (fraction: number) => void,
): Problem {
  const taskModes = tasks.map(modesAcrossProfiles);
  const modes = [
    ...taskModes.flatMap((own, task) =>
      own.map((byProfile) => ({
        at: anyProfile(byProfile).at,
        serviceS: Math.max(...byProfile.map((mode) => mode?.serviceS ?? 0)),
        window: tasks[task].window,
      })),
    ),
    ...sites.map(({ depot, reloadS }) => ({
      at: lonLatOf(depot ?? project.depots[0]),
      serviceS: reloadS ?? 0,
      window: depot && reloadS !== null ? hoursOf(depot, project) : ANY_TIME,
    })),
  ];
  const modeCount = modes.length;
  const source =
    project.job !== 'deliveries' &&
    modeCount > MOST_STREET_MODES_IN_MATRIX &&
    !project.vehicleTypes.some((type) => type.endsAtLastStop || type.maxDistanceM !== null)
      ? roadSourceOf(project, roads, taskModes.flat(), sites)
      : null;
  if (!source) checkModeCount(Math.ceil(modeCount * Math.sqrt(roads.travels.length)));
  const matrices = source
    ? NO_MATRICES
    : matricesOf(project, roads, taskModes.flat(), sites, onProgress);
  const firstMode = new Int32Array(tasks.length + 1);
  taskModes.forEach((own, task) => (firstMode[task + 1] = firstMode[task] + own.length));
  const loads = loadsOf(tasks, project);
  const vehicleTypes = groups.map((group) =>
    vehicleTypeOf(group, modeCount - sites.length, loads.length, project, roads),
  );
  const barred = tasks.flatMap((task) =>
    groups.map(({ vehicles: [{ type, typeIndex }] }) =>
      Number(
        task.modes[roads.profileOfType[typeIndex]].length === 0 ||
          lackedSkills(type, task.skills).length > 0,
      ),
    ),
  );
  // A layer that only vehicles off the road would use must not be left at the end of the matrices.
  const usedLength =
    (1 + Math.max(...vehicleTypes.map(({ network = 0 }) => network))) * modeCount ** 2;
  const used = (matrix: Int32Array): Int32Array =>
    matrix.length > usedLength ? matrix.slice(0, usedLength) : matrix;
  return {
    taskCount: tasks.length,
    modeCount,
    firstMode,
    vehicleTypes,
    loads,
    serviceCost: Int32Array.from(tasks, (task) => Math.ceil(task.serviceCost)),
    ...detailsOf(tasks, project),
    cost: used(matrices.cost),
    ...(source && { source }),
    ...(project.job !== 'deliveries' && { isArcRouting: true, balancesTightly: true }),
    ...(project.job === 'gritting' && { finishesAtLastTask: true }),
    symmetric: roads.map === null && sites.length === 1,
    ...(barred.includes(1) && { barred: Uint8Array.from(barred) }),
    // Only delivery vehicles have a limit of distance, and a call at a door adds none.
    ...(matrices.metres && {
      distance: { travel: used(matrices.metres), service: new Int32Array(modeCount) },
    }),
    junctionCost: Math.ceil(
      (TURN_SECONDS['far-turn'] * COST_PER_SECOND) / project.settings.speedFactor,
    ),
    timing: {
      travel: used(matrices.time),
      service: Int32Array.from(modes, (mode) => up(mode.serviceS * TICKS_PER_SECOND)),
      earliest: Int32Array.from(modes, (mode) => up(mode.window.startS * TICKS_PER_SECOND)),
      latest: Int32Array.from(modes, (mode) => down(mode.window.endS * TICKS_PER_SECOND)),
    },
    positions: Float64Array.from(modes.flatMap((mode) => toCostPlane(mode.at, project))),
  };
}

/** Weight, and then volume if that limits anything. */
function loadsOf(tasks: Task[], { job, vehicleTypes }: Project): LoadMeasure[] {
  const measure = (amountOf: (task: Task) => number): LoadMeasure => {
    const collected = Int32Array.from(tasks, (task) => (task.isCollection ? amountOf(task) : 0));
    return {
      delivered: Int32Array.from(tasks, (task) => (task.isCollection ? 0 : amountOf(task))),
      ...(collected.some((amount) => amount > 0) && { collected }),
    };
  };
  // Even a street with no known properties has to be followed by a tip.
  const leastGrams = (task: Task): number => Number(job === 'refuse' && !task.isCollection);
  const weight = measure((task) => Math.max(up(task.loadKg * GRAMS_PER_KG), leastGrams(task)));
  const litres = (task: Task): number => up(task.volumeM3 * LITRES_PER_M3);
  const hasSpaceLimit = vehicleTypes.some(({ capacityM3 }) => capacityM3 !== null);
  return hasSpaceLimit && tasks.some((task) => litres(task) > 0)
    ? [weight, measure(litres)]
    : [weight];
}

/** Only the columns that some task uses, so that the search pays for no other rule. */
function detailsOf(tasks: Task[], { settings }: Project): TaskDetails {
  const lowest = tasks.reduce((least, task) => Math.min(least, task.priority), Infinity);
  const columns: Record<string, (task: Task) => number> = {
    release: (task) => up(task.readyS * TICKS_PER_SECOND),
    priority: (task) => task.priority - lowest,
    stage: (task) => Number(settings.collectsLast && task.isCollection),
  };
  const details: TaskDetails = Object.fromEntries(
    Object.entries(columns)
      .filter(([, valueOf]) => tasks.some((task) => valueOf(task) > 0))
      .map(([name, valueOf]) => [name, Int32Array.from(tasks, valueOf)]),
  );
  if (tasks.every(({ worth }) => worth === null)) return details;
  // The search does not count time at the door, which is the same on any route, so it comes off the prize.
  const prize = Float64Array.from(tasks, ({ worth, modes }) =>
    Math.max(
      Math.round((worth ?? Infinity) * COST_PER_MONEY - modes.flat()[0].serviceS * COST_PER_SECOND),
      0,
    ),
  );
  return { ...details, prize };
}

function vehicleTypeOf(
  group: VehicleGroup,
  firstSite: number,
  measureCount: number,
  project: Project,
  roads: FleetRoads,
): VehicleType {
  const [{ type, typeIndex }] = group.vehicles;
  const rest = breakOf(type);
  return {
    count: group.vehicles.length,
    network: roads.profileOfType[typeIndex],
    startMode: firstSite + group.start,
    endMode: firstSite + group.end,
    capacities: [type.capacityKg * GRAMS_PER_KG, (type.capacityM3 ?? Infinity) * LITRES_PER_M3]
      .slice(0, measureCount)
      .map(down),
    shiftStart: up(shiftOf(type).startS * TICKS_PER_SECOND),
    shiftEnd: down(shiftOf(type).endS * TICKS_PER_SECOND),
    maxDuration: down((type.maxDurationS ?? Infinity) * TICKS_PER_SECOND),
    fixedCost: Math.round(costsOf(type).costPerDay * COST_PER_MONEY),
    waitingCost: tariffOf(type, project.job).costPerSecond / TICKS_PER_SECOND,
    ...(type.maxDistanceM !== null && { maxDistance: down(type.maxDistanceM) }),
    ...(group.reloads.length > 0 && {
      renewalModes: group.reloads.map((site) => firstSite + site),
    }),
    ...(project.job === 'refuse' && { endsEmpty: true }),
    ...(rest && {
      break: {
        earliest: up(rest.startS * TICKS_PER_SECOND),
        latest: down(rest.endS * TICKS_PER_SECOND),
        duration: up(rest.durationS * TICKS_PER_SECOND),
      },
    }),
  };
}

/** A place among the problem's positions. */
export function toCostPlane(place: LonLat, { depots }: Project): Point {
  const [x, y] = toPlane(place, lonLatOf(depots[0]));
  return [x * COST_PER_STRAIGHT_METRE, y * COST_PER_STRAIGHT_METRE];
}
