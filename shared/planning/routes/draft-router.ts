import { leastBy } from '../../base/collections';
import { Memo } from '../../base/memo';
import { quoted, UserError } from '../../base/user-error';
import { lonLatOf } from '../../geometry/geo';
import { countOf, endOfRoute, reloadDepotsOf, reloadSecondsOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import { weightOf } from '../../model/loads';
import type { Plan, Refusal } from '../../model/plan';
import { turningWarnings } from '../audit/turning-warnings';
import { Auditor } from '../audit/audit';
import type { AuditedRoute } from '../audit/audit-route';
import { AT_ONCE } from '../network/itinerary';
import type { Step } from '../network/itinerary';
import type { Ends } from '../network/travel';
import type { PlanningContext } from '../tasks/planning-context';
import type { Mode } from '../tasks/task';
import { isWork, visitsOfSteps, withRoute } from './draft';
import type { Draft, DraftVisit } from './draft';
import { treatOnFirstPass } from './first-pass';
import { fixedVisitsOf, withFixedVisits } from './fixed-visits';
import { withRunOn } from './run-on';
import { bestTimetable } from './timetable';

const KEPT_ROUTES = 1000;
/** Working streets sooner can shorten the drive, which may then pass others sooner too. It soon settles. */
const MOST_REORDERINGS = 6;

/** The cheapest drive through a route's first visits that ends with `mode`. */
interface Path {
  cost: number;
  ends: Ends;
  mode?: Mode;
  before?: Path;
}

/** Puts lists of visits on the roads, and has them audited. The same list always gives the same route. */
export class DraftRouter {
  private readonly auditor: Auditor;
  private readonly routes = new Memo<AuditedRoute>(KEPT_ROUTES);

  constructor(readonly context: PlanningContext) {
    this.auditor = new Auditor(context.job, context.project, context.roads);
  }

  /** None where the vehicle cannot get there, or may not renew there. */
  modesOf(vehicle: FleetVehicle, { id, depotId }: DraftVisit): Mode[] {
    const { context } = this;
    if (depotId === undefined)
      return context.taskOf.get(id)?.modes[context.roads.profileOfType[vehicle.typeIndex]] ?? [];
    return this.renewalModes(vehicle, depotId);
  }

  /** With what has happened, and without whatever can no longer be driven to, now that the project has changed. */
  drivable(given: Draft): Draft {
    const draft = withFixedVisits(this.context, given);
    let result = draft;
    for (const [vehicleId, visits] of draft) {
      const vehicle = this.context.vehicle(vehicleId);
      const hasRoads = countOf(this.context.project, vehicle.type) > 0;
      const kept = visits.filter((visit) => hasRoads && this.modesOf(vehicle, visit).length > 0);
      if (kept.length < visits.length)
        result = withRoute(result, vehicleId, kept, this.fixedCount(vehicleId));
    }
    return result;
  }

  audited(vehicleId: string, visits: DraftVisit[]): AuditedRoute {
    return this.routes.of([vehicleId, visits], () => {
      const vehicle = this.context.vehicle(vehicleId);
      const itinerary = { ...AT_ONCE, vehicleId, steps: this.workedStepsOf(vehicle, visits) };
      const first = this.auditor.route(itinerary);
      const { drive } = first;
      const isSettled = drive.clock.waitedS === 0 && vehicle.type.breaks.length === 0;
      const { route, breaches } = isSettled
        ? first
        : this.auditor.route({ ...itinerary, ...bestTimetable(vehicle.type, drive) });
      return { route, breaches };
    });
  }

  /** The routes are put in the order of the fleet. */
  plan(routes: AuditedRoute[], unserved: Refusal[], warnings: string[] = []): Plan {
    const sorted = routes.toSorted((a, b) => (a.route.fleetIndex ?? 0) - (b.route.fleetIndex ?? 0));
    const { warnings: own, wordings } = this.context.work;
    const turning = turningWarnings(
      sorted.map(({ route }) => route),
      this.context.roads.profiles.map(({ graph }) => graph),
    );
    const plan = this.auditor.plan(sorted, unserved, [...own, ...turning, ...warnings]);
    return wordings ? { ...plan, wordings } : plan;
  }

  /** The same work, with each street served when it is first driven along, unless that breaks a rule. */
  withStreetsOnFirstPass(vehicleId: string, visits: DraftVisit[]): DraftVisit[] {
    const { roads, passes } = this.context;
    if (!roads.map || passes.size === 0) return visits;
    const vehicle = this.context.vehicle(vehicleId);
    const { graph } = roads.profiles[roads.profileOfType[vehicle.typeIndex]];
    const workIn = (own: DraftVisit[]): string => JSON.stringify(own.filter(isWork));
    let result = visits;
    for (let count = 0; count < MOST_REORDERINGS; count++) {
      const next = visitsOfSteps(treatOnFirstPass(graph, passes, this.stepsOf(vehicle, result)));
      if (workIn(next) === workIn(result)) break;
      result = next;
    }
    const breachCount = (own: DraftVisit[]): number => this.audited(vehicleId, own).breaches.length;
    return breachCount(result) === 0 || breachCount(result) <= breachCount(visits)
      ? result
      : visits;
  }

  /** The cheapest side for each visit that has none yet, by dynamic programming along the route. */
  chosenModes(vehicle: FleetVehicle, visits: DraftVisit[]): Mode[] {
    const { job, project, roads } = this.context;
    const travel = roads.travelOf(vehicle.typeIndex);
    const choices = visits.map((visit) => {
      this.checkCanServe(vehicle, visit);
      const all = this.modesOf(vehicle, visit);
      return visit.side !== null && visit.side < all.length ? [all[visit.side]] : all;
    });
    const last = visits.at(-1);
    if (job.usesTips && last && isWork(last)) choices.push(this.renewalModes(vehicle));

    let paths: Path[] = [
      { cost: 0, ends: roads.depotEnds(vehicle.typeIndex, startOf(vehicle.type, project)) },
    ];
    const cheapestTo = (ends: Ends | null): { before: Path; cost: number } =>
      leastBy(
        paths.map((before) => ({
          before,
          cost: before.cost + (ends ? travel.leg(before.ends, ends).cost : 0),
        })),
        ({ cost }) => cost,
      );
    for (const modes of choices) {
      // With nothing to choose between, the leg need not be found.
      const isForced = paths.length === 1 && modes.length === 1;
      paths = modes.map((mode) => ({ ...cheapestTo(isForced ? null : mode), ends: mode, mode }));
    }
    const end = endOfRoute(vehicle, project);
    const chosen: Mode[] = [];
    let path: Path | undefined = cheapestTo(end && roads.depotEnds(vehicle.typeIndex, end)).before;
    for (; path?.mode; path = path.before) chosen.push(path.mode);
    return chosen.reverse();
  }

  /** From the vehicle's start, through the visits, to its end. */
  stepsOf(vehicle: FleetVehicle, visits: DraftVisit[]): Step[] {
    const { project, roads } = this.context;
    const { type, typeIndex } = vehicle;
    const travel = roads.travelOf(typeIndex);
    const steps: Step[] = [];
    let at = roads.depotEnds(typeIndex, startOf(type, project));
    for (const mode of this.chosenModes(vehicle, visits)) {
      steps.push(...travel.leg(at, mode).steps, ...mode.steps);
      at = mode;
    }
    const end = endOfRoute(vehicle, project);
    return end ? [...steps, ...travel.leg(at, roads.depotEnds(typeIndex, end)).steps] : steps;
  }

  fixedCount(vehicleId: string): number {
    return this.context.progress.started.get(vehicleId)?.visits.length ?? 0;
  }

  checkCanServe(vehicle: FleetVehicle, visit: DraftVisit): void {
    if (this.modesOf(vehicle, visit).length === 0) throw new UserError(this.whyNot(vehicle, visit));
  }

  private workedStepsOf(vehicle: FleetVehicle, visits: DraftVisit[]): Step[] {
    const { job, project, passes } = this.context;
    const [steps, gapM] = [this.stepsOf(vehicle, visits), job.streets?.runOnM?.(project) ?? 0];
    return gapM > 0 ? withRunOn(steps, passes, gapM, weightOf(vehicle.type.capacity)) : steps;
  }

  /** At one depot, or at any. */
  private renewalModes({ id: vehicleId, type, typeIndex }: FleetVehicle, depotId?: string): Mode[] {
    const { job, project, roads, progress } = this.context;
    const serviceS = reloadSecondsOf(job, type);
    const site = progress.transferSites.find(({ id }) => id === depotId);
    if (site) {
      const ends = roads.travelOf(typeIndex).endsAt(lonLatOf(site));
      const sides = ends?.enter.length ? ends.enter.map((position) => [position]) : [[]];
      return (ends ? sides : []).map((kerb, side) => ({
        ...{ enter: kerb, leave: kerb, at: lonLatOf(site), serviceS },
        steps: [{ kind: 'renewal', depotId: site.id, side }],
      }));
    }
    const hasBeenThere = fixedVisitsOf(progress, vehicleId).some(
      (visit) => depotId && visit.depotId === depotId,
    );
    return (hasBeenThere ? project.depots : reloadDepotsOf(job, project, type))
      .filter(({ id }) => id === (depotId ?? id))
      .map((depot) => ({
        ...roads.depotEnds(typeIndex, depot),
        serviceS,
        steps: [{ kind: 'renewal', depotId: depot.id }],
      }));
  }

  private whyNot({ name }: FleetVehicle, visit: DraftVisit): string {
    if (!isWork(visit)) return `${name} does not reload.`;
    const { orders, passes, taskOf } = this.context;
    const ref = quoted(orders.get(visit.id)?.ref ?? passes.get(visit.id)?.street.name ?? '');
    return taskOf.has(visit.id)
      ? `${name} is too large to get to ${ref}.`
      : `${ref} has no position on the roads.`;
  }
}
