import { formatClock } from '../../../shared/base/units';
import type { Plan } from '../../../shared/model/plan';
import type { Street } from '../../../shared/model/street-schema';
import { timesText } from '../../../shared/model/streets';
import { coverageOf } from '../../state/chosen-streets';

export function streetTooltip(street: Street | undefined, plan: Plan | null): string[] | null {
  if (!street) return null;
  const { passes, reasons } = coverageOf(plan);
  const times = (passes.get(street.id) ?? []).map(
    ({ route, startS }) => plan && `${plan.routes[route].vehicle}, at ${formatClock(startS)}`,
  );
  return [
    street.name,
    ...times,
    reasons.get(street.id),
    street.hazards,
    timesText(street.avoid, street.only),
  ].flatMap((line) => (line ? [line] : []));
}
