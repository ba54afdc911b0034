import { MAX_WAYS } from '../solver/problem';
import { UserError } from '../user-error';

export function checkWayCount(wayCount: number): void {
  if (wayCount <= MAX_WAYS) return;
  const [found, limit] = [wayCount, MAX_WAYS].map((count) => count.toLocaleString('en-GB'));
  throw new UserError(
    `There is too much work for one plan: ${found} places and directions, where the limit is ${limit}. Plan it in parts.`,
  );
}
