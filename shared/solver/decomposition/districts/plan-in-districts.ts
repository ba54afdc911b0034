import { sum, sumBy } from '../../../base/collections';
import { workOfRoutes } from '../../evaluation/route-figures';
import { solutionOf } from '../../evaluation/snapshot';
import type { Budget } from '../../model/budget';
import {
  allTasks,
  capacityOf,
  demandOf,
  fleetSize,
  hasRenewals,
  largestVehicleType,
} from '../../model/features';
import { fleetOf, spareFleet } from '../../model/fleet';
import { NO_LIMIT } from '../../model/problem';
import type { Problem, Solution, VehicleType } from '../../model/problem';
import { joined, Subproblem } from '../../model/subproblem';
import { costTable } from '../../model/travel/tables';
import { planFrom } from '../../moves/fit-to-fleet';
import type { PlanBuilder } from '../../search/search-context';
import { isLarge, subproblemSize } from '../subproblem-size';
import { Partition } from './partition';

/**
 * How full a district is drawn. Its first route is rough, so it may be overfull if there is time to
 * shorten it.
 */
const FILL = { hurried: 0.9, ample: 1.03 };
const AMPLE_ITERATIONS_PER_TASK = 2500;
/** Until a district has been routed, it is taken to need this many times its tasks' service time. */
const FIRST_GUESS = 1.6;
/** This share of the tasks may be left over, for the search to fit in as it shortens the routes. */
const REPAIRABLE_SHARE = 0.04;
const MOST_DRAFTS = 4;
/** No further draft is begun after this share of the budget. */
const DRAFTING_SHARE = 0.12;

/** The search is slow to bring in idle vehicles, so an early finish starts with a district for each. */
export function wantsEveryVehicle({ aims = [] }: Problem): boolean {
  return aims.includes('finish') && !aims.includes('vehicles');
}

export function startsInDistricts(problem: Problem): boolean {
  const { timing, positions, start, isArcRouting = false, aims = [] } = problem;
  const suits = aims.includes('compact') || wantsEveryVehicle(problem) || hasRenewals(problem);
  return suits && isArcRouting && timing !== null && positions !== null && !start;
}

/**
 * Cuts the tasks into districts of one shift each, and routes them one by one. How long a district
 * takes is known only once it is routed, so each draft weighs the tasks by what the last one found.
 */
export function planInDistricts(problem: Problem, budget: Budget, build: PlanBuilder): Solution {
  const { timing, positions, firstMode, barred, vehicleTypes } = problem;
  if (!timing || !positions) return build(problem);
  const mainType = largestVehicleType(problem);
  const isMain = (task: number): boolean => !barred?.[task * vehicleTypes.length + mainType];
  const tasks = allTasks(problem).filter(isMain);
  // Tasks that are barred to the largest vehicles get routes of their own afterwards.
  const others = allTasks(problem).filter((task) => !isMain(task));
  const main = vehicleTypes[mainType];
  const fills = Float64Array.from(demandOf(problem), (load, task) =>
    Math.max(
      (FIRST_GUESS * timing.service[firstMode[task]] + 1) / dayOf(main),
      loadShare(main, load),
    ),
  );
  const partition = new Partition(problem, positions, fills);
  const ease = Math.min(budget.iterationsLeft() / problem.taskCount / AMPLE_ITERATIONS_PER_TASK, 1);
  const wantedFill = FILL.hurried + ease * (FILL.ample - FILL.hurried);
  const fewest = wantsEveryVehicle(problem) ? main.count : 1;
  let best: Solution | null = null;
  for (let draft = 0; draft < MOST_DRAFTS && tasks.length > 0; draft++) {
    const wanted = Math.ceil(sumBy(tasks, (task) => fills[task]) / wantedFill);
    const districts = partition.into(tasks, Math.min(Math.max(wanted, fewest), fleetSize(problem)));
    const results: Solution[] = [];
    for (const district of districts) {
      const { solution, fill } = routeDistrict(
        problem,
        district,
        typeFor(problem, district, results),
        build,
      );
      const correction = fill / sumBy(district, (task) => fills[task]);
      for (const task of district) fills[task] *= correction;
      results.push(solution);
    }
    // The first draft rests on a guess, and may have far more routes than are needed.
    const plan = joined(results);
    if (!best || draft === 1 || plan.skipCost <= best.skipCost) best = plan;
    const isSettled = draft > 0 && plan.unserved.length <= ease * REPAIRABLE_SHARE * tasks.length;
    if (isSettled || budget.progress() > (draft === 0 ? 2 : 1) * DRAFTING_SHARE) break;
  }
  return withSpareVehicles(problem, best ?? joined([]), others, build);
}

function dayOf({ shiftStart, shiftEnd, maxDuration, break: rest }: VehicleType): number {
  return Math.max(Math.min(shiftEnd - shiftStart, maxDuration) - (rest?.duration ?? 0), 1);
}

function loadShare(vehicle: VehicleType, load: number): number {
  return vehicle.renewalModes ? 0 : load / Math.max(capacityOf(vehicle), 1);
}

/** Of the largest types that have a vehicle to spare, the one that starts nearest. */
function typeFor(problem: Problem, district: number[], done: Solution[]): number {
  const { vehicleTypes, firstMode } = problem;
  const { counts } = spareFleet(
    problem,
    done.flatMap(({ routes }) => routes),
  );
  const free = [...vehicleTypes.keys()].filter((type) => counts[type] > 0);
  if (free.length === 1) return free[0];
  const starts = Int32Array.from(vehicleTypes, ({ startMode }) => startMode);
  const costs = costTable(
    problem,
    starts,
    Int32Array.of(firstMode[district[district.length >> 1]]),
  );
  return free.sort(
    (a, b) => capacityOf(vehicleTypes[b]) - capacityOf(vehicleTypes[a]) || costs[a] - costs[b],
  )[0];
}

/** `fill` is the share of a vehicle that the whole district would take, whether or not it fits. */
function routeDistrict(
  whole: Problem,
  tasks: number[],
  vehicleType: number,
  build: PlanBuilder,
): { solution: Solution; fill: number } {
  const subproblem = new Subproblem(whole, tasks, fleetOf(whole, [{ vehicleType, modes: [] }]));
  const { problem } = subproblem;
  const withVehicles = (changes: Partial<VehicleType>): Problem => ({
    ...problem,
    timing: null,
    vehicleTypes: problem.vehicleTypes.map((type) => ({ ...type, ...changes })),
  });
  const tour = build(
    withVehicles({
      capacities: problem.loads.map(() => NO_LIMIT),
      renewalModes: undefined,
      endsEmpty: false,
    }),
  );
  const routeOf = ({ routes }: Solution): Solution['routes'] => [
    { vehicleType, modes: routes.flatMap(({ modes }) => modes) },
  ];
  const vehicle = problem.vehicleTypes[vehicleType];
  const renewed = vehicle.renewalModes
    ? solutionOf(planFrom(withVehicles({}), routeOf(tour)).working)
    : tour;
  const [work = 1] = renewed.routes.length > 0 ? workOfRoutes(problem, renewed) : [];
  const load = sum(demandOf(problem));
  return {
    solution: subproblem.outward(solutionOf(planFrom(problem, routeOf(renewed)).working)),
    fill: Math.max(work / dayOf(vehicle), loadShare(vehicle, load)),
  };
}

/**
 * The plan with what it leaves out on routes of their own: untidy, but whole if the search is
 * stopped early.
 */
export function withLeftovers(problem: Problem, plan: Solution, build: PlanBuilder): Solution {
  return withSpareVehicles(problem, { ...plan, unserved: [], skipCost: 0 }, plan.unserved, build);
}

function withSpareVehicles(
  problem: Problem,
  plan: Solution,
  tasks: number[],
  build: PlanBuilder,
): Solution {
  let result = plan;
  const size = isLarge(problem) ? subproblemSize(problem) : problem.taskCount;
  for (let at = 0; at < tasks.length; at += size) {
    const subproblem = new Subproblem(
      problem,
      tasks.slice(at, at + size),
      spareFleet(problem, result.routes),
    );
    result = joined([result, subproblem.outward(build(subproblem.problem))]);
  }
  return result;
}
