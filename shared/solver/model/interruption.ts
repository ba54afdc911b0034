import { NO_LIMIT } from './problem';
import type { Interruption } from './problem';

/** A leg that is short enough to be worked through pays up to this share, for what that wastes. */
const WORKED_THROUGH_SHARE = 0.4;

export function chargeInterruptions(
  cost: Int32Array,
  { price, fullCost }: Interruption,
): Int32Array {
  const shareOf = (leg: number): number =>
    leg > fullCost ? 1 : (WORKED_THROUGH_SHARE * leg) / fullCost;
  return cost.map((leg) => (leg >= NO_LIMIT ? leg : leg + Math.round(price * shareOf(leg))));
}
