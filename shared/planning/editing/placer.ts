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
import { TICKS_PER_SECOND } from '../problem/solver-units';
import { visitsOfSteps } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import type { DraftRouter } from '../routes/draft-router';
import { taskTermsOf } from '../tasks/order-tasks';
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

  /** Best first: those that break no rule, by cost. `firstIndexOf` says how much of each route is settled. */
  places(
    draft: Draft,
    supposing: Supposing = {},
    vehicles = this.worthTrying(draft),
    firstIndexOf = (vehicleId: string): number =>
      lockedCountOf(this.router.context.project, vehicleId),
  ): Place[] {
    const legCache = (this.legCache ??= new LegCache(this.router, [this.id], draft, vehicles));
    return vehicles
      .flatMap((vehicle) =>
        this.placesOn(
          vehicle,
          draft.get(vehicle.id) ?? [],
          firstIndexOf(vehicle.id),
          supposing,
          legCache,
        ),
      )
      .sort(bestFirst);
  }

  /** Those with a route and one idle vehicle of each type, or only the one that the order is kept on. */
  worthTrying(draft: Draft): FleetVehicle[] {
    const { project } = this.router.context;
    const all = availableVehicles(project);
    const pin = project.locks.pins.find(({ orderId }) => orderId === this.id);
    const pinned = all.filter(({ id }) => id === pin?.vehicleId);
    if (pinned.length > 0) return pinned;
    const idle = all.filter(({ id }) => !draft.has(id) && lockedCountOf(project, id) < Infinity);
    return all.filter(
      (vehicle) =>
        draft.has(vehicle.id) || vehicle === idle.find(({ type }) => type === vehicle.type),
    );
  }

  private placesOn(
    vehicle: FleetVehicle,
    visits: DraftVisit[],
    firstIndex: number,
    supposing: Supposing,
    legCache: LegCache,
  ): Place[] {
    const { router, id } = this;
    const { context } = router;
    const order = context.orders.get(id);
    const sides = router.modesOf(vehicle, { id, side: null });
    if (!order || sides.length === 0 || firstIndex === Infinity) return [];
    const supposed = { ...order, ...supposing.order };
    const type = { ...vehicle.type, ...supposing.type?.(vehicle.type) };
    const modes = visits.length > 0 ? router.chosenModes(vehicle, visits) : [];
    const settled = visitsOfSteps(modes.flatMap(({ steps }) => steps));

    // Straight after another order at its door it takes less time, so it has further modes for there.
    const doorMateAt = (index: number): Order | undefined => {
      const other = context.orders.get(settled[index - 1]?.id);
      return other && isSameDoor(other, order) ? other : undefined;
    };
    const mates = settled.flatMap((_, at) => doorMateAt(at + 1) ?? []);
    const serviceS = serviceSecondsOf(order, mates, context.project.settings);
    const own = [
      ...sides,
      ...(mates.length > 0 ? sides.map((side) => ({ ...side, serviceS })) : []),
    ];
    const added: Task = {
      ids: [id],
      modes: context.roads.travels.map(() => own),
      ...taskTermsOf(context.job, supposed, context.hours),
    };
    const posed = routeProblem(context, { ...vehicle, type }, modes, added, legCache);
    const pricer = new RoutePricer(posed.problem, 0, posed.route);
    const visitOf = (mode: number): DraftVisit => {
      const depotId = posed.depotIdOf(mode);
      if (depotId !== undefined) return { id: `reload/${id}`, side: null, depotId };
      return { id, side: (mode - posed.task) % sides.length };
    };
    const isRightMode = ({ index, modes: taken, taskIndex }: PricedInsertion): boolean => {
      const followsMate = taskIndex === index && doorMateAt(index) !== undefined;
      return taken[taskIndex - index] - posed.task >= sides.length === followsMate;
    };
    const placeOf = (insertion: PricedInsertion): Place => ({
      vehicle,
      addedCost: insertion.addedCost,
      addedExcess: Math.max(insertion.addedExcess, 0),
      visits: () => settled.toSpliced(insertion.index, 0, ...insertion.modes.map(visitOf)),
      times() {
        const { starts = [], end = 0 } = pricer.times(insertion) ?? {};
        return {
          startS: starts[insertion.taskIndex] / TICKS_PER_SECOND,
          endS: end / TICKS_PER_SECOND,
        };
      },
    });
    const insertions = pricer.insertions(posed.task, Math.min(firstIndex, visits.length));
    const byPlace = groupBy(insertions.filter(isRightMode), ({ index, modes: taken }) =>
      [index, ...taken.map((mode) => posed.depotIdOf(mode))].join(),
    );
    // Each from the better side of the road.
    return [...byPlace.values()].map((alike) => alike.map(placeOf).sort(bestFirst)[0]);
  }
}

function bestFirst(a: Place, b: Place): number {
  return a.addedExcess - b.addedExcess || a.addedCost - b.addedCost;
}
