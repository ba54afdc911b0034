import { distinct, sumBy } from '../../base/collections';
import { Memo } from '../../base/memo';
import { formatMoney } from '../../base/units';
import { vehicleIdOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import { MAX_VEHICLES } from '../../model/fleet-schema';
import type { Plan } from '../../model/plan';
import { RoutePricer } from '../../solver/evaluation/route-pricer';
import { draftOf } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import type { PlanningContext } from '../tasks/planning-context';
import { fleetShortfall } from '../tasks/refusals';
import type { Cause } from '../tasks/refusals';
import type { Task } from '../tasks/task';
import { LegCache } from './leg-cache';
import { LIFTABLE_RULES } from './liftable-rules';
import type { LiftableRule } from './liftable-rules';
import { worthTrying } from './placer';
import { routeProblem } from './route-problem';
import type { RouteProblem } from './route-problem';

/** Of work that no route has, until its reason has been found. It stands where there is too much to look into. */
export const NO_PLACE: Cause = { reason: 'fleet', message: 'It is not on any route.' };

/** Tasks that are looked into, times the visits that each is tried beside. It takes about a second. */
const MOST_TRIALS = 150_000;
const FEWEST_TASKS = 10;

/** Says whether tasks fit on one vehicle's route, with some rules lifted. */
class RouteTrial {
  private readonly pricers = new Memo<RoutePricer>(2 ** LIFTABLE_RULES.length);

  /** `numbers` has each task that this vehicle can get to, by its place among those of the problem. */
  constructor(
    readonly vehicle: FleetVehicle,
    private readonly posed: RouteProblem,
    private readonly numbers: Map<Task, number>,
  ) {}

  fits(task: Task, lifted: LiftableRule[], ignoresLocks: boolean): boolean {
    const { problem, route, firstAdded, firstIndex, firstUnfixedIndex } = this.posed;
    const number = this.numbers.get(task);
    const from = ignoresLocks ? firstUnfixedIndex : firstIndex;
    if (number === undefined || from === Infinity) return false;
    const pricer = this.pricers.of(
      lifted.map(({ reason }) => reason),
      () =>
        new RoutePricer(
          lifted.reduce((own, rule) => rule.lifted(own, firstAdded), problem),
          0,
          route,
        ),
    );
    return pricer.insertions(firstAdded + number, from).some(({ addedExcess }) => addedExcess <= 0);
  }
}

/** The plan with the true reason for each piece of work that no route has, found by lifting one rule at a time. */
export function withReasons(
  router: DraftRouter,
  plan: Plan,
  locks = router.context.project.locks,
): Plan {
  const { context } = router;
  const open = plan.unserved.flatMap(({ id, message }) =>
    message === NO_PLACE.message ? (context.taskOf.get(id) ?? []) : [],
  );
  if (open.length === 0) return plan;
  const draft = draftOf(plan, context.project);
  const visitCount = sumBy(draft.values(), ({ length }) => length);
  const tasks = open.slice(
    0,
    Math.max(Math.floor(MOST_TRIALS / (visitCount + LIFTABLE_RULES.length * 20)), FEWEST_TASKS),
  );

  const vehicles = worthTrying(context, draft);
  const spares = distinct(vehicles.map(({ type }) => type)).map((type) =>
    context.vehicle(vehicleIdOf(type.id, MAX_VEHICLES + 1)),
  );
  const legCache = new LegCache(
    router,
    tasks.map(({ ids }) => ids[0]),
    draft,
    vehicles,
    false,
  );
  const trialOn = (vehicle: FleetVehicle): RouteTrial => {
    const own = tasks.filter(
      ({ ids }) => router.modesOf(vehicle, { id: ids[0], side: null }).length > 0,
    );
    const posed = routeProblem(router, vehicle, draft.get(vehicle.id) ?? [], own, legCache, locks);
    return new RouteTrial(vehicle, posed, new Map(own.map((task, at) => [task, at])));
  };
  const [onRoutes, onSpares] = [vehicles, spares].map((own) => own.map(trialOn));
  const pins = new Map(
    locks.pins.flatMap(({ orderId, vehicleId }) =>
      context.workOf([orderId]).map((id) => [id, vehicleId]),
    ),
  );
  const shortfall = fleetShortfall(
    context.job,
    context.project,
    context.work.tasks.filter((task) => !context.screening.whyImpossible(task)),
  );
  const causes = new Map(
    tasks.map((task) => {
      const keptOn = onRoutes.filter(
        ({ vehicle }) => vehicle.id === (task.vehicleId ?? pins.get(task.ids[0])),
      );
      const trials =
        keptOn.length > 0 ? { onRoutes: keptOn, onSpares: [] } : { onRoutes, onSpares };
      return [task.ids[0], causeOf(task, trials, context, shortfall)];
    }),
  );
  return { ...plan, unserved: plan.unserved.map((item) => ({ ...item, ...causes.get(item.id) })) };
}

function causeOf(
  task: Task,
  { onRoutes, onSpares }: Record<'onRoutes' | 'onSpares', RouteTrial[]>,
  { project }: PlanningContext,
  shortfall: string | null,
): Cause {
  const fits = (
    trials: RouteTrial[],
    lifted: LiftableRule[],
    ignoresLocks = false,
  ): RouteTrial | undefined => trials.find((trial) => trial.fits(task, lifted, ignoresLocks));
  const fleet = (message: string): Cause => ({ reason: 'fleet', message });

  const asItIs = fits(onRoutes, []);
  if (asItIs && task.worth !== null)
    return fleet(
      `It is optional, and worth ${formatMoney(task.worth, project.settings.currency)}. ${asItIs.vehicle.name} could take it.`,
    );
  if (asItIs)
    return fleet(
      `It is not on any route, though ${asItIs.vehicle.name} could take it as things stand.`,
    );
  const locked = fits(onRoutes, [], true);
  if (locked) return fleet(`Only ${locked.vehicle.name} could take it, where its route is locked.`);

  const where =
    onSpares.length === 0 && onRoutes.length === 1
      ? `It must go on ${onRoutes[0].vehicle.name}. `
      : '';
  const binding = LIFTABLE_RULES.find((rule) => fits(onRoutes, [rule]));
  if (fits(onSpares, []) && !binding?.isNamed) {
    const why = binding?.reason === 'capacity' && shortfall ? shortfall : binding?.onRoutes;
    return fleet(
      `${why ?? 'No vehicle that is free to take it has both the room and the time.'} Add a vehicle.`,
    );
  }
  if (binding) {
    const isAlone = onSpares.length > 0 && !fits(onSpares, []);
    return {
      reason: binding.reason,
      message: where + (isAlone ? binding.alone : binding.onRoutes),
    };
  }

  // No one rule is to blame, so each is put back in turn to see which it cannot do without.
  const trials = [...onRoutes, ...onSpares];
  if (!fits(trials, LIFTABLE_RULES))
    return fleet(`${where}No vehicle that is still working can take it.`);
  const needed = LIFTABLE_RULES.reduce((lifted, rule) => {
    const fewer = lifted.filter((other) => other !== rule);
    return fits(trials, fewer) ? fewer : lifted;
  }, LIFTABLE_RULES);
  const messages = needed.map((rule) => (onSpares.length > 0 ? rule.alone : rule.onRoutes));
  return { reason: needed[0].reason, message: where + messages.join(' ') };
}
