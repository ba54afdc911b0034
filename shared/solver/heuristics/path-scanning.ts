import { selectNearest } from '../neighbours';
import type { Problem } from '../problem';
import type { RouteList } from '../route-list';
import { bestOf } from './best-of';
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
/** As many as Pearn built. */
export const RANDOM_ATTEMPTS = 30;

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

  /** `shift` is added to each task's cost as the rules see it. Dead running keeps its true cost. */
  constructor(
    private readonly problem: Problem,
    private readonly shift: Float32Array,
  ) {
    const { wayCount, cost } = problem;
    this.route = new GrowingRoute(problem);
    const taskWays = this.route.taskOf.length;
    this.served = new Uint8Array(taskWays);
    this.candidates = new Int32Array(taskWays);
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
    return chosen;
  }

  /** Fills `candidates` with the ways that fit and start at the nearest junction that has any. */
  private findNearest(): number {
    const { cost, wayCount, junctionCost } = this.problem;
    const { candidates, nearWays, nearWidth, route, served } = this;
    const row = route.lastWay * wayCount;
    let count = 0;
    let reach = Infinity;
    for (let at = route.lastWay * nearWidth, end = at + nearWidth; at < end; at++) {
      const way = nearWays[at];
      if (served[way]) continue;
      if (cost[row + way] > reach) break;
      if (!route.fits(way)) continue;
      if (count === 0) reach = cost[row + way] + junctionCost;
      candidates[count++] = way;
    }
    return count > 0 ? count : this.findNearestOfAll();
  }

  private findNearestOfAll(): number {
    const { cost, wayCount, junctionCost } = this.problem;
    const { candidates, route, served } = this;
    const row = route.lastWay * wayCount;
    let found = 0;
    let reach = Infinity;
    for (let way = 0; way < candidates.length; way++) {
      if (served[way] || cost[row + way] > reach || !route.fits(way)) continue;
      reach = Math.min(reach, cost[row + way] + junctionCost);
      candidates[found++] = way;
    }
    let count = 0;
    for (let at = 0; at < found; at++) {
      if (cost[row + candidates[at]] <= reach) candidates[count++] = candidates[at];
    }
    return count;
  }
}
