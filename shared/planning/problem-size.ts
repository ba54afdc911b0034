import { isLarge, partSize } from '../solver/auto/part-size';
import type { MethodChoice } from '../solver/methods';
import { MAX_WAYS, MAX_WAYS_WITHOUT_MATRICES } from '../solver/problem';
import type { Problem } from '../solver/problem';
import { UserError } from '../user-error';

/** Only `auto` can do without a full matrix, and only where the routes are short enough to divide. */
export function checkSize(problem: Problem, { method, without = [] }: MethodChoice): void {
  const { wayCount, taskCount, positions, aims = [] } = problem;
  const needsLayout = aims.includes('compact') && positions === null;
  const isDivided =
    method === 'auto' && isLarge(problem) && !without.includes('parts') && !needsLayout;
  const partsFit = (2 * partSize(problem) * wayCount) / taskCount <= MAX_WAYS;
  checkWayCount(wayCount, isDivided && partsFit ? MAX_WAYS_WITHOUT_MATRICES : MAX_WAYS);
}

export function checkWayCount(wayCount: number, most = MAX_WAYS): void {
  if (wayCount <= most) return;
  const [found, limit] = [wayCount, most].map((count) => count.toLocaleString('en-GB'));
  throw new UserError(
    `There is too much work for one plan: ${found} places and directions, where the limit is ${limit}. Plan it in parts.`,
  );
}
