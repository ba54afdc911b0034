import { UNITS } from '../base/units';
import type { Units } from '../base/units';
import type { Plan, Wording } from './plan';

export function inEachUnit(say: (units: Units) => string): Wording {
  return { km: say('km'), miles: say('miles') };
}

/** A plan is a snapshot, but its messages follow the units that are chosen now. The same plan if none changes. */
export function planInUnits(plan: Plan, units: Units): Plan {
  const wordings = [
    ...(plan.wordings ?? []),
    ...plan.breaches.flatMap(({ wording }) => wording ?? []),
  ];
  const texts = new Map(wordings.flatMap((own) => UNITS.map((from) => [own[from], own[units]])));
  const reworded = (text: string): string => texts.get(text) ?? text;
  const items = [...plan.breaches, ...plan.unserved];
  if (
    [...plan.warnings, ...items.map(({ message }) => message)].every(
      (text) => reworded(text) === text,
    )
  )
    return plan;
  return {
    ...plan,
    warnings: plan.warnings.map(reworded),
    breaches: plan.breaches.map((breach) => ({ ...breach, message: reworded(breach.message) })),
    unserved: plan.unserved.map((item) => ({ ...item, message: reworded(item.message) })),
  };
}
