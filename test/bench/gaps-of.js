import { instancesNamed } from './best-known.js';
import { PEERS } from './peers.js';
import { mean } from './runner.js';
import { startTable } from './table.js';
import { isTunedOn } from './tuning-instances.js';

export const TEN_X = `X-n120-k6 X-n167-k10 X-n214-k11 X-n261-k13 X-n308-k13 X-n367-k17 X-n459-k26
  X-n573-k30 X-n716-k35 X-n895-k37`;
export const EIGHT_EGL = 'egl-e2-C egl-e4-A egl-s2-A egl-s3-C egl-s4-C egl-g1-A egl-g1-C egl-g1-E';

/** A suite that prints the gap of each instance, beside those of the peers, and their means. */
export function gapsOf(title, names, { target, time = 10, ...rules } = {}) {
  return async (runner) => {
    const options = { method: 'auto', time };
    const results = await runner.measure(instancesNamed(names), options, rules);
    const peers = Object.keys(results[0].peers);
    const print = startTable(
      `${title}: ${runner.describe(options)}`,
      [
        'Instance',
        'Best known',
        'Cost',
        'Seconds',
        'Worker MB',
        'Gap %',
        ...peers.map((peer) => PEERS[peer].name),
      ],
      Math.max(20, ...results.map(({ row }) => row.instance.length)),
    );
    const solversIn = (result) => [result, ...peers.map((peer) => result.peers[peer])];
    const gapsIn = (result) => solversIn(result).map(({ gap }) => gap);
    for (const result of results) {
      const { row, cost, seconds, megabytes } = result;
      print(row.instance, row.best_known, cost, seconds, megabytes.toFixed(0), ...gapsIn(result));
    }
    const meansOf = (some, figuresIn = gapsIn) =>
      figuresIn(some[0]).map((_, at) => mean(some.map((result) => figuresIn(result)[at])));
    const printFigures = (name, gaps) =>
      print(name, '', '', '', '', ...gaps.map((gap) => gap.toFixed(3)));
    const means = meansOf(results);
    printFigures('Mean', means);
    if (runner.seeds.length > 1)
      for (const [at, seed] of runner.seeds.entries())
        printFigures(
          `Seed ${seed}`,
          meansOf(results, (result) => solversIn(result).map((own) => own.gapsBySeed[at])),
        );
    const tuned = results.filter(({ row }) => isTunedOn(row));
    const others = results.filter(({ row }) => !isTunedOn(row));
    if (tuned.length > 0 && others.length > 0) {
      printFigures(`The ${tuned.length} tuned on`, meansOf(tuned));
      printFigures(`The other ${others.length}`, meansOf(others));
    }
    if (peers.length > 0)
      print('Ours over theirs', '', '', '', '', '', ...means.slice(1).map((gap) => means[0] / gap));
    if (target) console.log(`Target: ${target}`);
  };
}

const TABLE = {
  ORTEC: { peers: ['pyvrp', 'vroom'], target: '1.0, and a third of PyVRP’s' },
  X: { peers: ['ails', 'hgs'], target: '0.6 of AILS-II’s' },
  egl: { names: 'egl egl-large', peers: ['hgs-carp'], target: '0.2, and a quarter of HGS-CARP’s' },
  thesis: { names: 'A B P E F CMT tai gdb val', stopsAtBest: true, target: '0.05' },
  XXL: { peers: ['filo2'], time: 90, target: 'FILO2’s, in its time; under 1,000 MB' },
  cities: { names: 'Hefei-Beijing KW', time: 120, target: 'below 0' },
  MCGRP: { names: 'MCGRP MCGRP-TP', time: 30, target: '0.5' },
  Solomon: { stopsAtBest: true, target: '0.2' },
  VRPTW: { time: 60, target: '2' },
  MDVRPTW: { time: 60, target: '2' },
  HFVRP: { time: 60, stopsAtBest: true, target: '1.5' },
  MTVRPTWR: { time: 60, stopsAtBest: true, target: '1.5' },
  PCVRPTW: { time: 60, target: '1.5' },
  VRPB: { time: 60, target: '1' },
};

/** Every family of benchmarks, at the time that it is judged by. */
export async function table(runner, only = Object.keys(TABLE)) {
  for (const row of only) {
    if (!TABLE[row])
      throw new Error(`The table has no ${row}, only ${Object.keys(TABLE).join(', ')}.`);
    const { names = row, ...settings } = TABLE[row];
    await gapsOf(row, names, settings)(runner);
  }
}
