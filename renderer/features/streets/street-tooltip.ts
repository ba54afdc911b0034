import { formatClock } from '../../../shared/base/units';
import type { Plan } from '../../../shared/model/plan';
import type { Street } from '../../../shared/model/street-schema';
import { timesText } from '../../../shared/model/streets';
import { coverageOf } from '../../state/chosen-streets';

export function streetTooltip(street: Street | undefined, plan: Plan | null): string[] | null {
  if (!street) return null;
  const { served, reasons } = coverageOf(plan);
  const pass = served.get(street.id);
  const when =
    plan && pass && `${plan.routes[pass.route].vehicle}, at ${formatClock(pass.visit.startS)}`;
  return [
    street.name,
    when,
    reasons.get(street.id),
    street.hazards,
    timesText(street.avoid, street.only),
  ].flatMap((line) => (line ? [line] : []));
}
