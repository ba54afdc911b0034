import { readFileSync } from 'node:fs';
import { dataFile } from '../support/data-folder.js';
import { benchmarkInstances } from './best-known.js';
import { gapOf, mean } from './runner.js';
import { startTable } from './table.js';

// A method is its options, and the column of the thesis's table that holds its cost, if one does.
const savings = (column) => [{ method: 'savings' }, column];
const savings2opt = (column) => [{ method: 'savings', improve: '2opt' }, column];
const NODE_EXTRAS = [[{ method: 'sequential-savings' }], [{ method: 'generalized-assignment' }]];
const WITH_EXACT = [
  savings(3),
  savings2opt(6),
  [{ method: 'sweep', improve: 'exact' }, 9],
  [{ method: 'sweep' }, 12],
  [{ method: 'petal' }, 15],
];
const WITHOUT_EXACT = [
  savings(3),
  savings2opt(6),
  [{ method: 'sweep' }, 9],
  [{ method: 'petal' }, 12],
];
const MODIFIED = [
  [{ method: 'modified-path-scanning' }, 2],
  [{ method: 'modified-augment-merge' }, 3],
];
const ARC_EXTRAS = [[{ method: 'construct-strike' }], [{ method: 'ulusoy' }]];

const TABLES = [
  ['4.10', [...WITH_EXACT, ...NODE_EXTRAS]],
  ['4.11', [...WITH_EXACT, ...NODE_EXTRAS]],
  ['4.12', [...WITH_EXACT, ...NODE_EXTRAS]],
  ['4.13', [...WITHOUT_EXACT, ...NODE_EXTRAS]],
  ['4.14', [...WITHOUT_EXACT, ...NODE_EXTRAS]],
  ['5.3', [[{ method: 'augment-merge' }, 4], [{ method: 'path-scanning' }, 9], ...ARC_EXTRAS]],
  ['5.4', [[{ method: 'augment-merge' }, 2], [{ method: 'path-scanning' }, 5], ...ARC_EXTRAS]],
  ['5.5', MODIFIED],
  ['5.6', MODIFIED],
];

/** The rows of each table in the thesis's text, where a table's caption follows it. */
function readThesisTables() {
  const instances = benchmarkInstances();
  const tables = new Map();
  let rows = [];
  for (const line of readFileSync(dataFile('thesis/morgan-2008-gaps.txt'), 'utf8').split('\n')) {
    const cells = line.replace(/<\/?b>|\*/g, '').split('\t');
    const caption = /^[#\s]*Table (\d+\.\d+):/.exec(cells[0]);
    // The text was scanned, and two names were misread.
    const name = cells[0].replace('gdb-', 'gdb').replace('vall', 'val1');
    const row = instances.find((candidate) =>
      [candidate.thesis_name, candidate.instance].includes(name),
    );
    if (caption) {
      tables.set(caption[1], rows);
      rows = [];
    } else if (name && row) {
      rows.push({ row, cells });
    }
  }
  return tables;
}

/** The classical heuristics beside the thesis's implementations, with no limit on the fleet, as there. */
export async function heuristics(runner, onlyMethods) {
  const tables = readThesisTables();
  for (const [table, all] of TABLES) {
    const methods = all.filter(([{ method }]) => onlyMethods?.includes(method) ?? true);
    if (methods.length === 0) continue;
    const rows = tables.get(table);
    const print = startTable(
      `Table ${table}, ${rows.length} instances: mean gap, %`,
      ['Method', 'Thesis', 'Ours'],
      26,
    );
    for (const [options, column] of methods) {
      const results = await runner.measure(
        rows.map(({ row }) => row),
        options,
        { limitsFleet: false },
      );
      const theirs = column ? mean(rows.map(({ row, cells }) => gapOf(cells[column], row))) : '';
      print(Object.values(options).join(' + '), theirs, mean(results.map(({ gap }) => gap)));
    }
  }
}
