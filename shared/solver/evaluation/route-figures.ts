import { largest, sumBy } from '../../base/collections';
import { modesOfTask, profileOffsetOf, sumOfLegs } from '../model/features';
import { fleetOf } from '../model/fleet';
import type { Problem, Solution, SolvedRoute, Timing } from '../model/problem';
import { Subproblem, tasksOfRoutes } from '../model/subproblem';
import { Schedule } from './schedule';

type Figure = (problem: Problem, timing: Timing) => (route: SolvedRoute) => number;

/**
 * The soonest that the last vehicle can be home, or can end its last task under
 * `finishesAtLastTask`.
 */
export function finishOf(whole: Problem, { routes }: Solution): number {
  return largest(
    byRoute(whole, routes, (problem, timing) => {
      const schedule = new Schedule(problem, timing);
      return ({ modes, vehicleType }) => {
        const vehicle = problem.vehicleTypes[vehicleType];
        const lastLeg =
          profileOffsetOf(problem, vehicle) +
          modes[modes.length - 1] * problem.modeCount +
          vehicle.endMode;
        const { finish } = schedule.work(modes, modes.length, vehicleType);
        return problem.finishesAtLastTask ? finish - timing.travel[lastLeg] : finish;
      };
    }),
  );
}

/** Each route's time spent driving and serving. */
export function workOfRoutes(whole: Problem, { routes }: Solution): number[] {
  return byRoute(whole, routes, (problem, { travel, service }) => (route) => {
    const { endMode } = problem.vehicleTypes[route.vehicleType];
    return (
      sumOfLegs(problem, travel, route) + sumBy([...route.modes, endMode], (mode) => service[mode])
    );
  });
}

function byRoute(whole: Problem, routes: SolvedRoute[], figure: Figure): number[] {
  if (!whole.timing) return [];
  if (!whole.source) return routes.map(figure(whole, whole.timing));
  const tasks = tasksOfRoutes(whole, routes);
  return routes.flatMap((route, at) => {
    const driven = new Set(route.modes);
    const subproblem = new Subproblem(whole, tasks[at], fleetOf(whole, [route]), (task) =>
      modesOfTask(whole, task).filter((mode) => driven.has(mode)),
    );
    return byRoute(subproblem.problem, subproblem.inward([route]), figure);
  });
}
