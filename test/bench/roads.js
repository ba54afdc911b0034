import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { dataFile } from '../support/data-folder.js';
import { middleOf } from './median.js';
import { withProbe } from './probe.js';
import { startTable } from './table.js';

const REPEATS = 5;

/** Each figure's median over several fresh processes. */
function median(measure) {
  const runs = Array.from({ length: REPEATS }, measure);
  const middle = (key) => middleOf(runs.map((run) => run[key]));
  return Object.fromEntries(Object.keys(runs[0]).map((key) => [key, middle(key)]));
}

function osmium(path, folder) {
  const started = performance.now();
  const { status } = spawnSync('osmium', [
    'cat',
    path,
    '--overwrite',
    '--output',
    join(folder, 'map.opl'),
  ]);
  return { seconds: status === 0 ? (performance.now() - started) / 1000 : NaN };
}

const PARTS = {
  import(probe, folder) {
    const print = startTable(
      'Importing a map',
      ['Map', 'Ours, s', 'osmium, s', 'Ratio', 'Peak MB'],
      22,
    );
    for (const name of readdirSync(dataFile('maps')).filter((file) => /\.(pbf|osm)$/.test(file))) {
      const path = dataFile(`maps/${name}`);
      const [ours, theirs] = [
        median(() => probe('import', path)),
        median(() => osmium(path, folder)),
      ];
      const beside = Number.isNaN(theirs.seconds)
        ? ['no osmium', '']
        : [theirs.seconds.toFixed(3), ours.seconds / theirs.seconds];
      print(name, ours.seconds.toFixed(3), ...beside, ours.megabytes.toFixed(0));
    }
  },
  matrix(probe) {
    const print = startTable('1,000 by 1,000 legs, in seconds', [
      'Town',
      'Contraction',
      'Legs',
      'Dijkstra',
      'Ratio',
      'Whole problem',
    ]);
    for (const town of ['aachen', 'newport']) {
      const files = [
        dataFile(`maps/${town}.osm.pbf`),
        dataFile(`user-files/orders/${town}-1000.csv`),
      ];
      const { contraction, legs, dijkstra } = median(() => probe('matrix', ...files));
      print(
        town,
        contraction,
        legs,
        dijkstra,
        (contraction + legs) / dijkstra,
        median(() => probe('problem', ...files)).seconds,
      );
    }
  },
  growth(probe, folder) {
    const print = startTable('Copies of Aachen, joined by roads', [
      'Copies',
      'Import, s',
      'Import, MB',
      'Matrix, s',
      'Matrix, MB',
    ]);
    const [one, ten] = ['1', '10'].map((copies) => {
      const path = join(folder, `${copies}.osm.pbf`);
      probe('tile', dataFile('maps/aachen.osm.pbf'), copies, path);
      const figures = ['import', 'spread'].flatMap((job) =>
        Object.values(median(() => probe(job, path))),
      );
      print(copies, ...figures);
      return figures;
    });
    print('Ratio', ...ten.map((figure, at) => figure / one[at]));
  },
  addresses(probe) {
    const print = startTable('Addresses, %', ['List', 'Within 75 m', 'To review', 'Wrong'], 60);
    for (const town of ['newport', 'aachen'])
      for (const [name, ...shares] of probe(
        'addresses',
        dataFile(`maps/${town}.osm.pbf`),
        town,
        dataFile(''),
      ))
        print(`${town}: ${name}`, ...shares);
  },
};

/** Importing maps, the matrix of legs, how both grow, and finding addresses. */
export function roads(_, only = Object.keys(PARTS)) {
  return withProbe('roads-probe.js', (probe, folder) =>
    only.forEach((part) => PARTS[part](probe, folder)),
  );
}
