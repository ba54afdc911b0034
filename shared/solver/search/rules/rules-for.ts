import { hasWindows } from '../../problem';
import type { LinkedRoutes } from '../linked-routes';
import { DurationRule } from './duration-rule';
import type { RouteRule } from './route-rule';
import { TimeWindowRule } from './time-window-rule';

/** The rules that a problem uses, beyond capacity, which every problem has. */
export function rulesFor(routes: LinkedRoutes): RouteRule[] {
  const { problem } = routes;
  if (problem.timing === null) return [];
  const Rule = hasWindows(problem) ? TimeWindowRule : DurationRule;
  return [new Rule(routes, problem.timing)];
}
