import { formatCount, formatVolume, formatWeight } from '../base/units';
import { z } from '../base/zod';

/** The solver counts thousandths of each measure in 32 bits. */
export const MAX_AMOUNT = 1_000_000;

/** Something that fills a vehicle. */
export const measureSchema = z.object({ id: z.string(), name: z.string(), unit: z.string() });
export type Measure = z.infer<typeof measureSchema>;

/** An amount of each of the project's measures, in their order. Null or absent where none was given. */
export const loadSchema = z.array(z.number().nonnegative().nullable());
export type Load = z.infer<typeof loadSchema>;

/** Every project's measures begin with these. Weight decides which roads a vehicle may use. */
export const STANDARD_MEASURES: Measure[] = [
  { id: 'weight', name: 'Weight', unit: 'kg' },
  { id: 'volume', name: 'Volume', unit: 'm³' },
];
export const WEIGHT = 0;
export const VOLUME = 1;

export const measuresSchema = z
  .array(measureSchema)
  .refine((measures) => STANDARD_MEASURES.every(({ id }, at) => measures.at(at)?.id === id), {
    error: 'must begin with weight and volume',
  });

export function amountOf(load: Load, measure: number): number {
  return load.at(measure) ?? 0;
}

/** A capacity that is not given is no limit. */
export function limitOf(capacity: Load, measure: number): number {
  return capacity.at(measure) ?? Infinity;
}

export function weightOf(load: Load): number {
  return amountOf(load, WEIGHT);
}

export function withAmount(load: Load, measure: number, amount: number | null): Load {
  const length = Math.max(load.length, measure + 1);
  return trimmed(Array.from({ length }, (_, at) => (at === measure ? amount : (load[at] ?? null))));
}

/** Without the measures at its end that are not given, so that equal loads are equal lists. */
export function trimmed(load: Load): Load {
  return load.slice(0, load.findLastIndex((amount) => amount !== null) + 1);
}

export function sumOfLoads(loads: Load[]): number[] {
  const total: number[] = [];
  for (const load of loads)
    load.forEach((amount, measure) => (total[measure] = (total[measure] ?? 0) + (amount ?? 0)));
  return total;
}

/** The share of a capacity that a load takes, in the measure where that is most. */
export function shareOfCapacity(load: Load, capacity: Load): number {
  const shares = load.map((amount, measure) => (amount ? amount / limitOf(capacity, measure) : 0));
  return Math.max(0, ...shares);
}

export function fitsIn(load: Load, capacity: Load): boolean {
  return load.every((amount, measure) => (amount ?? 0) <= limitOf(capacity, measure));
}

export function formatAmount(amount: number, { unit }: Measure): string {
  if (unit === 'kg') return formatWeight(amount);
  if (unit === 'm³') return formatVolume(amount);
  return `${amount >= 1000 || unit === 'l' ? formatCount(amount) : Number(amount.toFixed(2))} ${unit}`;
}

/** The amounts that are given, as "120 kg, 1.5 m³". */
export function formatLoad(load: Load, measures: Measure[]): string {
  return load
    .flatMap((amount, measure) => (amount === null ? [] : formatAmount(amount, measures[measure])))
    .join(', ');
}
