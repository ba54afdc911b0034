import { hasRenewals, hasWindows, tasksPerRoute } from './features';
import { SEARCH } from './parameters';
import {
  LARGE_WINDOW_SEARCH,
  LONG_ROUTE_SEARCH,
  MOST_ARC_MODES,
  MOST_MODES_SCANNED,
  PLAIN_SEARCH,
  WINDOW_SEARCH,
} from './plain-parameters';
import type { PlainSettings } from './plain-parameters';
import type { Problem } from './problem';

/**
 * Whether the kernel searches it: it has one type of vehicle and no optional task, no rule but one
 * load and perhaps windows, and is no large network of streets.
 */
export function isPlain(problem: Problem): boolean {
  const { vehicleTypes, loads, timing } = problem;
  const [vehicle] = vehicleTypes;
  const otherRules = [
    problem.barred,
    problem.surcharge,
    problem.kind,
    problem.stage,
    problem.groups,
    problem.distance,
    problem.deadlines,
    problem.release,
    problem.prize?.some(Number.isFinite),
    hasRenewals(problem),
  ];
  return (
    vehicleTypes.length === 1 &&
    loads.length === 1 &&
    !(problem.isArcRouting && problem.modeCount > MOST_ARC_MODES) &&
    ![...otherRules, loads[0].collected, vehicle.profile, vehicle.break].some(Boolean) &&
    (timing === null || hasWindows(problem))
  );
}

/** Whether it has many scattered tasks, and its routes are long and limited by nothing but their loads. */
export function hasLongPlainRoutes(problem: Problem): boolean {
  return (
    isPlain(problem) &&
    !problem.timing &&
    !problem.interruption &&
    problem.taskCount > SEARCH.leastSubproblems * SEARCH.tasksInSubproblem &&
    tasksPerRoute(problem) >= SEARCH.longRoute
  );
}

/** They hold for its subproblems too. */
export function plainSettingsFor(problem: Problem): PlainSettings {
  const { timing, modeCount } = problem;
  if (timing) return modeCount > MOST_MODES_SCANNED ? LARGE_WINDOW_SEARCH : WINDOW_SEARCH;
  return hasLongPlainRoutes(problem) ? LONG_ROUTE_SEARCH : PLAIN_SEARCH;
}
