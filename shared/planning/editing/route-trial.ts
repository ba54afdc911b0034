import { Memo } from '../../base/memo';
import type { Locks } from '../../model/day-schema';
import type { FleetVehicle } from '../../model/fleet';
import { RoutePricer } from '../../solver/evaluation/route-pricer';
import type { Draft } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import type { Task } from '../tasks/task';
import type { LegCache } from './leg-cache';
import { LIFTABLE_RULES } from './liftable-rules';
import type { LiftableRule } from './liftable-rules';
import { routeProblem } from './route-problem';
import type { RouteProblem } from './route-problem';

/** Says whether tasks fit on one vehicle's route, with some rules lifted. */
export class RouteTrial {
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
    const mayCarry = (task.vehicleId ?? this.vehicle.id) === this.vehicle.id;
    if (number === undefined || from === Infinity || !mayCarry) return false;
    const pricer = this.pricers.of(
      lifted.map(({ reason }) => reason),
      () =>
        new RoutePricer(
          lifted.reduce((own, rule) => rule.lifted(own, firstAdded), problem),
          0,
          route,
        ),
    );
    return this.posed.insertions(pricer, number, from).some(({ addedExcess }) => addedExcess === 0);
  }
}

export function trialOn(
  router: DraftRouter,
  vehicle: FleetVehicle,
  { draft, locks }: { draft: Draft; locks: Locks },
  tasks: Task[],
  legCache: LegCache,
): RouteTrial {
  const own = tasks.filter(
    ({ ids }) => router.modesOf(vehicle, { id: ids[0], side: null }).length > 0,
  );
  const posed = routeProblem(router, vehicle, draft.get(vehicle.id) ?? [], own, legCache, locks);
  return new RouteTrial(vehicle, posed, new Map(own.map((task, at) => [task, at])));
}
