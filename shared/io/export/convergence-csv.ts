import Papa from 'papaparse';

export interface Curve {
  run: string;
  /** As it would be typed after `gaps solve FILE`. */
  options: string;
  points: { seconds: number; cost: number }[];
}

export function gapPercent(cost: number, bestKnown: number): number {
  return 100 * (cost / bestKnown - 1);
}

/** One row for each improvement of each run. */
export function writeConvergence(
  problem: string,
  curves: Curve[],
  bestKnown: number | null,
): string {
  const data = curves.flatMap(({ run, options, points }) =>
    points.map(({ seconds, cost }) => {
      const gap = bestKnown === null ? null : Number(gapPercent(cost, bestKnown).toFixed(4));
      return [problem, run, options, Number(seconds.toFixed(3)), cost, gap];
    }),
  );
  const fields = ['problem', 'run', 'options', 'seconds', 'cost', 'gap_percent'];
  // The mark at the start makes Excel read it as UTF-8.
  return `\ufeff${Papa.unparse({ fields, data }, { escapeFormulae: true })}\r\n`;
}
