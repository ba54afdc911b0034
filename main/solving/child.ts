// The entry of a solver child process, under Electron's utilityProcess or Node's fork.
import { setImmediate } from 'node:timers/promises';
import type { ParentPort } from 'electron';
import type { FromChild, ToChild } from '../../shared/host/child-messages';
import { solve } from '../../shared/solver/methods';
import type { RunSettings } from '../../shared/solver/methods';
import type { Problem, Solution } from '../../shared/solver/problem';
import { messageOf } from '../../shared/user-error';

const REPORT_INTERVAL_MS = 100;

const { parentPort } = process as { parentPort?: ParentPort };
let stopRequested = false;

function send(message: FromChild): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message, () => undefined);
}

async function run(problem: Problem, settings: RunSettings): Promise<void> {
  let best: Solution | null = null;
  let reported: Solution | null = null;
  let nextReport = 0;
  for (best of solve(problem, settings)) {
    if (best !== reported && Date.now() >= nextReport) {
      send({ kind: 'progress', solution: (reported = best) });
      nextReport = Date.now() + REPORT_INTERVAL_MS;
    }
    // A busy loop hears no messages.
    await setImmediate();
    if (stopRequested) break;
  }
  // The parent ends this process: exiting here could lose the message.
  if (best) send({ kind: 'done', solution: best });
}

function receive(message: ToChild): void {
  if (message.kind === 'stop') {
    stopRequested = true;
    return;
  }
  run(message.problem, message.settings).catch((error: unknown) => {
    send({ kind: 'failed', message: messageOf(error) });
  });
}

if (parentPort) {
  parentPort.on('message', (event) => receive(event.data as ToChild));
} else {
  process.on('message', receive);
  process.on('disconnect', () => process.exit());
  // Ctrl+C reaches the whole process group, and the parent turns it into Stop.
  process.on('SIGINT', () => undefined);
}
