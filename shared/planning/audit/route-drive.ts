import { distanceM, latLonOf, lonLatOf } from '../../geometry/geo';
import type { LatLon, LonLat } from '../../geometry/geo';
import { endOfRoute, reloadDepotsOf, reloadSecondsOf, startOf } from '../../model/fleet';
import type { FleetVehicle } from '../../model/fleet';
import type { Depot } from '../../model/fleet-schema';
import { amountOf, sumOfLoads } from '../../model/loads';
import type { Load } from '../../model/loads';
import type { Order } from '../../model/order-schema';
import type { Breach, Visit } from '../../model/plan';
import { isTransferSite } from '../../model/progress';
import type { FixedVisit } from '../../model/progress-schema';
import { openPeriodsOf } from '../../model/windows';
import {
  breaksOf,
  isSameDoor,
  servicePeriodsOf,
  serviceSecondsOf,
  shiftOf,
} from '../../model/work';
import { segmentOf } from '../../roads/road-map';
import type { RoadGraph } from '../../roads/routing/road-graph';
import type { Span } from '../../roads/routing/router';
import { MAX_SNAP_M } from '../../roads/routing/snapper';
import { isDoneStanding } from '../../streets/closes';
import { runOnKg, spanOf } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { startPeriodsOf } from '../../streets/street-times';
import { breaksAt } from '../network/itinerary';
import type { Itinerary, Step } from '../network/itinerary';
import type { AuditInputs } from './audit-inputs';
import { breakIdOf, breakVisit, orderVisit, renewalVisit, streetVisit } from './plan-visits';
import { RoadFollower } from './road-follower';
import { RouteClock, TOLERANCE } from './route-clock';
import type { VisitTerms, VisitTimes } from './route-clock';
import { tripsOf } from './trips';
import type { Trip } from './trips';

/** Its message continues a sentence that starts with the vehicle's name. */
export type RouteBreach = Omit<Breach, 'route'>;

/** An order, a pass or a renewal, as it was made. */
export interface DrivenVisit {
  order?: Order;
  pass?: Pass;
  depot?: Depot;
  terms: VisitTerms;
  times: VisitTimes;
  /** Its record, if it has already happened. */
  fixed?: FixedVisit;
  /** From the visit before. */
  driveS: number;
  /** The vehicle may not drive on before this, because its next trip's goods are not ready. */
  holdUntilS: number;
}

/** Drives one route from its departure to its end, by the clock, and notes what happens. */
export class RouteDrive {
  readonly clock: RouteClock;
  readonly road: RoadFollower;
  readonly driven: DrivenVisit[] = [];
  /** As a plan lists them, with the breaks. */
  readonly visits: Visit[] = [];
  /** By the vehicle's breaks. Null where one was not taken. */
  readonly breaks: (VisitTimes | null)[];
  readonly faults: RouteBreach[] = [];
  /** From the last visit. */
  readonly homeS: number;
  peakLoad: number[] = [];
  private onBoard: number[] = [];
  /** Those still to come. */
  private readonly trips: Trip[];
  private readonly fixedVisits: FixedVisit[];
  /** Since the last depot. */
  private collected: number[] = [];
  /** The orders served so far at the present stop. */
  private atDoor: Order[] = [];
  private stopCount = 0;
  private leftAtS: number;

  constructor(
    private readonly inputs: AuditInputs,
    private readonly graph: RoadGraph | null,
    private readonly vehicle: FleetVehicle,
    private readonly itinerary: Itinerary,
  ) {
    const { type } = vehicle;
    const started = inputs.progress.started.get(vehicle.id);
    [this.trips, this.breaks] = [tripsOf(inputs, itinerary), type.breaks.map(() => null)];
    this.fixedVisits = [...(started?.visits ?? [])];
    this.leftAtS = started?.departS ?? Math.max(itinerary.departS, this.soonestDepartureS());
    this.clock = new RouteClock(this.leftAtS, inputs.progress.nowS);
    const road = (this.road = new RoadFollower(this.clock));
    this.startTrip();
    const [start, end] = [
      lonLatOf(startOf(type, inputs.project)),
      endOfRoute(vehicle, inputs.project),
    ];
    if (!graph) road.goStraightTo(start);
    for (const step of itinerary.steps) this.take(step);
    if (!isNear(road.path.at(0), start)) road.faults.push('does not start at the depot');
    if (end) this.reach(end, 'does not end at the depot');
    this.homeS = this.clock.nowS - this.leftAtS;
  }

  private soonestDepartureS(): number {
    const first = this.itinerary.steps.find(({ kind }) => kind !== 'drive');
    // A vehicle cannot have set out for an order before it was handed over.
    const order = first?.kind === 'order' ? this.inputs.orders.get(first.id) : undefined;
    const { nowS } = this.inputs.progress;
    return Math.max(
      nowS,
      shiftOf(this.vehicle.type).startS,
      this.trips[0].readyS,
      order?.handedOverS ?? 0,
    );
  }

  private take(step: Step): void {
    const { graph, road } = this;
    if (step.kind === 'order') this.serveOrder(step.id, step.side);
    else if (step.kind === 'renewal') this.renew(step.depotId, step.side ?? null);
    else if (!graph) road.faults.push('follows roads, but there is no map');
    else if (step.kind === 'street') this.serveStreet(graph, step);
    else if (step.runsOn) this.runOn(graph, step.spans);
    else
      for (const span of step.spans) {
        road.enter(graph, span);
        road.follow(graph, span, null);
      }
  }

  private reach(place: LatLon, fault: string): void {
    if (!this.graph) this.road.goStraightTo(lonLatOf(place));
    if (!isNear(this.road.position(), lonLatOf(place))) this.road.faults.push(fault);
  }

  private serveOrder(id: string, side: number): void {
    const { orders, project, hours } = this.inputs;
    const order = orders.get(id);
    if (!order?.location) {
      this.faults.push({ rule: 'coverage', id, message: 'visits an order that has no place' });
      return;
    }
    this.reach(order.location, `does not pass ${order.ref}`);
    const earlier = this.atDoor.filter((other) => isSameDoor(other, order));
    const durationS = serviceSecondsOf(order, earlier, project.settings);
    const fixed = this.takeFixed((visit) => visit.id === id);
    const visit = orderVisit(order, order.location, side, this.road);
    const driveS = this.arrive(visit, fixed);
    if (earlier.length === 0) this.stopCount++;
    const terms = { periods: servicePeriodsOf(order, hours), durationS, fixed };
    if (order.isCollection) this.collected = sumOfLoads([this.collected, order.load]);
    this.changeLoad(order.load, order.isCollection);
    const times = this.clock.serve(terms);
    this.record({ order, fixed, terms, times, driveS, holdUntilS: 0 }, visit);
    this.atDoor = [...earlier, order];
  }

  private renew(depotId: string, side: number | null): void {
    const { job, project, hours, progress } = this.inputs;
    const { type, id: vehicleId } = this.vehicle;
    const [before, isTransfer] = [this.onBoard, isTransferSite(depotId)];
    const hasCollected = this.collected.length > 0;
    if (!isTransfer) this.collected = [];
    const { readyS, isLoaded } = this.startTrip();
    // A vehicle that was on its way home, and is sent out again with nothing, only passes through.
    const isPassing = progress.started.has(vehicleId) && !isTransfer && !isLoaded && !hasCollected;
    const fixed = this.takeFixed((visit) => visit.depotId === depotId);
    const depots = fixed ? project.depots : reloadDepotsOf(job, project, type);
    const depot = [...depots, ...progress.transferSites].find(({ id }) => id === depotId);
    if (!depot) {
      this.faults.push({ rule: 'sequence', id: null, message: 'reloads where it may not' });
      return;
    }
    this.reach(depot, `does not reach ${depot.name} to reload`);
    if (!isTransfer) this.road.turnInYard();
    const driveS = this.arrive(depot, fixed, before);
    const periods = openPeriodsOf(depot.hours, hours);
    const terms = { periods, durationS: isPassing ? 0 : reloadSecondsOf(job, type), fixed };
    const takenOn = this.onBoard.map(
      (amount, at) => amount - (isTransfer ? amountOf(before, at) : 0),
    );
    const id = `${vehicleId}/reload/${this.driven.length}`;
    this.record(
      { depot, fixed, terms, times: this.clock.serve(terms), driveS, holdUntilS: readyS },
      {
        ...renewalVisit(job, id, depot, job.usesTips ? before : takenOn),
        side,
        ...(isPassing && { name: `Back at ${depot.name}` }),
      },
    );
  }

  /** The first record that matches, of those that the drive has not come to. */
  private takeFixed(matches: (visit: FixedVisit) => boolean): FixedVisit | undefined {
    const at = this.fixedVisits.findIndex(matches);
    return at < 0 ? undefined : this.fixedVisits.splice(0, at + 1)[at];
  }

  /** Keeps working through a gap, at the speed of travel. What that uses counts with the street before. */
  private runOn(graph: RoadGraph, spans: Span[]): void {
    const { road, visits } = this;
    const [pass, visit] = [
      this.driven.at(-1)?.pass,
      visits.findLast(({ kind }) => kind !== 'break'),
    ];
    if (!pass || !visit) road.faults.push('works a gap that follows no street');
    for (const span of spans) {
      road.enter(graph, span);
      road.follow(graph, span, { manner: visit?.kerb ?? 'both', runsOn: true });
    }
    if (!pass || !visit) return;
    const used = [runOnKg(pass, spans)];
    this.changeLoad(used, false);
    Object.assign(visit, { load: sumOfLoads([visit.load, used]), onBoard: this.onBoard });
  }

  private serveStreet(graph: RoadGraph, { id, edge, side }: Step & { kind: 'street' }): void {
    const { job, project, passes } = this.inputs;
    const pass = passes.get(id);
    if (!job.streets || pass?.segment !== segmentOf(edge)) {
      this.faults.push({ rule: 'coverage', id, message: `treats another road in place of ${id}` });
      return;
    }
    if (edge !== (pass.edge ?? edge)) {
      const message = `works ${pass.street.name} from the wrong side`;
      this.faults.push({ rule: 'driving', id, message });
    }
    const [span, kmh] = [spanOf(graph.map, pass, edge), job.streets.workingKmh(project)];
    const stands = isDoneStanding(pass);
    const movingS = stands ? 0 : (span.toM - span.fromM) * graph.secondsPerMetre(edge, kmh);
    const durationS = movingS + pass.handlingS;
    const terms = {
      periods: startPeriodsOf(pass, durationS),
      durationS,
      avoid: pass.avoid,
      deadlineS: pass.dueS,
    };
    const visit = { ...streetVisit(job, graph, pass, edge), side: side ?? edge % 2 };
    if (!stands) this.road.enter(graph, span);
    const driveS = this.arrive(visit);
    const times = this.clock.begin(terms);
    if (pass.close && stands) this.road.standFor(graph, edge, pass.close);
    else
      this.road.follow(graph, span, {
        kmh,
        manner: visit.kerb ?? 'both',
        method: pass.close?.method,
      });
    this.clock.advance(pass.handlingS);
    this.stopCount++;
    this.changeLoad(visit.load, job.usesTips);
    this.record({ pass, terms, times, driveS, holdUntilS: 0 }, visit);
  }

  private startTrip(): Trip {
    const [trip] = this.trips.splice(0, 1);
    this.onBoard = this.collected;
    this.changeLoad(trip.load, true);
    return trip;
  }

  private changeLoad(load: Load, isTakenOn: boolean): void {
    const change = isTakenOn ? load : load.map((amount) => -(amount ?? 0));
    this.onBoard = sumOfLoads([this.onBoard, change]).map((amount) => Math.max(amount, 0));
    this.peakLoad = sumOfLoads([this.peakLoad, this.onBoard]).map((_, measure) =>
      Math.max(amountOf(this.peakLoad, measure), amountOf(this.onBoard, measure)),
    );
  }

  /** Takes any break that comes before the next visit, and returns how long the drive there took. */
  private arrive(place: LatLon, fixed?: FixedVisit, onBoard = this.onBoard): number {
    const driveS = this.clock.nowS - this.leftAtS;
    this.takeBreaks(true, place, onBoard, fixed);
    return driveS;
  }

  /** Once a visit is over: takes any break that follows it, and waits for the next trip's goods. */
  private record(driven: DrivenVisit, described: Visit): void {
    const { road, clock } = this;
    const { arrivalS, startS, endS } = driven.times;
    const visit = {
      ...described,
      stop: this.stopCount,
      // A street lies in the stretch that has just been driven.
      stretch: Math.max(road.stretches.length - (driven.pass ? 1 : 0), 0),
      arrivalS,
      // Rounding down keeps an arrival on the stroke of closing inside its window.
      startS: Math.floor(startS * 10 + TOLERANCE) / 10,
      endS,
      onBoard: this.onBoard,
    };
    this.visits.push(visit);
    const streetEnd = driven.pass && road.position();
    this.takeBreaks(false, streetEnd ? latLonOf(streetEnd) : visit, this.onBoard, driven.fixed);
    this.driven.push(driven);
    clock.waitUntil(driven.holdUntilS);
    this.leftAtS = clock.nowS;
    this.atDoor = [];
    if (!driven.pass) road.endStretch();
  }

  private takeBreaks(
    isOnArrival: boolean,
    place: LatLon,
    onBoard: number[],
    fixed?: FixedVisit,
  ): void {
    const { clock, vehicle } = this;
    for (const at of breaksAt(this.itinerary, this.driven.length, isOnArrival)) {
      const { arrivalS, startS, endS } = (this.breaks[at] = clock.takeBreak(
        breaksOf(vehicle.type),
        at,
        fixed,
      ));
      this.visits.push({
        ...breakVisit(breakIdOf(vehicle.id, at), place),
        ...{ stop: this.stopCount, stretch: this.road.stretches.length, onBoard },
        ...{ arrivalS, startS, endS },
      });
    }
  }
}

function isNear(position: LonLat | undefined, place: LonLat): boolean {
  // Snapping measures on a plane, which can differ by a little.
  return position !== undefined && distanceM(position, place) <= MAX_SNAP_M * 1.01;
}
