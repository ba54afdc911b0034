import { benchmarkInstances } from './best-known.js';
import { gapOf, mean } from './runner.js';
import { startTable } from './table.js';

/** Each table's set, and the mean gap that the thesis prints, against the best values of its day. */
const TABLES = [
  ['8.7', 'A', 0.24],
  ['8.8', 'B', 0.25],
  ['8.9', 'P', 0.3],
  ['8.10', 'E', 0.33],
  ['8.11', 'F', 0.03],
  ['8.12', 'CMT', 0.58],
  ['8.13', 'tai', 0.39],
  ['9.3', 'gdb', 0.34],
  ['9.4', 'val', 2.45],
];

/** GAPS beside the thesis's results. `thesis:A,val` runs only those sets. */
export async function thesis(runner, onlySets) {
  const options = { method: 'gaps', time: 30 };
  const means = [];
  for (const [table, set, printed] of TABLES.filter(
    ([, name]) => onlySets?.includes(name) ?? true,
  )) {
    const rows = benchmarkInstances().filter((row) => row.set === set && row.thesis_gaps_avg);
    const headings = [
      'Instance',
      'Best known',
      'Thesis mean',
      'Our mean',
      'Thesis gap %',
      'Our gap %',
      'Seconds',
    ];
    const print = startTable(`Table ${table}, ${set}: ${runner.describe(options)}`, headings);
    const results = await runner.measure(rows, options, { stopsAtBest: true });
    const thesisGaps = rows.map((row) => gapOf(row.thesis_gaps_avg, row));
    results.forEach(({ row, cost, gap, seconds }, at) => {
      print(row.instance, row.best_known, row.thesis_gaps_avg, cost, thesisGaps[at], gap, seconds);
    });
    means.push([set, printed, mean(thesisGaps), mean(results.map(({ gap }) => gap))]);
  }
  const print = startTable('Mean gaps, %', ['Set', 'As printed', 'Recomputed', 'Ours', '']);
  for (const [set, printed, recomputed, ours] of means)
    print(set, printed, recomputed, ours, ours <= printed ? 'met' : 'missed');
}
