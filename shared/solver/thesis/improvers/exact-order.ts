import type { Problem } from '../../model/problem';
import { ClassicalEvaluator } from '../routes/classical-evaluator';
import type { HasTime, Improver } from '../routes/route-list';
import { threeOpt } from './three-opt';

/** Each route gets this many steps of bounding. One that needs more keeps the best order found. */
const MAX_WORK = 10_000_000;
const MAX_TASKS = 60;
const ASCENT_STEPS = 60;

/** The best order for each route, by branch and bound: the thesis's "exact TSP" (4.4.1). */
export function exactOrder(problem: Problem, hasTime: HasTime): Improver {
  const evaluator = new ClassicalEvaluator(problem);
  const headStart = threeOpt(problem, hasTime);
  return {
    improve(routes) {
      headStart.improve(routes);
      const reorder = (modes: number[]): number[] =>
        modes.length > MAX_TASKS || !hasTime()
          ? modes
          : new OrderSearch(problem, evaluator, modes).best;
      routes.setArrays(routes.toArrays().map(reorder));
    },
  };
}

/** Visits are the route's tasks by their first position, with the depot last. */
class OrderSearch {
  private bestCost: number;
  private workLeft = MAX_WORK;
  private readonly modesOf: number[][];
  /** No leg between two visits is cheaper, in either direction. */
  private readonly floor: number[][];
  /** Held and Karp's charge on each visit, which makes spanning trees more like tours. */
  private charge: number[];

  constructor(
    { firstMode }: Problem,
    private readonly evaluator: ClassicalEvaluator,
    public best: number[],
  ) {
    const { startMode, endMode, fixedCost } = evaluator.vehicle;
    const tasks = best.map((mode) => evaluator.taskOf[mode]);
    this.modesOf = tasks.map((task) => [...new Set([firstMode[task], firstMode[task + 1] - 1])]);
    const visits = [...this.modesOf, [startMode, endMode]];
    this.floor = visits.map((own) =>
      visits.map((others) =>
        Math.min(
          ...own.flatMap((a) =>
            others.map((b) => Math.min(evaluator.leg(a, b), evaluator.leg(b, a))),
          ),
        ),
      ),
    );
    this.bestCost = evaluator.cost(best) - fixedCost;
    this.charge = visits.map(() => 0);
    this.raiseCharges([...tasks.keys()]);
    this.branch([], tasks.length, 0, [...tasks.keys()]);
  }

  private branch(modes: number[], lastVisit: number, cost: number, open: number[]): void {
    const { evaluator } = this;
    const lastMode = evaluator.modeAt(modes, modes.length - 1);
    if (open.length === 0) {
      const total = cost + evaluator.leg(lastMode, evaluator.vehicle.endMode);
      if (total < this.bestCost) [this.best, this.bestCost] = [modes, total];
      return;
    }
    // Costs are whole, so a bound within one of the best cannot beat it.
    if (this.workLeft <= 0 || cost + this.bound(lastVisit, open).cost > this.bestCost - 1 + 1e-6)
      return;
    for (const visit of open.toSorted(
      (a, b) => this.floor[lastVisit][a] - this.floor[lastVisit][b],
    )) {
      for (const mode of this.modesOf[visit]) {
        const longer = [...modes, mode];
        if (!evaluator.isOnTime(longer)) continue;
        this.branch(
          longer,
          visit,
          cost + evaluator.leg(lastMode, mode),
          open.filter((other) => other !== visit),
        );
      }
    }
  }

  /**
   * A spanning tree of the open visits, tied to the last visit and the depot by their cheapest
   * legs.
   */
  private bound(lastVisit: number, open: number[]): { cost: number; degree: number[] } {
    const { floor, charge } = this;
    const depot = this.modesOf.length;
    const degree = charge.map(() => 0);
    const charged = (a: number, b: number): number => floor[a][b] + charge[a] + charge[b];
    let cost = -charge[lastVisit] - charge[depot];
    for (const visit of open) cost -= 2 * charge[visit];
    const link = (from: number, to: number): void => {
      cost += charged(from, to);
      degree[from]++;
      degree[to]++;
    };
    const nearestTo = (end: number, visits: number[]): number =>
      visits.reduce((a, b) => (charged(end, b) < charged(end, a) ? b : a));
    const first = nearestTo(lastVisit, open);
    link(lastVisit, first);
    // A whole tour cannot leave and come home by the same visit.
    const mustDiffer = lastVisit === depot && open.length > 1;
    link(depot, nearestTo(depot, mustDiffer ? open.filter((visit) => visit !== first) : open));

    const outside = open.slice(1).map((visit) => ({ visit, from: open[0] }));
    while (outside.length > 0) {
      const next = outside.reduce((a, b) =>
        charged(b.from, b.visit) < charged(a.from, a.visit) ? b : a,
      );
      outside.splice(outside.indexOf(next), 1);
      link(next.from, next.visit);
      for (const other of outside) {
        if (charged(next.visit, other.visit) < charged(other.from, other.visit))
          other.from = next.visit;
      }
    }
    this.workLeft -= open.length ** 2;
    return { cost, degree };
  }

  /** Subgradient ascent: charges rise on the visits that the tree meets more than twice. */
  private raiseCharges(visits: number[]): void {
    let [highest, bestCharge] = [-Infinity, this.charge];
    for (let iteration = 0; iteration < ASCENT_STEPS; iteration++) {
      const { cost, degree } = this.bound(visits.length, visits);
      if (cost > highest) [highest, bestCharge] = [cost, this.charge];
      const spread = degree.reduce((total, count) => total + (count - 2) ** 2, 0);
      if (spread === 0) break;
      const step = (0.95 ** iteration * 1.5 * (this.bestCost - cost)) / spread;
      this.charge = this.charge.map((charge, visit) => charge + step * (degree[visit] - 2));
    }
    this.charge = bestCharge;
  }
}
