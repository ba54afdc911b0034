import { selectNearest } from '../neighbours';
import { largestVehicleType, tasksOfWays } from '../problem';
import type { Problem, VehicleType } from '../problem';
import { RouteList } from '../route-list';
import { RouteScorer } from '../route-scorer';
import { timeSpansFor } from '../time-spans';
import type { TimeSpans } from '../time-spans';

/** Golden, DeArmon and Baker's five ways to choose among the nearest streets (thesis 5.2.1). */
export const SCANNING_RULES = [
  'least-cost-per-demand',
  'most-cost-per-demand',
  'towards-depot',
  'away-from-depot',
  'away-until-half-full',
] as const;

export type ScanningRule = (typeof SCANNING_RULES)[number];

const NONE = -1;
const NEAR_WAYS = 48;

/** Extends one route at a time with the nearest task that fits; a rule settles ties. */
export class PathScanning {
  private readonly vehicleType: number;
  private readonly vehicle: VehicleType;
  private readonly taskOf: Int32Array;
  private readonly nearWidth: number;
  private readonly nearWays: Int32Array;
  private readonly spans: TimeSpans | null;
  private readonly scorer: RouteScorer;
  private readonly trial: RouteList;
  private readonly served: Uint8Array;
  private readonly candidates: Int32Array;
  private load = 0;
  private firstWay = NONE;
  private lastWay = NONE;

  constructor(private readonly problem: Problem) {
    const { wayCount, cost, taskCount } = problem;
    this.vehicleType = largestVehicleType(problem);
    this.vehicle = problem.vehicleTypes[this.vehicleType];
    this.taskOf = tasksOfWays(problem);
    this.spans = timeSpansFor(problem, 2);
    this.scorer = new RouteScorer(problem);
    this.trial = new RouteList(taskCount);
    this.served = new Uint8Array(taskCount);
    this.candidates = new Int32Array(this.taskOf.length);
    const width = (this.nearWidth = Math.min(NEAR_WAYS, this.taskOf.length));
    this.nearWays = new Int32Array(wayCount * width);
    for (let way = 0; way < wayCount; way++) {
      const row = cost.subarray(way * wayCount, way * wayCount + this.taskOf.length);
      selectNearest(row, this.nearWays.subarray(way * width, (way + 1) * width));
    }
  }

  /** The best result of the five rules. `weights` are added to the tasks' costs as they see them. */
  build(weights: Float32Array, routes: RouteList): void {
    let bestScore = Infinity;
    for (const rule of SCANNING_RULES) {
      this.scan(rule, weights, this.trial);
      const score = this.scorer.score(this.trial);
      if (score >= bestScore) continue;
      bestScore = score;
      routes.copyFrom(this.trial);
    }
  }

  scan(rule: ScanningRule, weights: Float32Array, routes: RouteList): void {
    routes.clear();
    this.served.fill(0);
    for (let remaining = this.problem.taskCount; remaining > 0; routes.endRoute()) {
      this.load = 0;
      this.firstWay = NONE;
      this.lastWay = this.vehicle.startWay;
      let way = this.choose(rule, weights);
      // A task that no vehicle can serve still gets a route, which is dropped later.
      if (way === NONE) way = this.problem.firstWay[this.served.indexOf(0)];
      while (way !== NONE) {
        this.serve(way);
        routes.add(way);
        way = --remaining > 0 ? this.choose(rule, weights) : NONE;
      }
    }
  }

  private choose(rule: ScanningRule, weights: Float32Array): number {
    const count = this.findNearest();
    let chosen = NONE;
    let lowest = Infinity;
    for (let at = 0; at < count; at++) {
      const rank = this.rank(rule, this.candidates[at], weights);
      if (rank >= lowest) continue;
      lowest = rank;
      chosen = this.candidates[at];
    }
    return chosen;
  }

  private rank(rule: ScanningRule, way: number, weights: Float32Array): number {
    const { cost, wayCount, serviceCost, demand } = this.problem;
    const task = this.taskOf[way];
    if (rule === 'least-cost-per-demand' || rule === 'most-cost-per-demand') {
      const ratio = (serviceCost[task] + weights[task]) / Math.max(demand[task], 1);
      return rule === 'least-cost-per-demand' ? ratio : -ratio;
    }
    const home = cost[way * wayCount + this.vehicle.endWay] + weights[task];
    if (rule === 'away-until-half-full')
      return 2 * this.load < this.vehicle.capacity ? -home : home;
    return rule === 'towards-depot' ? home : -home;
  }

  /** Fills `candidates` with the ways that fit and start at the nearest junction that has any. */
  private findNearest(): number {
    const { cost, wayCount, junctionCost } = this.problem;
    const { candidates, nearWays, nearWidth, lastWay } = this;
    const row = lastWay * wayCount;
    let count = 0;
    let reach = Infinity;
    for (let at = lastWay * nearWidth; at < (lastWay + 1) * nearWidth; at++) {
      const way = nearWays[at];
      if (cost[row + way] > reach) break;
      if (!this.fits(way)) continue;
      if (count === 0) reach = cost[row + way] + junctionCost;
      candidates[count++] = way;
    }
    return count > 0 ? count : this.findNearestOfAll();
  }

  private findNearestOfAll(): number {
    const { cost, wayCount, junctionCost } = this.problem;
    const { candidates } = this;
    const row = this.lastWay * wayCount;
    let found = 0;
    let reach = Infinity;
    for (let way = 0; way < candidates.length; way++) {
      if (cost[row + way] > reach || !this.fits(way)) continue;
      reach = Math.min(reach, cost[row + way] + junctionCost);
      candidates[found++] = way;
    }
    let count = 0;
    for (let at = 0; at < found; at++) {
      if (cost[row + candidates[at]] <= reach) candidates[count++] = candidates[at];
    }
    return count;
  }

  private fits(way: number): boolean {
    const { spans } = this;
    const task = this.taskOf[way];
    if (this.served[task] || this.load + this.problem.demand[task] > this.vehicle.capacity) {
      return false;
    }
    if (!spans) return true;
    if (this.firstWay === NONE) return spans.fitsShift(way, way, way, this.vehicleType);
    const soFar = spans.firstFreeSlot;
    spans.join(soFar + 1, soFar, this.lastWay, way, way);
    return spans.fitsShift(soFar + 1, this.firstWay, way, this.vehicleType);
  }

  private serve(way: number): void {
    const { spans } = this;
    if (this.firstWay === NONE) {
      this.firstWay = way;
      spans?.copy(spans.firstFreeSlot, way);
    } else {
      spans?.join(spans.firstFreeSlot, spans.firstFreeSlot, this.lastWay, way, way);
    }
    this.lastWay = way;
    this.served[this.taskOf[way]] = 1;
    this.load += this.problem.demand[this.taskOf[way]];
  }
}
