import { gapPercent } from '../../../shared/io/export/convergence-csv';
import type { Curve } from '../../../shared/io/export/convergence-csv';

export interface TimedCurve {
  points: Curve['points'];
  /** The time up to which it is drawn. A finished heuristic's result is drawn to the end. */
  until: number;
}

/** The first plans are so poor that showing them would flatten the rest, so this much time is skipped. */
const OPENING_SHARE = 0.04;

/** The curves on one list of times, as uPlot wants them: gaps if there is a best-known cost. */
export function alignCurves(
  curves: TimedCurve[],
  bestKnown: number | null,
): [number[], ...(number | null)[][]] {
  const moments = curves.flatMap(({ points, until }) => [
    until,
    ...points.map(({ seconds }) => seconds),
  ]);
  const times = [...new Set(moments)].sort((a, b) => a - b);
  const values = curves.map(({ points, until }) =>
    times.map((time) => {
      const cost =
        time <= until ? points.findLast(({ seconds }) => seconds <= time)?.cost : undefined;
      return cost === undefined ? null : bestKnown === null ? cost : gapPercent(cost, bestKnown);
    }),
  );
  return [times, ...values];
}

export function valueRange(
  [times, ...series]: ReturnType<typeof alignCurves>,
  showsZero: boolean,
): [number, number] {
  const opening = OPENING_SHARE * (times.at(-1) ?? 0);
  const settled = series
    .flat()
    .filter((value, at) => value !== null && times[at % times.length] >= opening) as number[];
  if (settled.length === 0) return [0, 1];
  const low = Math.min(...settled, showsZero ? 0 : Infinity);
  const high = Math.max(...settled);
  const padding = (high - low || Math.abs(high) / 50 || 1) * 0.08;
  return [low - padding, high + padding];
}
