import { demandOf } from '../../model/features';
import { selectNearest } from '../../model/neighbours';
import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import type { RouteList } from '../routes/route-list';
import { bestOf, RANDOM_ATTEMPTS } from './best-of';
import { GrowingRoute } from './growing-route';
import type { Heuristic } from './heuristic';

/** Golden, DeArmon and Baker's five rules for choosing among the nearest tasks (thesis 5.2.1). */
export const SCANNING_RULES = [
  'least-cost-per-demand',
  'most-cost-per-demand',
  'towards-depot',
  'away-from-depot',
  'away-until-half-full',
] as const;

export type ScanningRule = (typeof SCANNING_RULES)[number];

const NONE = -1;
const NEAR_MODES = 48;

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
  private readonly nearModes: Int32Array;
  /** By mode: 1 once its task is served. */
  private readonly served: Uint8Array;
  private readonly candidates: Int32Array;
  private readonly allModes: Int32Array;
  private readonly leastDemand: number;
  private leastShift = 0;

  /**
   * `shift` is added to each task's cost and to the legs that lead to it. Shortest paths stay as
   * they are.
   */
  constructor(
    private readonly problem: Problem,
    private readonly shift: Float32Array,
  ) {
    const { modeCount, cost } = problem;
    this.route = new GrowingRoute(new ClassicalEvaluator(problem));
    const taskModes = this.route.evaluator.taskOf.length;
    this.served = new Uint8Array(taskModes);
    this.candidates = new Int32Array(taskModes);
    this.allModes = this.candidates.map((_, mode) => mode);
    this.leastDemand = demandOf(problem).reduce((least, demand) => Math.min(least, demand));
    const width = (this.nearWidth = Math.min(NEAR_MODES, taskModes));
    this.nearModes = new Int32Array(modeCount * width);
    for (let mode = 0; mode < modeCount; mode++) {
      const row = cost.subarray(mode * modeCount, mode * modeCount + taskModes);
      selectNearest(row, this.nearModes.subarray(mode * width, (mode + 1) * width));
    }
  }

  scan(nextRule: () => ScanningRule, routes: RouteList): void {
    const { route, served } = this;
    const { firstMode, taskCount } = this.problem;
    routes.clear();
    served.fill(0);
    this.leastShift = 0;
    for (let task = 0; task < taskCount; task++)
      this.leastShift = Math.min(this.leastShift, this.shift[task]);
    for (let remaining = taskCount; remaining > 0; routes.endRoute()) {
      route.restart();
      for (let mode; remaining > 0 && (mode = this.choose(nextRule())) !== NONE; remaining--) {
        route.add(mode);
        routes.add(mode);
        const task = route.evaluator.taskOf[mode];
        served[firstMode[task]] = served[firstMode[task + 1] - 1] = 1;
      }
    }
  }

  private choose(rule: ScanningRule): number {
    const { candidates, route, shift } = this;
    const { cost, modeCount, serviceCost } = this.problem;
    const { capacity, demandOfMode, taskOf, vehicle } = route.evaluator;
    const byRatio = rule === 'least-cost-per-demand' || rule === 'most-cost-per-demand';
    const wantsMost =
      rule === 'most-cost-per-demand' ||
      rule === 'away-from-depot' ||
      (rule === 'away-until-half-full' && 2 * route.load < capacity);
    let chosen = NONE;
    let lowest = Infinity;
    for (let at = 0, count = this.findNearest(); at < count; at++) {
      const mode = candidates[at];
      const task = taskOf[mode];
      const measure = byRatio
        ? (serviceCost[task] + shift[task]) / Math.max(demandOfMode[mode], 1)
        : cost[mode * modeCount + vehicle.endMode] + shift[task];
      const rank = wantsMost ? -measure : measure;
      if (rank >= lowest) continue;
      lowest = rank;
      chosen = mode;
    }
    return chosen !== NONE && this.looksShorterByDepot(chosen) ? NONE : chosen;
  }

  /**
   * A route that would pass the depot ends there. The depot's legs are unweighted, so weights can
   * end a route early.
   */
  private looksShorterByDepot(mode: number): boolean {
    const { cost, modeCount } = this.problem;
    const { route, shift } = this;
    const { lastMode } = route;
    const { taskOf, vehicle } = route.evaluator;
    if (lastMode === vehicle.startMode) return false;
    const added = shift[taskOf[lastMode]] + shift[taskOf[mode]];
    const byDepot =
      cost[lastMode * modeCount + vehicle.endMode] + cost[vehicle.startMode * modeCount + mode];
    return cost[lastMode * modeCount + mode] + added >= byDepot + vehicle.fixedCost;
  }

  /** Fills `candidates` with the modes that fit and look nearest, to within a turn. */
  private findNearest(): number {
    const { nearModes, nearWidth, route, allModes } = this;
    if (!route.hasRoomFor(this.leastDemand)) return 0;
    const from = route.lastMode * nearWidth;
    const count = this.keepNearest(nearModes, from, from + nearWidth, this.leastShift);
    return count > 0 ? count : this.keepNearest(allModes, 0, allModes.length, -Infinity);
  }

  /** For modes in order of true cost, `leastShift` says when the rest cannot look any nearer. */
  private keepNearest(modes: Int32Array, from: number, to: number, leastShift: number): number {
    const { cost, modeCount, junctionCost } = this.problem;
    const { candidates, route, served, shift } = this;
    const { taskOf } = route.evaluator;
    const row = route.lastMode * modeCount;
    let count = 0;
    let reach = Infinity;
    for (let at = from; at < to; at++) {
      const mode = modes[at];
      if (served[mode]) continue;
      if (cost[row + mode] + leastShift > reach) break;
      const distance = Math.max(cost[row + mode] + shift[taskOf[mode]], 0);
      if (distance > reach || !route.fits(mode)) continue;
      if (distance < reach - 2 * junctionCost) {
        count = 0;
        reach = distance + junctionCost;
      }
      candidates[count++] = mode;
    }
    return count;
  }
}
