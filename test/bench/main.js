import { parseArgs } from 'node:util';
import { DATA_FOLDER, HAS_DATA } from '../support/data-folder.js';
import { benchmarkInstances } from './best-known.js';
import { gapOf, mean, runInstance } from './run-instance.js';
import { DEFAULT_SUITES, suiteNamed } from './suites.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    time: { type: 'string', default: '10' },
    seeds: { type: 'string', default: '1' },
    workers: { type: 'string', default: '1' },
    method: { type: 'string', default: 'auto' },
    improve: { type: 'string' },
  },
});

if (!HAS_DATA) {
  console.error(`There are no benchmarks in ${DATA_FOLDER}. Set GAPS_DATA to their parent folder.`);
  process.exit(1);
}

const { seeds: seedCount, ...passedOn } = values;
const options = Object.entries(passedOn).flatMap(([name, value]) => [`--${name}`, value]);
const seeds = Array.from({ length: Number(seedCount) }, (_, index) => String(index + 1));

function printRow(name, ...cells) {
  console.log(name.padEnd(16) + cells.map((cell) => String(cell).padStart(12)).join(''));
}

for (const name of positionals.length > 0 ? positionals : DEFAULT_SUITES) {
  const suite = suiteNamed(name);
  const rows = benchmarkInstances().filter((row) => row.best_known && suite.includes(row));
  if (rows.length === 0) throw new Error(`No suite, set or instance is called ${name}.`);
  console.log(`\n${suite.title}: ${options.join(' ')}, mean of ${seeds.length} seed(s)`);
  printRow('Instance', 'Best known', 'Cost', 'Gap %', 'Seconds');
  const gaps = [];
  for (const row of rows) {
    const runs = [];
    for (const seed of seeds) runs.push(await runInstance(row, [...options, '--seed', seed]));
    // An infeasible run has no gap, and neither has any mean that it would be part of.
    const cost = mean(runs.map((run) => (run.feasible ? run.cost : NaN)));
    gaps.push(gapOf(cost, row.best_known));
    const seconds = mean(runs.map((run) => run.seconds)).toFixed(1);
    const shownCost = Number.isNaN(cost) ? 'infeasible' : Number(cost.toFixed(2));
    printRow(row.instance, row.best_known, shownCost, gaps.at(-1).toFixed(2), seconds);
  }
  printRow('Mean', '', '', mean(gaps).toFixed(2), suite.target ? `target ${suite.target}` : '');
}
