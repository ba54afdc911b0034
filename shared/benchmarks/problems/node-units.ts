import { largest } from '../../base/collections';
import { UserError } from '../../base/user-error';
import { NO_LIMIT } from '../../solver/model/problem';
import { distanceFunction } from '../formats/distances';
import type { NodeInstance, Rounding } from '../formats/instance';

/** Integer units for each of the file's, enough to hold a distance under each rounding. */
export const UNITS: Record<Rounding, number> = { nint: 1, dimacs: 10, milli: 1000, exact: 10_000 };

/** As fine as the rounding needs, but coarser if the numbers would outgrow 32 bits. */
export function unitsFor(instance: NodeInstance): number {
  const { nodes, weights, metric, rounding, depot, maxDuration, fleet = [] } = instance;
  const distance = distanceFunction(instance);
  const amounts = nodes.flatMap(({ service, window, release = 0, prize = 0 }) => [
    service,
    window?.[0] ?? 0,
    release,
    prize,
  ]);
  const longestLeg = weights
    ? largest(weights)
    : 2 * largest(nodes.map((_, node) => distance(depot, node)));
  const dearestLeg = longestLeg * largest(fleet.map((vehicle) => vehicle.unitCost));
  const most = Math.max(largest(amounts), longestLeg, dearestLeg, maxDuration ?? 0);
  if (most > NO_LIMIT / 2) {
    throw new UserError(`distances and times must stay below ${NO_LIMIT / 2}, but reach ${most}.`);
  }
  const isWhole =
    amounts.every(Number.isInteger) &&
    (weights?.every(Number.isInteger) ?? true) &&
    fleet.every(
      ({ fixedCost, unitCost }) => Number.isInteger(fixedCost) && Number.isInteger(unitCost),
    );
  const wanted = isWhole ? UNITS[metric === 'EUC_2D' ? rounding : 'nint'] : UNITS.exact;
  return Math.min(wanted, 10 ** Math.floor(Math.log10(NO_LIMIT / 2 / Math.max(most, 1))));
}
