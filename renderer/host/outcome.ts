import { UserError } from '../../shared/base/user-error';
import type { Outcome } from '../../shared/host/host';

export function valueOf<T>(outcome: Outcome<T>): T {
  if (!outcome.ok) throw new UserError(outcome.message);
  return outcome.value;
}
