import type { Load } from '../../model/loads';
import type { Plan } from '../../model/plan';
import { amountText, measuresInUse } from '../figures/measures';
import type { Text } from './blocks';

export function loadHeading(plan: Plan): string {
  const measures = measuresInUse(plan);
  return measures.length === 1 ? measures[0].name : 'Load';
}

/** A line for each measure, so that any number of them fits in one column. */
export function loadLines(load: Load, plan: Plan): Text[] {
  return measuresInUse(plan).map((measure) => ({ text: amountText(load, measure) }));
}
