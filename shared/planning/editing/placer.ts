import { availableVehicles, lackedSkills, reloadDepotsOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Order, ProjectVehicleType } from '../../model/project';
import { TOLERANCE } from '../audit/route-rules';
import { isOrder } from '../problem/draft';
import type { Draft, DraftStop } from '../problem/draft';
import type { DraftRouter } from '../problem/draft-router';
import { lockedCountOf } from '../problem/locked-work';
import { estimator, HARM_OF_A_FAULT } from './estimate';
import type { Entry } from './estimate';
import { LegCache } from './leg-cache';

/** Where an order could go, with a quick estimate of the result. The audit has the last word. */
export interface Place {
  vehicle: FleetVehicle;
  /** The route with the order in it. */
  stops: DraftStop[];
  index: number;
  addedCost: number;
  /** How much further over its limits the route would be. Zero if no further. */
  harm: number;
  /** When the order would be served, and when the route would end. */
  startS: number;
  endS: number;
}

/** Lets a search for remedies ask what would fit if an order or a vehicle were different. */
export interface Supposing {
  order?: Partial<Order>;
  type?: (type: ProjectVehicleType) => Partial<ProjectVehicleType>;
}

/** Finds the places for one order among routes that otherwise stay as they are. */
export class Placer {
  /** `book` has the order's legs, where several orders share the finding of them. */
  constructor(
    private readonly router: DraftRouter,
    private readonly id: string,
    private book?: LegCache,
  ) {}

  /** Best first: those that do no harm, by cost. `firstIndexOf` says how much of each route is settled. */
  places(
    draft: Draft,
    supposing: Supposing = {},
    vehicles = this.worthTrying(draft),
    firstIndexOf = (vehicleId: string): number =>
      lockedCountOf(this.router.site.project, vehicleId),
  ): Place[] {
    const book = (this.book ??= new LegCache(this.router, [this.id], draft, vehicles));
    return vehicles
      .flatMap((vehicle) =>
        this.placesOn(
          vehicle,
          draft.get(vehicle.id) ?? [],
          firstIndexOf(vehicle.id),
          supposing,
          book,
        ),
      )
      .sort(bestFirst);
  }

  /** Those with a route and one idle vehicle of each type, or only the one that the order is kept on. */
  worthTrying(draft: Draft): FleetVehicle[] {
    const { project } = this.router.site;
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
    stops: DraftStop[],
    firstIndex: number,
    supposing: Supposing,
    book: LegCache,
  ): Place[] {
    const { router, id } = this;
    const { project, auditor } = router.site;
    const order = auditor.inputs.orders.get(id);
    const sides = router.modesOf(vehicle, { id, side: null });
    if (!order || firstIndex === Infinity) return [];
    const supposed = { ...order, ...supposing.order };
    const type = { ...vehicle.type, ...supposing.type?.(vehicle.type) };
    const modes = stops.length > 0 ? router.chosenModes(vehicle, stops) : [];
    const settled = stops.map((stop, at) => ({
      stop: {
        ...stop,
        side: isOrder(stop) ? router.modesOf(vehicle, stop).indexOf(modes[at]) : null,
      },
      mode: modes[at],
      order: auditor.inputs.orders.get(stop.id) ?? null,
    }));
    const estimate = estimator(router.site, { ...vehicle, type }, book);
    const before = stops.length > 0 ? estimate(settled) : { cost: 0, harm: 0 };
    const lacksSkill = lackedSkills(type, supposed.skills).length > 0;

    /** From the better side of the road, after any reload in `lead`. */
    const placeAt = (index: number, lead: Entry[]): Place[] =>
      sides
        .map((mode, side): Place => {
          const entries = settled.toSpliced(index, 0, ...lead, {
            stop: { id, side },
            mode,
            order: supposed,
          });
          const { cost, harm, times } = estimate(entries);
          const added = harm - before.harm + (lacksSkill ? HARM_OF_A_FAULT : 0);
          return {
            vehicle,
            stops: entries.map(({ stop }) => stop),
            index: index + lead.length,
            addedCost: cost - before.cost,
            harm: added > TOLERANCE ? added : 0,
            startS: times.slots[index + lead.length].startS,
            endS: times.endS,
          };
        })
        .sort(bestFirst)
        .slice(0, 1);
    const places: Place[] = [];
    for (let index = Math.min(firstIndex, stops.length); index <= stops.length; index++)
      places.push(...placeAt(index, []));
    // It may also go on a trip of its own, after the rest.
    for (const depot of stops.length > 0 ? reloadDepotsOf(vehicle.type, project) : []) {
      const stop = { id: `reload/${id}`, side: null, depotId: depot.id };
      places.push(
        ...placeAt(stops.length, [
          { stop, mode: router.site.reloadMode(vehicle, depot.id), order: null },
        ]),
      );
    }
    return places;
  }
}

function bestFirst(a: Place, b: Place): number {
  return a.harm - b.harm || a.addedCost - b.addedCost;
}
