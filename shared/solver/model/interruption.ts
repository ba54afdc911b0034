import { NO_LIMIT } from './problem';
import type { Interruption } from './problem';

/** The charge is concave, so a direct leg is still never dearer than a way round. */
export function chargeInterruptions(
  cost: Int32Array,
  { price, fullCost }: Interruption,
): Int32Array {
  return cost.map((leg) =>
    leg >= NO_LIMIT ? leg : leg + Math.round(price * Math.min(leg / fullCost, 1)),
  );
}
