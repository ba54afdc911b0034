import { selectNearest } from '../neighbours';
import type { Problem } from '../problem';
import type { RouteList } from '../route-list';
import { bestOf, RANDOM_ATTEMPTS } from './best-of';
import { GrowingRoute } from './growing-route';
import type { Heuristic } from './heuristic';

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

/** The best result of the five rules. */
export const pathScanning: Heuristic = ({ problem, view }) => {
  const scanner = new PathScanner(problem, view.shift);
  const rules = SCANNING_RULES.map((rule) => () => rule);
  return bestOf(problem, rules.length, (routes, attempt) => scanner.scan(rules[attempt], routes));
};

/** Pearn's form: each step follows one of the five rules at random. */
export const modifiedPathScanning: Heuristic = ({ problem, view, random }) => {
  const scanner = new PathScanner(problem, view.shift);
  const anyRule = (): ScanningRule => SCANNING_RULES[random.below(SCANNING_RULES.length)];
  return bestOf(problem, RANDOM_ATTEMPTS, (routes) => scanner.scan(anyRule, routes));
};

/** Extends one route at a time with the nearest task that fits; a rule settles ties. */
export class PathScanner {
  private readonly route: GrowingRoute;
  private readonly nearWidth: number;
  private readonly nearWays: Int32Array;
  /** By way: 1 once its task is served. */
  private readonly served: Uint8Array;
  private readonly candidates: Int32Array;
  private readonly allWays: Int32Array;
  private readonly leastDemand: number;
  private leastShift = 0;

  /** `shift` is added to each task's cost and to the legs that lead to it. Shortest paths stay as they are. */
  constructor(
    private readonly problem: Problem,
    private readonly shift: Float32Array,
  ) {
    const { wayCount, cost } = problem;
    this.route = new GrowingRoute(problem);
    const taskWays = this.route.taskOf.length;
    this.served = new Uint8Array(taskWays);
    this.candidates = new Int32Array(taskWays);
    this.allWays = this.candidates.map((_, way) => way);
    this.leastDemand = problem.demand.reduce((least, demand) => Math.min(least, demand));
    const width = (this.nearWidth = Math.min(NEAR_WAYS, taskWays));
    this.nearWays = new Int32Array(wayCount * width);
    for (let way = 0; way < wayCount; way++) {
      const row = cost.subarray(way * wayCount, way * wayCount + taskWays);
      selectNearest(row, this.nearWays.subarray(way * width, (way + 1) * width));
    }
  }

  scan(nextRule: () => ScanningRule, routes: RouteList): void {
    const { route, served } = this;
    const { firstWay, taskCount } = this.problem;
    routes.clear();
    served.fill(0);
    this.leastShift = 0;
    for (let task = 0; task < taskCount; task++)
      this.leastShift = Math.min(this.leastShift, this.shift[task]);
    for (let remaining = taskCount; remaining > 0; routes.endRoute()) {
      route.restart();
      for (let way; remaining > 0 && (way = this.choose(nextRule())) !== NONE; remaining--) {
        route.add(way);
        routes.add(way);
        const task = route.taskOf[way];
        served[firstWay[task]] = served[firstWay[task + 1] - 1] = 1;
      }
    }
  }

  private choose(rule: ScanningRule): number {
    const { candidates, route, shift } = this;
    const { cost, wayCount, serviceCost, demand } = this.problem;
    const { capacity, endWay } = route.vehicle;
    const byRatio = rule === 'least-cost-per-demand' || rule === 'most-cost-per-demand';
    const wantsMost =
      rule === 'most-cost-per-demand' ||
      rule === 'away-from-depot' ||
      (rule === 'away-until-half-full' && 2 * route.load < capacity);
    let chosen = NONE;
    let lowest = Infinity;
    for (let at = 0, count = this.findNearest(); at < count; at++) {
      const way = candidates[at];
      const task = route.taskOf[way];
      const measure = byRatio
        ? (serviceCost[task] + shift[task]) / Math.max(demand[task], 1)
        : cost[way * wayCount + endWay] + shift[task];
      const rank = wantsMost ? -measure : measure;
      if (rank >= lowest) continue;
      lowest = rank;
      chosen = way;
    }
    return chosen !== NONE && this.looksShorterByDepot(chosen) ? NONE : chosen;
  }

  /** A route that would pass the depot ends there. Weights spare its legs, and so can end one early. */
  private looksShorterByDepot(way: number): boolean {
    const { cost, wayCount } = this.problem;
    const { route, shift } = this;
    const { lastWay, taskOf, vehicle } = route;
    if (lastWay === vehicle.startWay) return false;
    const added = shift[taskOf[lastWay]] + shift[taskOf[way]];
    const byDepot =
      cost[lastWay * wayCount + vehicle.endWay] + cost[vehicle.startWay * wayCount + way];
    return cost[lastWay * wayCount + way] + added >= byDepot + vehicle.fixedCost;
  }

  /** Fills `candidates` with the ways that fit and look nearest, to within a turn. */
  private findNearest(): number {
    const { nearWays, nearWidth, route, allWays } = this;
    if (!route.hasRoomFor(this.leastDemand)) return 0;
    const from = route.lastWay * nearWidth;
    const count = this.keepNearest(nearWays, from, from + nearWidth, this.leastShift);
    return count > 0 ? count : this.keepNearest(allWays, 0, allWays.length, -Infinity);
  }

  /** For ways in order of true cost, `leastShift` says when the rest cannot look any nearer. */
  private keepNearest(ways: Int32Array, from: number, to: number, leastShift: number): number {
    const { cost, wayCount, junctionCost } = this.problem;
    const { candidates, route, served, shift } = this;
    const { taskOf } = route;
    const row = route.lastWay * wayCount;
    let count = 0;
    let reach = Infinity;
    for (let at = from; at < to; at++) {
      const way = ways[at];
      if (served[way]) continue;
      if (cost[row + way] + leastShift > reach) break;
      const distance = Math.max(cost[row + way] + shift[taskOf[way]], 0);
      if (distance > reach || !route.fits(way)) continue;
      if (distance < reach - 2 * junctionCost) {
        count = 0;
        reach = distance + junctionCost;
      }
      candidates[count++] = way;
    }
    return count;
  }
}
