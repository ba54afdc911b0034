import { groupBy } from '../../base/collections';
import { availableVehicles } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { ProjectVehicleType } from '../../model/fleet-schema';
import { lockedCountOf } from '../../model/locks';
import type { Order } from '../../model/order-schema';
import type { Period } from '../../model/windows';
import { isSameDoor, serviceSecondsOf } from '../../model/work';
import { RoutePricer } from '../../solver/evaluation/route-pricer';
import type { PricedInsertion } from '../../solver/evaluation/route-pricer';
import { settledCountOf } from '../problem/locked-work';
import { TICKS_PER_SECOND } from '../problem/solver-units';
import type { Draft, DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import { taskTermsOf } from '../tasks/order-tasks';
import type { PlanningContext } from '../tasks/planning-context';
import type { Task } from '../tasks/task';
import { LegCache } from './leg-cache';
import { routeProblem } from './route-problem';

/** Where an order could go, as the solver prices it. The audit has the last word. */
export interface Place {
  vehicle: FleetVehicle;
  addedCost: number;
  /** How much further over its limits the route would be. Zero if no further. */
  addedExcess: number;
  /** The route with the order in it. */
  visits: () => DraftVisit[];
  /** When the order would be served, and when the route would end. */
  times: () => Period;
}

/** Lets a search for remedies ask what would fit if an order or a vehicle were different. */
export interface Supposing {
  order?: Partial<Order>;
  type?: (type: ProjectVehicleType) => Partial<ProjectVehicleType>;
}

/** Finds the places for one order among routes that otherwise stay as they are. */
export class Placer {
  /** `legCache` has the order's legs, where several orders share the finding of them. */
  constructor(
    private readonly router: DraftRouter,
    private readonly id: string,
    private legCache?: LegCache,
  ) {}

  /** Best first: those that break no rule, by cost. */
  places(
    draft: Draft,
    supposing: Supposing = {},
    vehicles = worthTrying(this.router.context, draft, this.id),
  ): Place[] {
    const legCache = (this.legCache ??= new LegCache(this.router, [this.id], draft, vehicles));
    return vehicles
      .flatMap((vehicle) =>
        this.placesOn(vehicle, draft.get(vehicle.id) ?? [], supposing, legCache),
      )
      .sort(bestFirst);
  }

  private placesOn(
    vehicle: FleetVehicle,
    visits: DraftVisit[],
    supposing: Supposing,
    legCache: LegCache,
  ): Place[] {
    const { router, id } = this;
    const { context } = router;
    const order = context.orders.get(id);
    const sides = router.modesOf(vehicle, { id, side: null });
    if (!order || sides.length === 0 || settledCountOf(context, vehicle) === Infinity) return [];
    const supposed = { ...order, ...supposing.order };
    const type = { ...vehicle.type, ...supposing.type?.(vehicle.type) };

    // Straight after another order at its door it takes less time, so it has further modes for there.
    const isMate = (other?: Order): boolean => other !== undefined && isSameDoor(other, order);
    const mates = visits.flatMap((visit) => context.orders.get(visit.id) ?? []).filter(isMate);
    const serviceS = serviceSecondsOf(order, mates, context.project.settings);
    const own = [
      ...sides,
      ...(mates.length > 0 ? sides.map((side) => ({ ...side, serviceS })) : []),
    ];
    const added: Task = {
      ids: [id],
      modes: context.roads.travels.map(() => own),
      ...taskTermsOf(context.job, supposed, context.hours, context.progress),
    };
    const posed = routeProblem(router, { ...vehicle, type }, visits, [added], legCache);
    const pricer = new RoutePricer(posed.problem, 0, posed.route);
    const visitOf = (mode: number): DraftVisit => {
      const depotId = posed.depotIdOf(mode);
      if (depotId !== undefined) return { id: `reload/${id}`, side: null, depotId };
      return { id, side: (mode - posed.firstAdded) % sides.length };
    };
    const isRightMode = ({ index, modes, taskIndex }: PricedInsertion): boolean => {
      const isShorter = modes[taskIndex - index] - posed.firstAdded >= sides.length;
      return isShorter === (taskIndex === index && isMate(posed.orderBefore(index)));
    };
    const placeOf = (insertion: PricedInsertion): Place => ({
      vehicle,
      addedCost: insertion.addedCost,
      addedExcess: insertion.addedExcess,
      visits: () => posed.visitsWith(insertion.index, insertion.modes.map(visitOf)),
      times() {
        const { starts = [], end = 0 } = pricer.times(insertion) ?? {};
        return {
          startS: starts[insertion.taskIndex] / TICKS_PER_SECOND,
          endS: end / TICKS_PER_SECOND,
        };
      },
    });
    const insertions = posed.insertions(pricer, 0, posed.firstIndex);
    const byPlace = groupBy(insertions.filter(isRightMode), ({ index, modes: taken }) =>
      [index, ...taken.map((mode) => posed.depotIdOf(mode))].join(),
    );
    // Each from the better side of the road.
    return [...byPlace.values()].map((alike) => alike.map(placeOf).sort(bestFirst)[0]);
  }
}

/** Those with a route and one idle vehicle of each type, or only the one that has the order's goods or is to keep it. */
export function worthTrying(
  { project, progress }: PlanningContext,
  draft: Draft,
  id?: string,
): FleetVehicle[] {
  const all = availableVehicles(project);
  const carrier = progress.carriers.get(id ?? '');
  if (carrier !== undefined) return all.filter((vehicle) => vehicle.id === carrier);
  const pin = project.locks.pins.find(({ orderId }) => orderId === id);
  const pinned = all.filter((vehicle) => vehicle.id === pin?.vehicleId);
  if (pinned.length > 0) return pinned;
  const idle = all.filter(
    (vehicle) => !draft.has(vehicle.id) && lockedCountOf(project, vehicle.id) < Infinity,
  );
  return all.filter(
    (vehicle) =>
      draft.has(vehicle.id) || vehicle === idle.find(({ type }) => type === vehicle.type),
  );
}

function bestFirst(a: Place, b: Place): number {
  return a.addedExcess - b.addedExcess || a.addedCost - b.addedCost;
}
