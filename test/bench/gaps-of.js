import { instancesNamed } from './best-known.js';
import { mean } from './runner.js';
import { startTable } from './table.js';

/** A suite that prints the gap of each instance, and their mean. */
export function gapsOf(title, names, target) {
  return async (runner) => {
    const options = { method: 'auto', time: 10 };
    const print = startTable(`${title}: ${runner.describe(options)}`, [
      'Instance',
      'Best known',
      'Cost',
      'Gap %',
      'Seconds',
    ]);
    const results = await runner.measure(instancesNamed(names), options);
    for (const { row, cost, gap, seconds } of results)
      print(row.instance, row.best_known, cost, gap, seconds);
    print('Mean', '', '', mean(results.map(({ gap }) => gap)), target ? `target ${target}` : '');
  };
}
