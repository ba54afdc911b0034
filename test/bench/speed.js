import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { promisify } from 'node:util';
import { CLI } from '../support/data-folder.js';
import { instancesNamed } from './best-known.js';
import { middleOf } from './median.js';
import { mean, toArguments } from './runner.js';
import { startTable } from './table.js';

const SEEDS = 5;
const PROBE = new URL('cpu-probe.js', import.meta.url);

/** Each run takes about two seconds. */
const KINDS = {
  x: { instance: 'X-n459-k26', iterations: 300_000 },
  egl: { instance: 'egl-g1-A', iterations: 200_000 },
  windows: { instance: 'RC108', iterations: 60_000 },
  renewals: { instance: 'R201R0.5', iterations: 20_000 },
  fleet: { instance: 'X148-HVRP', iterations: 200_000 },
  decoder: { instance: 'E-n101-k14', iterations: 25_000, method: 'gaps' },
};

/** This build's iterations a second of processor time, over another's, with their runs interleaved. */
export async function speed(runner, only = Object.keys(KINDS)) {
  const otherCli = resolve(runner.against ?? '', 'dist/main/cli.js');
  if (!runner.against || !existsSync(otherCli))
    throw new Error('Give --against the folder of another checkout, which must have been built.');
  const seeds = runner.seedsOr(SEEDS);
  const print = startTable(
    `Iterations a second, against ${runner.against}: medians of ${seeds.length} seed(s)`,
    ['Kind', 'Theirs', 'Ours', 'Ratio', 'Lowest', 'Highest', 'Same plan'],
  );
  const medians = [];
  for (const name of only) {
    if (!KINDS[name])
      throw new Error(`There is no ${name}, only ${Object.keys(KINDS).join(', ')}.`);
    const pairs = [];
    for (const seed of seeds) pairs.push(await runBoth(otherCli, KINDS[name], seed));
    const ratios = pairs.map(({ ours, theirs }) => ours.perSecond / theirs.perSecond);
    const paceOf = (build) => middleOf(pairs.map((pair) => pair[build].perSecond)).toFixed(0);
    const sameCount = pairs.filter(({ ours, theirs }) => ours.plan === theirs.plan).length;
    const spread = [middleOf(ratios), Math.min(...ratios), Math.max(...ratios)];
    medians.push(spread[0]);
    print(
      ...[name, paceOf('theirs'), paceOf('ours')],
      ...spread.map((ratio) => ratio.toFixed(3)),
      `${sameCount} of ${pairs.length}`,
    );
  }
  print('Geometric mean', '', '', Math.exp(mean(medians.map(Math.log))).toFixed(3));
}

/** The builds take turns to go first, so that a drift in the machine's speed favours neither. */
async function runBoth(otherCli, kind, seed) {
  const builds = Object.entries({ theirs: otherCli, ours: CLI });
  const pair = {};
  for (const [build, cli] of seed % 2 === 0 ? builds : builds.toReversed())
    pair[build] = await run(cli, kind, seed);
  return pair;
}

async function run(cli, { instance, iterations, method = 'auto' }, seed) {
  const [{ path }] = instancesNamed(instance);
  const options = toArguments({ method, iterations, seed, workers: 1 });
  const { stdout, stderr } = await promisify(execFile)(
    process.execPath,
    [cli, 'solve', path, ...options],
    { env: { ...process.env, NODE_OPTIONS: `--import ${PROBE}` } },
  );
  const seconds = /cpu seconds: (\S+)/.exec(stderr)?.[1];
  if (!seconds) throw new Error(`The solver of ${cli} did not report its processor time.`);
  return { plan: stdout, perSecond: iterations / Number(seconds) };
}
