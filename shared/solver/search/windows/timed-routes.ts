import { byMode, capacityOf, demandOf, fleetSize, tasksOfModes } from '../../model/features';
import { positivePart } from '../../model/positive-part';
import type { Problem, SolvedRoute, Timing, VehicleType } from '../../model/problem';

// A route is a run of records, one for its start, each visit and its end. A place is the index of one.
export const MODE = 0;
/** The soonest that the vehicle can leave. */
export const LEAVES = 1;
/** The latest that it may reach the next record, with the rest still on time. */
export const NEXT_DUE = 2;
/** The cost of the leg to the next record. */
export const LEG = 3;
export const RECORD = 4;

// The same places in `spans`, which is kept only where a route's duration matters.
/** Driving and service up to leaving, and from reaching the next record to the end. */
const WORK_BEFORE = 0;
const WORK_AFTER = 1;
/** The latest departure that the windows up to here allow, and the soonest end that those after it do. */
const LAST_DEPARTURE = 2;
const FIRST_END = 3;

export const UNROUTED = -1;

/**
 * Routes of one type of vehicle as flat arrays, which always keep their windows but may be
 * overloaded. A scan reads consecutive memory, and can skip the wrong time of day.
 */
export class TimedRoutes {
  readonly vehicle: VehicleType;
  readonly capacity: number;
  /** Whether waiting has a cost, or a route a greatest duration. */
  readonly countsDuration: boolean;
  readonly records: Int32Array;
  /** By mode. */
  readonly demand: Int32Array;
  readonly taskOf: Int32Array;
  /** By task. */
  readonly routeOf: Int32Array;
  // By route.
  readonly size: Int32Array;
  readonly load: Float64Array;
  readonly waiting: Float64Array;
  /** No route from this one on is in use. */
  routesEnd = 0;
  /** Travel, waiting and fixed costs. */
  cost = 0;
  /** The part of that which is waiting. */
  waitingCost = 0;
  overload = 0;
  private readonly routeCost: Float64Array;
  private readonly spans: Int32Array;
  private readonly stride: number;
  /** The routes that have changed since the last commit, with their modes and sizes as they were. */
  private readonly changed: Int32Array;
  private changedCount = 0;
  private readonly savedModes: Int32Array;
  private readonly savedSize: Int32Array;

  constructor(
    readonly problem: Problem,
    readonly timing: Timing,
    start: SolvedRoute[],
  ) {
    const vehicle = (this.vehicle = problem.vehicleTypes[0]);
    const routeCount = Math.min(fleetSize(problem), problem.taskCount);
    this.capacity = capacityOf(vehicle);
    this.countsDuration =
      vehicle.waitingCost > 0 || vehicle.maxDuration < vehicle.shiftEnd - vehicle.shiftStart;
    this.stride = (problem.taskCount + 2) * RECORD;
    this.records = new Int32Array(routeCount * this.stride);
    this.spans = new Int32Array(this.countsDuration ? this.records.length : 0);
    this.savedModes = new Int32Array(this.records.length / RECORD);
    this.demand = byMode(problem, demandOf(problem));
    this.taskOf = tasksOfModes(problem);
    this.routeOf = new Int32Array(problem.taskCount).fill(UNROUTED);
    this.size = new Int32Array(routeCount);
    this.savedSize = new Int32Array(routeCount).fill(-1);
    this.changed = new Int32Array(routeCount);
    this.load = new Float64Array(routeCount);
    this.waiting = new Float64Array(routeCount);
    this.routeCost = new Float64Array(routeCount);
    for (let route = 0; route < routeCount; route++) {
      const modes = start.at(route)?.modes ?? [];
      modes.forEach((mode, at) => (this.records[this.startOf(route) + (at + 1) * RECORD] = mode));
      this.resize(route, modes.length);
    }
  }

  startOf(route: number): number {
    return route * this.stride;
  }

  /** The place of its last visit, or of its start if it has none. */
  lastOf(route: number): number {
    return route * this.stride + this.size[route] * RECORD;
  }

  routeAt(place: number): number {
    return Math.floor(place / this.stride);
  }

  placeOf(task: number): number {
    let place = this.startOf(this.routeOf[task]) + RECORD;
    while (this.taskOf[this.records[place + MODE]] !== task) place += RECORD;
    return place;
  }

  /** Needed before a route's modes are changed. `resize` must follow. */
  open(route: number): void {
    if (this.savedSize[route] >= 0) return;
    const { records, savedModes } = this;
    this.changed[this.changedCount++] = route;
    this.savedSize[route] = this.size[route];
    for (
      let place = this.lastOf(route), start = this.startOf(route);
      place > start;
      place -= RECORD
    )
      savedModes[place >> 2] = records[place + MODE];
  }

  insertAfter(before: number, mode: number): void {
    const { records } = this;
    const route = this.routeAt(before);
    this.open(route);
    for (let place = this.lastOf(route); place > before; place -= RECORD)
      records[place + RECORD + MODE] = records[place + MODE];
    records[before + RECORD + MODE] = mode;
    this.resize(route, this.size[route] + 1);
  }

  /** Brings a route up to date with its modes, and says whether it keeps its windows and its duration. */
  resize(route: number, size: number): boolean {
    const { records, vehicle, demand, routeOf, taskOf } = this;
    const { cost: matrix, modeCount } = this.problem;
    const { travel, service, earliest, latest } = this.timing;
    const start = this.startOf(route);
    const last = start + size * RECORD;
    this.size[route] = size;
    if (size > 0 && route >= this.routesEnd) this.routesEnd = route + 1;
    records[last + RECORD + MODE] = vehicle.endMode;
    let from = (records[start + MODE] = vehicle.startMode);
    let time = (records[start + LEAVES] = vehicle.shiftStart);
    let cost = 0;
    let load = 0;
    let isOnTime = true;
    for (let place = start; place < last; place += RECORD) {
      const mode = records[place + RECORD + MODE];
      const leg = from * modeCount + mode;
      cost += records[place + LEG] = matrix[leg];
      // The drive is kept here for the way back.
      time += records[place + NEXT_DUE] = travel[leg];
      if (time < earliest[mode]) time = earliest[mode];
      else if (time > latest[mode]) isOnTime = false;
      records[place + RECORD + LEAVES] = time += service[mode];
      load += demand[mode];
      routeOf[taskOf[mode]] = route;
      from = mode;
    }
    const home = from * modeCount + vehicle.endMode;
    cost += records[last + LEG] = size > 0 ? matrix[home] : 0;
    time += records[last + NEXT_DUE] = travel[home];
    if (time > vehicle.shiftEnd) isOnTime = false;
    if (this.countsDuration && !this.summariseSpans(route)) isOnTime = false;

    let due = vehicle.shiftEnd;
    for (let place = last; place >= start; place -= RECORD) {
      const mode = records[place + MODE];
      const drive = records[place + NEXT_DUE];
      records[place + NEXT_DUE] = due;
      due -= drive + service[mode];
      if (due > latest[mode]) due = latest[mode];
    }
    if (size > 0) cost += vehicle.fixedCost + this.waiting[route] * vehicle.waitingCost;
    this.cost += cost - this.routeCost[route];
    this.routeCost[route] = cost;
    this.overload +=
      positivePart(load - this.capacity) - positivePart(this.load[route] - this.capacity);
    this.load[route] = load;
    return isOnTime || size === 0;
  }

  /** The route's waiting with a mode put in after a place where it is on time, or Infinity if it would then last too long. */
  waitingWith(place: number, mode: number, driveIn: number, driveOut: number): number {
    const { spans, records } = this;
    const { service, earliest, latest } = this.timing;
    const before = spans[place + WORK_BEFORE] + driveIn;
    const onward = service[mode] + driveOut;
    const after = onward + spans[place + WORK_AFTER];
    const lastStart = Math.min(latest[mode], records[place + NEXT_DUE] - onward);
    const departure = Math.min(spans[place + LAST_DEPARTURE], lastStart - before);
    const start = Math.max(records[place + LEAVES] + driveIn, earliest[mode]);
    const end = Math.max(start + after, spans[place + FIRST_END]);
    const duration = Math.max(end - departure, before + after);
    return duration > this.vehicle.maxDuration ? Infinity : duration - before - after;
  }

  commit(): void {
    while (this.changedCount > 0) this.savedSize[this.changed[--this.changedCount]] = -1;
  }

  /** Takes back every change since the last commit. */
  undo(): void {
    const { records, savedModes, savedSize } = this;
    for (let at = 0; at < this.changedCount; at++) {
      const route = this.changed[at];
      const start = this.startOf(route);
      for (let place = start + savedSize[route] * RECORD; place > start; place -= RECORD)
        records[place + MODE] = savedModes[place >> 2];
      this.resize(route, savedSize[route]);
    }
    this.commit();
  }

  /** While each `NEXT_DUE` still holds its drive. Says whether the route is short enough. */
  private summariseSpans(route: number): boolean {
    const { records, spans, vehicle } = this;
    const { service, earliest, latest } = this.timing;
    const start = this.startOf(route);
    const last = this.lastOf(route);
    let work = 0;
    let departure = (spans[start + LAST_DEPARTURE] = vehicle.shiftEnd);
    for (let place = start + RECORD; place <= last; place += RECORD) {
      const mode = records[place + MODE];
      work += records[place - RECORD + NEXT_DUE];
      spans[place + LAST_DEPARTURE] = departure = Math.min(departure, latest[mode] - work);
      spans[place + WORK_BEFORE] = work += service[mode];
    }
    work += records[last + NEXT_DUE];
    let after = 0;
    let end = 0;
    for (let place = last; place >= start; place -= RECORD) {
      spans[place + WORK_AFTER] = after;
      spans[place + FIRST_END] = end;
      if (place === start) break;
      const mode = records[place + MODE];
      after += records[place + NEXT_DUE] + service[mode];
      end = Math.max(end, earliest[mode] + after);
    }
    const duration = Math.max(end - Math.min(departure, vehicle.shiftEnd - work), work);
    const waiting = last > start ? duration - work : 0;
    this.waitingCost += (waiting - this.waiting[route]) * vehicle.waitingCost;
    this.waiting[route] = waiting;
    return duration <= vehicle.maxDuration;
  }
}
