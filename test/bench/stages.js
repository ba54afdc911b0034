import { instancesNamed } from './best-known.js';
import { EIGHT_EGL, TEN_X } from './gaps-of.js';
import { mean } from './runner.js';
import { startTable } from './table.js';

/** Prints the mean gap under each of several sets of options. */
async function compare(runner, title, names, variants) {
  const print = startTable(`${title}: ${runner.describe({})}`, ['Options', 'Gap %'], 48);
  for (const options of variants) {
    const results = await runner.measure(instancesNamed(names), options);
    print(Object.entries(options).flat().join(' '), mean(results.map(({ gap }) => gap)).toFixed(3));
  }
}

const without = (time, stages) => [{ time }, ...stages.map((stage) => ({ time, without: stage }))];

const COMPARISONS = {
  ortec: ['ORTEC', 'ORTEC', without(10, ['gaps', 'exchange', 'population'])],
  x: ['The ten X', TEN_X, without(10, ['gaps', 'exchange', 'population'])],
  egl: ['The eight egl', EIGHT_EGL, without(10, ['gaps', 'exchange', 'population'])],
  regroup: ['Mixed fleets', 'HFVRP', without(20, ['regroup'])],
  parts: ['Large problems', 'Antwerp1 Beijing-10', without(20, ['parts'])],
  team: [
    'The ten X',
    TEN_X,
    [{ time: 18 }, { time: 10, workers: 2 }, { time: 10, workers: 2, without: 'teamwork' }],
  ],
};

/** What each stage of `auto` contributes, shown by switching it off. */
export async function stages(runner, only = Object.keys(COMPARISONS)) {
  for (const name of only) await compare(runner, ...COMPARISONS[name]);
}
