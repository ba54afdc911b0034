import { distinct, largest, sumBy } from '../../base/collections';
import { lonLatOf, toPlane } from '../../geometry/geo';
import type { LonLat, Point } from '../../geometry/geo';
import { lackedSkills, typesInUse } from '../../model/fleet';
import type { Job } from '../../model/job';
import { amountOf, limitOf, WEIGHT } from '../../model/loads';
import type { Project } from '../../model/project';
import { costsOf } from '../../model/vehicles';
import { ANY_TIME, longestPeriod, openPeriodsOf } from '../../model/windows';
import type { Period } from '../../model/windows';
import { breaksOf, shiftOf } from '../../model/work';
import { TURN_SECONDS } from '../../roads/routing/junctions';
import type { LoadMeasure, Problem, TaskDetails, VehicleType } from '../../solver/model/problem';
import { COST_PER_MONEY, COST_PER_SECOND, tariffOf } from '../network/assumptions';
import type { PlanningContext } from '../tasks/planning-context';
import { checkModeCount } from '../tasks/size-limits';
import { anyProfile, modesAcrossProfiles } from '../tasks/task';
import type { Task } from '../tasks/task';
import { matricesOf, roadSourceOf } from './matrices';
import type { Matrices } from './matrices';
import { pastTaskIdOf } from './past-task';
import { down, STEPS_PER_LOAD_UNIT, TICKS_PER_SECOND, up } from './solver-units';
import { withUrgencies } from './urgencies';
import type { ProblemParts, VehicleGroup } from './vehicle-groups';

/** About what a metre of straight line costs by road. It only scales GAPS's perturbations. */
const COST_PER_STRAIGHT_METRE = 2.5;
/** Beyond this, streets are searched as subproblems, which need no full matrix. */
const MOST_STREET_MODES_IN_MATRIX = 3000;
/** What a route pays for missing a deadline at all, besides twice the dearest vehicle's day. */
const LATE_PRICE = 100 * COST_PER_MONEY;
/** Being this late costs four times as much. */
const LATE_SCALE_S = 600;
/** A deadline weighs this many times as much as the next. */
const EARLIER_DEADLINE_FACTOR = 4;
const NO_MATRICES = { cost: new Int32Array(), time: new Int32Array(), metres: null };

/** Modes are numbered in the order of the tasks, and then of the sites. The solver's vehicle types are the groups. */
export function buildProblem(
  context: PlanningContext,
  parts: ProblemParts,
  onProgress: (fraction: number) => void = () => undefined,
): Problem {
  const { job, project, roads } = context;
  const modes = parts.tasks.flatMap(modesAcrossProfiles);
  const modeCount = modes.length + parts.sites.length;
  const needsMatrices = typesInUse(project).some(
    (type) => type.endsAtLastStop || type.maxDistanceM !== null,
  );
  if (job.streets && modeCount > MOST_STREET_MODES_IN_MATRIX && !needsMatrices)
    return {
      ...problemWith(context, parts, NO_MATRICES),
      source: roadSourceOf(context, modes, parts.sites),
    };
  checkModeCount(Math.ceil(modeCount * Math.sqrt(roads.travels.length)));
  return problemWith(context, parts, matricesOf(context, modes, parts.sites, onProgress));
}

/** For travel that has been worked out already. */
export function problemWith(
  context: PlanningContext,
  { tasks, groups, sites }: ProblemParts,
  matrices: Matrices,
): Problem {
  const { job, project, roads, hours } = context;
  const taskModes = tasks.map(modesAcrossProfiles);
  const modes = [
    ...taskModes.flatMap((own, task) =>
      own.map((byProfile) => ({
        at: anyProfile(byProfile).at,
        serviceS: Math.max(...byProfile.map((mode) => mode?.serviceS ?? 0)),
        window: windowOf(context, tasks[task]),
        metres: tasks[task].metres ?? 0,
      })),
    ),
    ...sites.map(({ depot, reloadS }) => ({
      at: lonLatOf(depot ?? project.depots[0]),
      serviceS: reloadS ?? 0,
      metres: 0,
      window:
        depot && reloadS !== null
          ? longestPeriod(openPeriodsOf(depot.hours, hours), hours)
          : ANY_TIME,
    })),
  ];
  const modeCount = modes.length;
  const firstMode = new Int32Array(tasks.length + 1);
  taskModes.forEach((own, task) => (firstMode[task + 1] = firstMode[task] + own.length));
  const measures = limitingMeasures(project, tasks, groups);
  const vehicleTypes = groups.map((group) =>
    vehicleTypeOf(context, group, modeCount - sites.length, measures, tasks),
  );
  const barred = tasks.flatMap((task) =>
    groups.map(({ vehicles: [{ id, type, typeIndex }] }) =>
      Number(
        (task.vehicleId ?? id) !== id ||
          task.modes[roads.profileOfType[typeIndex]].length === 0 ||
          lackedSkills(type, task.skills).length > 0,
      ),
    ),
  );
  // A profile that only vehicles off the road would use must not be left at the end of the matrices.
  const usedLength =
    (1 + Math.max(...vehicleTypes.map(({ profile = 0 }) => profile))) * modeCount ** 2;
  const used = (matrix: Int32Array): Int32Array =>
    matrix.length > usedLength ? matrix.slice(0, usedLength) : matrix;
  return {
    taskCount: tasks.length,
    modeCount,
    firstMode,
    vehicleTypes,
    loads: measures.map((measure) => loadMeasureOf(job, tasks, measure)),
    serviceCost: Int32Array.from(tasks, (task) => Math.ceil(task.serviceCost)),
    ...detailsOf(context, tasks),
    ...withUrgencies(
      tasks,
      deadlinesOf(tasks, vehicleTypes),
      hours,
      sumBy(vehicleTypes, ({ count }) => count),
    ),
    cost: used(matrices.cost),
    ...(job.streets && { isArcRouting: true, balancesTightly: true }),
    ...(job.search.finishesAtLastTask && { finishesAtLastTask: true }),
    symmetric: roads.map === null && sites.length === 1,
    ...(barred.includes(1) && { barred: Uint8Array.from(barred) }),
    ...(matrices.metres && {
      distance: {
        travel: used(matrices.metres),
        service: Int32Array.from(modes, ({ metres }) => up(metres)),
      },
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

/** The one that suits its deadline, unless no vehicle could keep to that. */
function windowOf(context: PlanningContext, task: Task): Period {
  const { window } = task.deadline ?? task;
  const isOutOfReach =
    window.endS < task.window.endS && context.screening.whyImpossible({ ...task, window });
  return isOutOfReach ? task.window : window;
}

function deadlinesOf(tasks: Task[], types: VehicleType[]): Pick<Problem, 'deadline' | 'deadlines'> {
  const times = distinct(tasks.flatMap(({ deadline }) => deadline?.dueS ?? [])).sort(
    (a, b) => a - b,
  );
  if (times.length === 0) return {};
  const price = LATE_PRICE + 2 * largest(types.map(({ fixedCost }) => fixedCost));
  return {
    deadline: Int32Array.from(tasks, ({ deadline }) =>
      deadline ? times.indexOf(deadline.dueS) + 1 : 0,
    ),
    deadlines: times.map((dueS, at) => ({
      time: down(dueS * TICKS_PER_SECOND),
      price: price * EARLIER_DEADLINE_FACTOR ** (times.length - 1 - at),
      scale: LATE_SCALE_S * TICKS_PER_SECOND,
    })),
  };
}

/** Weight, and each other measure that some task has and some vehicle limits. The search pays for each. */
function limitingMeasures({ measures }: Project, tasks: Task[], groups: VehicleGroup[]): number[] {
  return [...measures.keys()].filter(
    (measure) =>
      measure === WEIGHT ||
      (groups.some(({ vehicles }) => limitOf(vehicles[0].type.capacity, measure) < Infinity) &&
        tasks.some(({ load }) => amountOf(load, measure) > 0)),
  );
}

function loadMeasureOf(job: Job, tasks: Task[], measure: number): LoadMeasure {
  // Even a street with no known properties has to be followed by a tip.
  const least = Number(job.usesTips && measure === WEIGHT);
  const amounts = (isCollection: boolean): Int32Array =>
    Int32Array.from(tasks, (task) =>
      task.isCollection === isCollection
        ? Math.max(up(amountOf(task.load, measure) * STEPS_PER_LOAD_UNIT), least)
        : 0,
    );
  const collected = amounts(true);
  return { delivered: amounts(false), ...(collected.some(Boolean) && { collected }) };
}

/** Only the columns that some task uses, so that the search pays for no other rule. */
function detailsOf({ job, project }: PlanningContext, tasks: Task[]): TaskDetails {
  const lowest = tasks.reduce((least, task) => Math.min(least, task.priority), Infinity);
  const collectsLast = job.orders?.collectsLast(project) ?? false;
  const columns: Record<string, (task: Task) => number> = {
    release: (task) => up(task.readyS * TICKS_PER_SECOND),
    priority: (task) => task.priority - lowest,
    stage: (task) => task.stage ?? Number(collectsLast && (task.hasCollected ?? task.isCollection)),
    firstTrip: (task) => Number(task.vehicleId !== undefined),
  };
  const details: TaskDetails = Object.fromEntries(
    Object.entries(columns)
      .filter(([, valueOf]) => tasks.some((task) => valueOf(task) > 0))
      .map(([name, valueOf]) => [name, Int32Array.from(tasks, valueOf)]),
  );
  if (distinct(tasks.map(({ kind }) => kind)).length > 1)
    details.kind = Int32Array.from(tasks, ({ kind = 0 }) => kind);
  if (tasks.some(({ stage }) => stage !== undefined))
    details.stage ??= new Int32Array(tasks.length);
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
  { job, roads, progress }: PlanningContext,
  group: VehicleGroup,
  firstSite: number,
  measures: number[],
  tasks: Task[],
): VehicleType {
  const [{ id, type, typeIndex }] = group.vehicles;
  const started = progress.started.get(id);
  const past = started && tasks.find(({ ids }) => ids[0] === pastTaskIdOf(id));
  const soonestS = started?.departS ?? Math.max(shiftOf(type).startS, progress.nowS);
  // The solver knows one break. The timetable places any others, and the audit checks them all.
  const rest = breaksOf(type).at(past?.breakCount ?? 0);
  return {
    count: group.vehicles.length,
    profile: roads.profileOfType[typeIndex],
    startMode: firstSite + group.start,
    endMode: firstSite + group.end,
    capacities: measures.map((measure) =>
      down(limitOf(type.capacity, measure) * STEPS_PER_LOAD_UNIT),
    ),
    shiftStart: up(soonestS * TICKS_PER_SECOND),
    shiftEnd: down(shiftOf(type).endS * TICKS_PER_SECOND),
    maxDuration: down((type.maxDurationS ?? Infinity) * TICKS_PER_SECOND),
    fixedCost: Math.round(costsOf(type).costPerDay * COST_PER_MONEY),
    waitingCost: tariffOf(job, type).costPerSecond / TICKS_PER_SECOND,
    ...(type.maxDistanceM !== null && { maxDistance: down(type.maxDistanceM) }),
    ...(group.reloads.length > 0 && {
      renewalModes: group.reloads.map((site) => firstSite + site),
    }),
    ...(job.usesTips && { endsEmpty: true }),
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
