import { formatDistance, formatDuration, formatMoney } from '../../shared/base/units';
import type { Settings } from '../../shared/model/settings-schema';
import type { Effect } from '../../shared/planning/editing/plan-editor';

/** An amount with + or −, or with neither if it rounds to zero. */
export function signed(amount: number, format: (size: number) => string): string {
  const text = format(Math.abs(amount));
  return text === format(0) ? text : `${amount < 0 ? '−' : '+'}${text}`;
}

export function describeEffect(
  { distanceM, durationS, cost }: Effect,
  { units, currency }: Settings,
): string {
  return [
    signed(distanceM, (metres) => formatDistance(metres, units)),
    signed(durationS, formatDuration),
    signed(cost, (amount) => formatMoney(amount, currency)),
  ].join(' · ');
}
