import { parseArgs } from 'node:util';
import { DATA_FOLDER, HAS_DATA } from '../support/data-folder.js';
import { curve } from './curve.js';
import { decoder } from './decoder.js';
import { EIGHT_EGL, gapsOf, table, TEN_X } from './gaps-of.js';
import { heuristics } from './heuristics.js';
import { PEERS } from './peers.js';
import { questions } from './questions.js';
import { reading } from './reading.js';
import { response } from './response.js';
import { roads } from './roads.js';
import { Runner } from './runner.js';
import { sheets } from './sheets.js';
import { speed } from './speed.js';
import { stages } from './stages.js';
import { thesis } from './thesis.js';

const SUITES = {
  x: gapsOf('The ten X', TEN_X, { peers: ['ails', 'hgs'] }),
  egl: gapsOf('The eight egl', EIGHT_EGL, { peers: ['hgs-carp'] }),
  table,
  curve,
  stages,
  response,
  thesis,
  heuristics,
  questions,
  decoder,
  speed,
  roads,
  reading,
  sheets,
};

const text = { type: 'string' };
const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    ...{ seeds: text, against: text, jobs: { ...text, default: '1' } },
    ...{
      time: text,
      workers: text,
      method: text,
      improve: text,
      without: text,
      aim: text,
      save: text,
    },
    ...Object.fromEntries(Object.keys(PEERS).map((peer) => [peer, text])),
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
