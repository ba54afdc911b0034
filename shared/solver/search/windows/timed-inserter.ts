import { addedOverload } from '../../evaluation/linked-routes';
import type { Penalty } from '../../evaluation/penalty';
import type { Neighbours } from '../../model/neighbours';
import { SEARCH, WINDOW_SEARCH } from '../../model/parameters';
import type { Random } from '../../model/random';
import { costsAlone, transposed } from '../../moves/insertion-tables';
import { LEAVES, LEG, MODE, NEXT_DUE, RECORD, UNROUTED } from './timed-routes';
import type { TimedRoutes } from './timed-routes';

const NOWHERE = -1;

/** Puts a task at the cheapest place where it is on time, in the routes of its neighbours and a few others. */
export class TimedInserter {
  /** The matrices by destination, so that both legs of an insertion read along a row. */
  private readonly costInto: Int32Array;
  private readonly travelInto: Int32Array;
  /** By task: the least that it could cost on a vehicle of its own. */
  private readonly alone: Float64Array;
  /** By route: the number of the last insertion that tried it. */
  private readonly scannedIn: Float64Array;
  private insertionCount = 0;
  private turn = 0;
  private bestPlace = NOWHERE;
  private bestMode = 0;
  private offersUntilBlink = 1;

  constructor(
    private readonly routes: TimedRoutes,
    private readonly neighbours: Neighbours,
    private readonly loadPenalty: Penalty,
    private readonly random: Random,
  ) {
    const { cost, modeCount } = routes.problem;
    const { travel } = routes.timing;
    const { serviceCost } = routes.problem;
    this.alone = costsAlone(routes.problem).map((own, task) => own - serviceCost[task]);
    this.scannedIn = new Float64Array(routes.size.length);
    this.costInto = transposed(cost, modeCount, 1);
    const isSame = travel.every((time, leg) => time === cost[leg]);
    this.travelInto = isSame ? this.costInto : transposed(travel, modeCount, 1);
  }

  /** Returns false, and leaves the task out, if no place is cheaper than `ceiling`. */
  insert(task: number, ceiling: number): boolean {
    const { routes, scannedIn } = this;
    const { routeOf } = routes;
    const { items, width } = this.neighbours;
    const insertion = ++this.insertionCount;
    let best = ceiling;
    this.bestPlace = NOWHERE;
    for (let at = task * width, end = at + width; at < end; at++) {
      const route = routeOf[items[at]];
      if (route === UNROUTED || scannedIn[route] === insertion) continue;
      scannedIn[route] = insertion;
      best = this.tryRoute(task, route, best);
    }
    // Any route passes the depot, however far away its tasks are.
    for (let left = WINDOW_SEARCH.otherRoutes; left > 0; left--) {
      if (++this.turn >= routes.routesEnd) this.turn = 0;
      if (scannedIn[this.turn] !== insertion && routes.size[this.turn] > 0)
        best = this.tryRoute(task, this.turn, best);
    }
    if (best > this.alone[task]) {
      const empty = routes.size.indexOf(0);
      if (empty >= 0) this.tryRoute(task, empty, best);
    }
    if (this.bestPlace === NOWHERE) return false;
    routes.insertAfter(this.bestPlace, this.bestMode);
    return true;
  }

  private tryRoute(task: number, route: number, ceiling: number): number {
    const { size, load, waiting, capacity, vehicle, demand, problem } = this.routes;
    const firstMode = problem.firstMode[task];
    const floor =
      addedOverload(demand[firstMode], capacity - load[route]) * this.loadPenalty.weight +
      (size[route] > 0 ? -waiting[route] * vehicle.waitingCost : vehicle.fixedCost);
    let best = ceiling;
    // A detour is seldom negative, so an overload this dear rules the route out.
    for (let mode = firstMode; floor < best && mode < problem.firstMode[task + 1]; mode++)
      best = this.scan(route, mode, floor, best);
    return best;
  }

  private scan(route: number, mode: number, floor: number, ceiling: number): number {
    const { routes, costInto } = this;
    const { records } = routes;
    const { cost, modeCount } = routes.problem;
    const closes = routes.timing.latest[mode];
    const soonestDone = routes.timing.earliest[mode] + routes.timing.service[mode];
    const row = mode * modeCount;
    const last = routes.lastOf(route);
    let best = ceiling;
    let place = routes.startOf(route);
    while (place <= last && records[place + NEXT_DUE] < soonestDone) place += RECORD;
    for (; place <= last && records[place + LEAVES] <= closes; place += RECORD) {
      const legs =
        costInto[row + records[place + MODE]] + cost[row + records[place + RECORD + MODE]];
      const price = floor + (legs - records[place + LEG]);
      if (price < best) best = this.offer(place, mode, price, best);
    }
    return best;
  }

  /** Checks the times of a place whose price so far is below the best, and returns the new best. */
  private offer(place: number, mode: number, least: number, best: number): number {
    const { routes } = this;
    const { records } = routes;
    const { travel, service, earliest, latest } = routes.timing;
    const row = mode * routes.problem.modeCount;
    const driveIn = this.travelInto[row + records[place + MODE]];
    const driveOut = travel[row + records[place + RECORD + MODE]];
    const start = Math.max(records[place + LEAVES] + driveIn, earliest[mode]);
    if (start > latest[mode] || start + service[mode] + driveOut > records[place + NEXT_DUE])
      return best;
    let price = least;
    if (routes.countsDuration) {
      const waiting = routes.waitingWith(place, mode, driveIn, driveOut);
      if (waiting === Infinity) return best;
      price += waiting * routes.vehicle.waitingCost;
    }
    if (price >= best) return best;
    if (--this.offersUntilBlink === 0) {
      this.offersUntilBlink = 1 + this.random.below(2 / SEARCH.blinkRate);
      return best;
    }
    this.bestPlace = place;
    this.bestMode = mode;
    return price;
  }
}
