import { leastBy } from '../../base/collections';
import { Memo } from '../../base/memo';
import { quoted, UserError } from '../../base/user-error';
import { endOf, reloadDepotsOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { AuditedRoute } from '../audit/audit-route';
import { isOrder, withRoute } from './draft';
import type { Draft, DraftStop } from './draft';
import type { PlanningContext } from './planning-context';
import type { Ends, Mode, Task } from './task';

const KEPT_ROUTES = 1000;

/** The cheapest way through a route's first stops that ends with `last`. */
interface Path {
  cost: number;
  last: Ends;
  modes: Mode[];
}

/** Puts a draft's routes on the roads, and has them audited. */
export class DraftRouter {
  readonly taskOf: Map<string, Task>;
  private readonly routes = new Memo<AuditedRoute>(KEPT_ROUTES);

  constructor(readonly site: PlanningContext) {
    this.taskOf = new Map(site.work.tasks.map((task) => [task.ids[0], task]));
  }

  /** None where the vehicle cannot get there, or may not reload there. */
  modesOf(vehicle: FleetVehicle, { id, depotId }: DraftStop): Mode[] {
    const { site } = this;
    if (depotId === undefined)
      return this.taskOf.get(id)?.modes[site.roads.profileOfType[vehicle.typeIndex]] ?? [];
    const mayReload = reloadDepotsOf(vehicle.type, site.project).some(
      (depot) => depot.id === depotId,
    );
    return mayReload ? [site.reloadMode(vehicle, depotId)] : [];
  }

  /** Without whatever can no longer be driven to, now that the project has changed. */
  drivable(draft: Draft): Draft {
    let result = draft;
    for (const [vehicleId, stops] of draft) {
      const vehicle = this.site.vehicle(vehicleId);
      const kept = stops.filter(
        (stop) => vehicle.type.count > 0 && this.modesOf(vehicle, stop).length > 0,
      );
      if (kept.length < stops.length) result = withRoute(result, vehicleId, kept);
    }
    return result;
  }

  audited(vehicleId: string, stops: DraftStop[]): AuditedRoute {
    return this.routes.of([vehicleId, stops], () => {
      const vehicle = this.site.vehicle(vehicleId);
      return this.site.auditor.route(this.site.join(vehicle, this.chosenModes(vehicle, stops)));
    });
  }

  /** The cheapest side for each stop that has none yet, by dynamic programming along the route. A round always ends with a tip. */
  chosenModes(vehicle: FleetVehicle, stops: DraftStop[]): Mode[] {
    const { project, roads } = this.site;
    const travel = roads.travelOf(vehicle.typeIndex);
    const cheapest = (paths: Path[], to: Ends | null): Path =>
      leastBy(
        paths.map((path) => ({
          ...path,
          cost: path.cost + (to ? travel.leg(path.last, to).cost : 0),
        })),
        ({ cost }) => cost,
      );

    const start = roads.depotEnds(vehicle.typeIndex, startOf(vehicle.type, project));
    let paths: Path[] = [{ cost: 0, last: start, modes: [] }];
    const extend = (choices: Mode[]): void => {
      paths = choices.map((mode) => {
        const { cost, modes } = cheapest(paths, mode);
        return { cost, last: mode, modes: [...modes, mode] };
      });
    };
    for (const stop of stops) {
      this.checkCanServe(vehicle, stop);
      const all = this.modesOf(vehicle, stop);
      extend(stop.side !== null && stop.side < all.length ? [all[stop.side]] : all);
    }
    const last = stops.at(-1);
    if (project.job === 'refuse' && last && isOrder(last))
      extend(
        reloadDepotsOf(vehicle.type, project).map(({ id }) => this.site.reloadMode(vehicle, id)),
      );
    const end = endOf(vehicle.type, project);
    return cheapest(paths, end && roads.depotEnds(vehicle.typeIndex, end)).modes;
  }

  checkCanServe(vehicle: FleetVehicle, stop: DraftStop): void {
    if (this.modesOf(vehicle, stop).length === 0) throw new UserError(this.whyNot(vehicle, stop));
  }

  private whyNot({ name }: FleetVehicle, stop: DraftStop): string {
    if (!isOrder(stop)) return `${name} does not reload.`;
    const { orders, passes } = this.site.auditor.inputs;
    const ref = quoted(orders.get(stop.id)?.ref ?? passes.get(stop.id)?.street.name ?? '');
    return this.taskOf.has(stop.id)
      ? `${name} is too large to get to ${ref}.`
      : `${ref} has no position on the roads.`;
  }
}
