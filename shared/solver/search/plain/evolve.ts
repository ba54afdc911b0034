import type { Budget } from '../../model/budget';
import { POPULATION } from '../../model/plain-parameters';
import { plainSettingsFor } from '../../model/plain';
import { isBetter } from '../../model/problem';
import type { Problem, Solution } from '../../model/problem';
import { isCrowded } from '../../model/skip-costs';
import { inPlanOrder } from '../../model/subproblem';
import type { Calibration } from '../calibration';
import { coolingFor } from '../cooling';
import type { SearchContext } from '../search-context';
import { bestReport, meet } from '../team';
import { heated, PlainAnnealing } from './plain-annealing';
import { Population } from './population';
import { RouteExchange } from './route-exchange';

/** How many plans the iterations are best shared among: one, unless there are plenty. */
export function populationSize(problem: Problem, start: Solution, iterations: number): number {
  const { populationFrom, iterationsPerPair } = plainSettingsFor(problem);
  const perTask = iterations / problem.taskCount;
  if (perTask < populationFrom || isCrowded(problem, start.unserved)) return 1;
  return Math.min(Math.round(Math.sqrt(perTask / iterationsPerPair)), POPULATION.largest);
}

/**
 * Anneals `size` plans briefly, and then breeds from them. Each worker anneals its share and has
 * its own children, and they pool their populations a few times.
 */
export function* evolve(
  search: SearchContext,
  start: Solution,
  calibration: Calibration,
  size: number,
  workerCount: number,
): Generator<Solution, Solution> {
  const subproblem = inPlanOrder(search.problem, start);
  const { problem } = subproblem;
  const first = { ...start, routes: subproblem.inward(start.routes) };
  const annealing = new PlainAnnealing(problem, first, search, calibration);
  const exchange = new RouteExchange(problem, search.random);
  const population = new Population(problem, size);
  let best = start;
  const admit = (plan: Solution, progress: number): void => {
    population.admit(plan, Math.max(POPULATION.spacing * (1 - progress), POPULATION.leastSpacing));
    if (isBetter(plan, best)) best = subproblem.outward(plan);
  };

  const founding = search.budget.share(POPULATION.foundingShare);
  for (let left = Math.ceil(size / workerCount); left > 0; left--) {
    const budget = founding.share(1 / left);
    const cooling = heated(problem, coolingFor(budget.iterationsLeft() / problem.taskCount));
    annealing.startFrom(first.routes);
    for (const found of annealing.run(budget, cooling)) {
      if (isBetter(found.read(), best)) best = subproblem.outward(found.read());
      yield best;
    }
    admit(annealing.best.read(), 0);
    if (founding.sliceIsOver()) yield best;
  }

  const breeding = search.budget.share(1);
  for (let left = POPULATION.meetings; left > 0; left--) {
    const report = { solution: best, progress: 0, members: population.members };
    const { reports } = yield* meet(search.team, report, best);
    for (const member of reports.flatMap(({ members = [] }) => members))
      admit(member, breeding.progress());
    for (const round = breeding.share(1 / left); !round.isSpent();) {
      const slices = breed(search, annealing, exchange, population.members, round, breeding);
      while (!slices.next().done && !round.isSpent()) yield best;
      if (annealing.hasPlan()) admit(annealing.best.read(), breeding.progress());
      if (round.sliceIsOver()) yield best;
    }
  }
  const { reports } = yield* meet(search.team, { solution: best, progress: 1 }, best);
  return bestReport(reports).solution;
}

/** Anneals one child: a member with some of another's routes, or now and then with one area heated again. */
function breed(
  { random }: SearchContext,
  annealing: PlainAnnealing,
  exchange: RouteExchange,
  members: Solution[],
  round: Budget,
  breeding: Budget,
): Generator<unknown> {
  // As time runs out, only the better members are worth improving.
  const at = random.below(members.length * (1 - breeding.progress()));
  const donor = members[(at + 1 + random.below(members.length - 1)) % members.length];
  const { routes, unserved } = members[at];
  const mutates = random.fraction() < POPULATION.mutationRate;
  const child = mutates ? null : exchange.cross(members[at], donor, POPULATION.mostRoutesGiven);
  const seeds = child?.disturbed ?? annealing.someArea(POPULATION.tasksMutated);
  const { iterationsPerTask, hot, cold } = child ? POPULATION.repair : POPULATION.mutation;
  annealing.startFrom(child?.routes ?? routes, child?.missing ?? unserved, seeds);
  return annealing.run(round.part(iterationsPerTask * seeds.length), { hot, cold });
}
