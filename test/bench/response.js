import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { setTimeout } from 'node:timers/promises';
import { CLI } from '../support/data-folder.js';
import { instancesNamed } from './best-known.js';
import { solve } from './runner.js';
import { startTable } from './table.js';

const ABOUT_A_THOUSAND_TASKS = 'X-n1001-k43 X-n979-k58 R1_10_1 Hefei-10 DI-NEARP-n833-Q16k';
const SHORT_LIMIT_S = 2;
/** Any feasible plan costs less, and one that leaves a task out does not. */
const FEASIBLE_WITHIN = 3;

/** From the start of the command to its end: the first plan, Stop, and a short time limit. */
export async function response() {
  const print = startTable(
    'Milliseconds, on all cores',
    ['Instance', 'First plan', 'Stop', `${SHORT_LIMIT_S} s limit`],
    28,
  );
  for (const row of instancesNamed(ABOUT_A_THOUSAND_TASKS)) {
    const first = await solve(row.path, { 'stop-at': FEASIBLE_WITHIN * row.best_known });
    const limited = await solve(row.path, { time: SHORT_LIMIT_S });
    const times = [
      first.feasible ? first.seconds * 1000 : NaN,
      await timeToStop(row.path),
      limited.seconds * 1000,
    ];
    print(`${row.set} ${row.instance}`, ...times.map((time) => time.toFixed(0)));
  }
}

async function timeToStop(path) {
  const command = spawn(process.execPath, [CLI, 'solve', path], { stdio: 'ignore' });
  await setTimeout(1500);
  const asked = performance.now();
  command.kill('SIGINT');
  const [status] = await once(command, 'exit');
  return status === 0 ? performance.now() - asked : NaN;
}
