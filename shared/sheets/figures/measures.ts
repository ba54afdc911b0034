import { leastBy } from '../../base/collections';
import { oncePerRecord } from '../../base/memo';
import { amountOf, formatAmount, limitOf, WEIGHT } from '../../model/loads';
import type { Load, Measure } from '../../model/loads';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Figure } from './figure-job';

/** A measure, with its place in every load. */
export interface IndexedMeasure extends Measure {
  index: number;
}

/** Weight, and then each other measure that one of the loads has some of. */
export function measuresUsedBy(loads: Load[], measures: Measure[]): IndexedMeasure[] {
  return measures
    .map((measure, index) => ({ ...measure, index }))
    .filter(({ index }) => index === WEIGHT || loads.some((load) => amountOf(load, index) > 0));
}

/** The measures that a plan's sheets and exports show. */
export const measuresInUse = oncePerRecord(({ routes, measures }: Plan) =>
  measuresUsedBy(
    routes.flatMap(({ visits }) => visits.map(({ load }) => load)),
    measures,
  ),
);

export function amountText(load: Load, measure: IndexedMeasure): string {
  return formatAmount(amountOf(load, measure.index), measure);
}

/** A figure for each measure in use but weight, which every job words in its own way. */
export function otherMeasureFigures(load: Load, plan: Plan): Figure[] {
  return measuresInUse(plan)
    .filter(({ index }) => index !== WEIGHT)
    .map((measure) => [measure.name, amountText(load, measure)]);
}

/** The measure in which a route's vehicle is nearest to full. */
export function fullestMeasureOf({ peakLoad, capacity }: PlanRoute, plan: Plan): IndexedMeasure {
  return leastBy(
    measuresInUse(plan),
    ({ index }) => -amountOf(peakLoad, index) / limitOf(capacity, index),
  );
}
