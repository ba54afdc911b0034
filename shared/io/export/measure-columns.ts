import { amountOf } from '../../model/loads';
import type { Measure } from '../../model/loads';
import type { Visit } from '../../model/plan';
import type { IndexedMeasure } from '../../sheets/figures/measures';
import { rounded } from './data-table';

// Users' spreadsheets rely on where columns are. So weight's have fixed places in each table, and those of other measures come last.

/** As "Volume (m3)". A heading has no raised figures, which are awkward to type in a formula. */
export function measureHeading(title: string, { unit }: Measure): string {
  return `${title} (${unit.normalize('NFKC')})`;
}

/** For a title that does not name the measure, as "Capacity (kg)". The name is added where two measures share a unit. */
export function unitHeading(title: string, measure: Measure, all: Measure[]): string {
  const isShared = all.find(({ unit }) => unit === measure.unit)?.id !== measure.id;
  return measureHeading(isShared ? `${title}, ${measure.name.toLowerCase()}` : title, measure);
}

/** As "Planned weight (kg)". */
export function plannedHeading(measure: Measure): string {
  return measureHeading(`Planned ${measure.name.toLowerCase()}`, measure);
}

/** Weights are given to a tenth. Other units, such as cubic metres, may be far larger. */
export function roundedAmount(amount: number | null, { unit }: Measure): number | null {
  return rounded(amount, unit === 'kg' ? 1 : 3);
}

/** Null for a plan of an earlier version, which did not record it. */
export function onBoardOf(visit: Visit | undefined, { index }: IndexedMeasure): number | null {
  return visit && visit.onBoard.length > 0 ? amountOf(visit.onBoard, index) : null;
}
