import { UserError } from '../../base/user-error';
import { isLarge, subproblemSize } from '../../solver/decomposition/subproblem-size';
import type { MethodChoice } from '../../solver/methods/methods';
import { MAX_MODES, MAX_MODES_WITHOUT_MATRICES } from '../../solver/model/problem';
import type { Problem } from '../../solver/model/problem';

/** Only `auto` can do without a full matrix, and only where the routes are short enough to divide. */
export function checkSize(
  problem: Problem,
  { method, without = [] }: Pick<MethodChoice, 'method' | 'without'>,
): void {
  const { modeCount, taskCount, positions, aims = [] } = problem;
  const needsLayout = aims.includes('compact') && positions === null;
  const isDivided =
    method === 'auto' && isLarge(problem) && !without.includes('parts') && !needsLayout;
  const partsFit = (2 * subproblemSize(problem) * modeCount) / taskCount <= MAX_MODES;
  checkModeCount(modeCount, isDivided && partsFit ? MAX_MODES_WITHOUT_MATRICES : MAX_MODES);
}

export function checkModeCount(modeCount: number, most = MAX_MODES): void {
  if (modeCount <= most) return;
  const [found, limit] = [modeCount, most].map((count) => count.toLocaleString('en-GB'));
  throw new UserError(
    `There is too much work for one plan: ${found} places and directions, where the limit is ${limit}. Plan it in parts.`,
  );
}
