import { parseArgs } from 'node:util';
import { DATA_FOLDER, HAS_DATA } from '../support/data-folder.js';
import { decoder } from './decoder.js';
import { gapsOf } from './gaps-of.js';
import { heuristics } from './heuristics.js';
import { questions } from './questions.js';
import { Runner } from './runner.js';
import { thesis } from './thesis.js';

const SUITES = {
  x: gapsOf(
    'The ten X',
    `X-n120-k6 X-n167-k10 X-n214-k11 X-n261-k13 X-n308-k13 X-n367-k17 X-n459-k26 X-n573-k30
     X-n716-k35 X-n895-k37`,
    0.9,
  ),
  egl: gapsOf(
    'The eight egl',
    'egl-e2-C egl-e4-A egl-s2-A egl-s3-C egl-s4-C egl-g1-A egl-g1-C egl-g1-E',
    0.4,
  ),
  thesis,
  heuristics,
  questions,
  decoder,
};

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ seeds: { ...text, default: '1' }, jobs: { ...text, default: '1' } },
    ...{ time: text, workers: text, method: text, improve: text },
  },
});

if (!HAS_DATA) {
  console.error(`There are no benchmarks in ${DATA_FOLDER}. Set GAPS_DATA to their parent folder.`);
  process.exit(1);
}

for (const word of positionals.length > 0 ? positionals : ['x', 'egl']) {
  const [name, only] = word.split(':');
  // A name that is no suite is taken as a set's folder, or as one instance.
  await (SUITES[name] ?? gapsOf(name, name))(new Runner(values), only?.split(','));
}
