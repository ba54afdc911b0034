import { sumBy } from '../../base/collections';
import { formatMoney } from '../../base/units';
import { NO_LOCKS } from '../../model/defaults';
import { availableVehicles, typesInUse, vehicleIdOf, vehicleWithId } from '../../model/fleet';
import { MAX_VEHICLES } from '../../model/fleet-schema';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';
import { settledCountOf } from '../problem/locked-work';
import { draftOf } from '../routes/draft';
import type { Draft } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import type { PlanningContext } from '../tasks/planning-context';
import { fleetShortfall } from '../tasks/refusals';
import type { Cause } from '../tasks/refusals';
import type { Task } from '../tasks/task';
import { LegCache } from './leg-cache';
import { LIFTABLE_RULES } from './liftable-rules';
import type { LiftableRule } from './liftable-rules';
import { worthTrying } from './placer';
import { trialOn } from './route-trial';
import type { RouteTrial } from './route-trial';

/** Of work that no route has, until its reason has been found. It stands where there is too much to look into. */
export const NO_PLACE: Cause = { reason: 'fleet', message: 'It is not on any route.' };

/** Tasks that are looked into, times the visits that each is tried beside. It takes about a second. */
const MOST_TRIALS = 150_000;
const FEWEST_TASKS = 10;
/** What looking into a task costs however short the routes are, in visits. */
const OVERHEAD = 100;

const NEEDS_VEHICLE: Cause = { reason: 'fleet', message: 'It would also need another vehicle.' };

/** Where a task may be tried. */
interface Trials {
  /** The routes that it may go on as things stand. */
  allowed: RouteTrial[];
  /** Every route, and a further vehicle of each type. */
  all: RouteTrial[];
  /** Those further vehicles, unless it is kept on one that is there. */
  spares: RouteTrial[];
}

/** The plan with the true reason for each piece of work that no route has, found by lifting one rule at a time. */
export function withReasons(
  router: DraftRouter,
  plan: Plan,
  locks = router.context.project.locks,
): Plan {
  const { context } = router;
  const { job, project, work, screening } = context;
  const draft = draftOf(plan, project);
  const vehicles = worthTrying(context, draft);
  const tasks = tasksToLookInto(context, plan, draft);
  if (tasks.length === 0) return plan;

  const legCache = new LegCache(
    router,
    tasks.map(({ ids }) => ids[0]),
    draft,
    vehicles,
    false,
  );
  const further = typesInUse(project).map((type) =>
    context.vehicle(vehicleIdOf(type.id, MAX_VEHICLES + 1)),
  );
  const [routes, spares] = [vehicles, further].map((own) =>
    own.map((vehicle) => trialOn(router, vehicle, { draft, locks }, tasks, legCache)),
  );
  const pins = new Map(
    locks.pins.flatMap(({ orderId, vehicleId }) =>
      context.workOf([orderId]).map((id) => [id, vehicleId]),
    ),
  );
  const shortfall = fleetShortfall(
    job,
    project,
    work.tasks.filter((task) => !screening.whyImpossible(task)),
  );
  const causeFor = (task: Task): Cause => {
    const [id] = task.ids;
    const keptOn = routes.filter(({ vehicle }) => vehicle.id === (task.vehicleId ?? pins.get(id)));
    const all = [...routes, ...spares];
    const trials =
      keptOn.length > 0 ? { allowed: keptOn, all, spares: [] } : { allowed: routes, all, spares };
    const given = context.taskOf.get(id) ?? task;
    const impossible = whyStranded(context, given) ?? screening.whyImpossible(given);
    return impossible
      ? withOtherObstacles(task, trials, impossible)
      : causeOf(task, trials, project, shortfall);
  };
  const causes = new Map(tasks.map((task) => [task.ids[0], causeFor(task)]));
  return { ...plan, unserved: plan.unserved.map((item) => ({ ...item, ...causes.get(item.id) })) };
}

/** Those with no reason yet come first. Goods on a vehicle that is out of use are tried as if sent again. */
function tasksToLookInto(context: PlanningContext, { unserved }: Plan, draft: Draft): Task[] {
  const visitCount = sumBy(draft.values(), ({ length }) => length);
  const most = Math.max(Math.floor(MOST_TRIALS / (visitCount + OVERHEAD)), FEWEST_TASKS);
  const working = new Set(availableVehicles(context.project).map(({ id }) => id));
  return unserved
    .filter(({ id, reason }) => context.taskOf.has(id) && reason !== 'unreachable')
    .sort((a, b) => Number(a.message !== NO_PLACE.message) - Number(b.message !== NO_PLACE.message))
    .slice(0, most)
    .flatMap(({ id }) => context.taskOf.get(id) ?? [])
    .map((task) =>
      task.vehicleId === undefined || (working.has(task.vehicleId) && !whyStranded(context, task))
        ? task
        : { ...task, vehicleId: undefined, readyS: context.progress.nowS + 1 },
    );
}

/** Null unless its goods are on a vehicle that has set off home, and cannot go out again. */
function whyStranded(context: PlanningContext, { vehicleId }: Task): Cause | null {
  const vehicle = vehicleId === undefined ? null : vehicleWithId(context.project, vehicleId);
  if (!vehicle?.isAvailable || settledCountOf(context, vehicle, NO_LOCKS) < Infinity) return null;
  return {
    reason: 'fleet',
    message: `Its goods are on ${vehicle.name}, which has made its last stop.`,
  };
}

function fitting(
  task: Task,
  trials: RouteTrial[],
  lifted: LiftableRule[],
  ignoresLocks = false,
): RouteTrial | undefined {
  return trials.find((trial) => trial.fits(task, lifted, ignoresLocks));
}

/** For a task that some vehicle could do, were that all. */
function causeOf(
  task: Task,
  trials: Trials,
  { settings }: Project,
  shortfall: string | null,
): Cause {
  const { allowed, spares } = trials;
  const fleet = (message: string): Cause => ({ reason: 'fleet', message });
  const free = fitting(task, allowed, [])?.vehicle.name;
  if (free && task.worth !== null)
    return fleet(
      `It is optional, and worth ${formatMoney(task.worth, settings.currency)}. ${free} could take it.`,
    );
  if (free) return fleet(`It is not on any route, though ${free} could take it as things stand.`);
  const locked = fitting(task, allowed, [], true);
  if (locked) return fleet(`Only ${locked.vehicle.name} could take it, where its route is locked.`);

  const binding = LIFTABLE_RULES.find((rule) => fitting(task, allowed, [rule]));
  const fitsAlone = fitting(task, spares, []) !== undefined;
  if (fitsAlone && !binding?.isNamed) {
    const why = binding?.reason === 'capacity' && shortfall ? shortfall : binding?.onRoutes;
    return fleet(
      `${why ?? 'No vehicle that is free to take it has both the room and the time.'} Add a vehicle.`,
    );
  }
  const where = spares.length === 0 ? `It must go on ${allowed[0].vehicle.name}. ` : '';
  // Where no one rule is to blame, the first of those that it cannot do without is named first.
  const rule = binding ?? obstaclesTo(task, trials, [])?.rules.at(0);
  if (!rule) return fleet(`${where}No vehicle that may take it is free to.`);
  const message = where + (spares.length > 0 && !fitsAlone ? rule.alone : rule.onRoutes);
  return withOtherObstacles(task, trials, { reason: rule.reason, message });
}

/** Adds whatever would still keep it out once the cause was lifted. */
function withOtherObstacles(task: Task, trials: Trials, cause: Cause): Cause {
  const given = LIFTABLE_RULES.filter(({ reason }) => reason === cause.reason);
  const { rules = [], needsVehicle = false } = obstaclesTo(task, trials, given) ?? {};
  const others: Cause[] = [
    ...rules.map(({ reason, alone, onRoutes }) => ({
      reason,
      message: needsVehicle ? alone : onRoutes,
    })),
    ...(needsVehicle && cause.reason !== 'fleet' ? [NEEDS_VEHICLE] : []),
  ];
  if (others.length === 0) return cause;
  return {
    reason: cause.reason,
    alsoReasons: others.map(({ reason }) => reason),
    message: [cause, ...others].map(({ message }) => message).join(' '),
  };
}

/** The fewest further rules that must be lifted, with another vehicle if that spares any. Null if nothing lets it in. */
function obstaclesTo(
  task: Task,
  { allowed, all }: Trials,
  given: LiftableRule[],
): { rules: LiftableRule[]; needsVehicle: boolean } | null {
  if (fitting(task, allowed, given)) return { rules: [], needsVehicle: false };
  const fitsSomewhere = (rules: LiftableRule[]): boolean =>
    fitting(task, all, [...given, ...rules], true) !== undefined;
  let rules = LIFTABLE_RULES.filter((rule) => !given.includes(rule));
  if (!fitsSomewhere(rules)) return null;
  for (const rule of rules) {
    const fewer = rules.filter((other) => other !== rule);
    if (fitsSomewhere(fewer)) rules = fewer;
  }
  return { rules, needsVehicle: !fitting(task, allowed, [...given, ...rules]) };
}
