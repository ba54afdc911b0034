import { instancesNamed } from './best-known.js';
import { mean } from './runner.js';
import { startTable } from './table.js';

const CVRP = 'A-n80-k10 B-n78-k10 E-n101-k14 CMT4 tai100a tai150b';
const CARP = 'gdb9 val4D val7C val10D egl-e2-C egl-s2-A';
const each = (option, values) => values.map((value) => ({ [option]: value }));
const coded = (heuristic) => ['weights', 'coordinates'].map((coding) => ({ heuristic, coding }));

/** The open questions of the thesis's 10.2. A variant's options are added to those of `--method gaps`. */
const QUESTIONS = [
  ...['Golden', 'Li'].map((set) => [
    `Larger sets: ${set}`,
    set,
    [
      { method: 'savings', improve: '2opt' },
      {},
      { population: 20, 'first-model': 'nearest-neighbour' },
    ],
  ]),
  ...['egl', 'BMCV'].map((set) => [`Larger sets: ${set}`, set, [{ method: 'path-scanning' }, {}]]),
  [
    'Weights or coordinates, on the CVRP',
    CVRP,
    [{ method: 'savings', improve: '2opt' }, ...coded('savings')],
  ],
  [
    'Other heuristics',
    CVRP,
    each('heuristic', ['sequential-savings', 'sweep', 'petal', 'nearest-neighbour']),
  ],
  [
    'Other improvers',
    CVRP,
    each('improve', [
      'none',
      '3opt',
      'or-opt',
      'cross',
      'exchange',
      'relocate',
      '2opt,or-opt,relocate,exchange,cross',
    ]),
  ],
  [
    'Time windows',
    'Solomon',
    [{ method: 'savings', improve: '2opt' }, {}, { improve: '2opt,or-opt,relocate,cross' }],
  ],
  ['Coordinates on the CARP', CARP, ['path-scanning', 'augment-merge', 'savings'].flatMap(coded)],
  [
    'The TSP',
    'TSP',
    [
      { method: 'nearest-neighbour', improve: '2opt' },
      ...coded('nearest-neighbour'),
      { heuristic: 'savings' },
    ],
  ],
];

export async function questions(runner, onlyMethods) {
  const common = { method: 'gaps', time: 5 };
  console.log(`\n${runner.describe(common)}`);
  for (const [title, names, variants] of QUESTIONS) {
    const rows = instancesNamed(names);
    const print = startTable(
      `${title}, ${rows.length} instances`,
      ['Options', 'Mean gap %', 'Infeasible'],
      56,
    );
    for (const variant of variants) {
      if (onlyMethods && !onlyMethods.includes(variant.method ?? common.method)) continue;
      const results = await runner.measure(rows, { ...common, ...variant }, { stopsAtBest: true });
      const gaps = results.map(({ gap }) => gap).filter((gap) => !Number.isNaN(gap));
      const label = Object.entries(variant)
        .map(([name, value]) => `--${name} ${value}`)
        .join(' ');
      print(label || 'the thesis’s settings', mean(gaps), String(results.length - gaps.length));
    }
  }
}
