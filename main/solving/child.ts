// The entry of a solver child process, under Electron's utilityProcess or Node's fork.
import { constants, setPriority } from 'node:os';
import { setImmediate } from 'node:timers/promises';
import type { ParentPort } from 'electron';
import { messageOf } from '../../shared/base/user-error';
import { isToChild } from '../../shared/host/child-messages';
import type { ChildRun, FromChild } from '../../shared/host/child-messages';
import { solve } from '../../shared/solver/methods/methods';
import type { Tools } from '../../shared/solver/methods/methods';
import type { Solution } from '../../shared/solver/model/problem';
import { ChildTeam } from './child-team';

const REPORT_INTERVAL_MS = 100;
/** A view of the population shows as many members as come to about this many tasks. */
const TASKS_PER_VIEW = 4000;
const MAX_MEMBERS_VIEWED = 25;

const { parentPort } = process as { parentPort?: ParentPort };
const team = new ChildTeam((report) => send({ kind: 'report', report }));
let stopRequested = false;

function send(message: FromChild): void {
  if (parentPort) parentPort.postMessage(message);
  else process.send?.(message, () => undefined);
}

async function toolsFor({
  problem,
  settings,
  watchesPopulation,
  isInTeam,
}: ChildRun): Promise<Tools> {
  const tools: Tools = isInTeam ? { team } : {};
  if (settings.method === 'generalized-assignment') {
    tools.solveBinary = await (await import('./highs')).loadBinarySolver();
  }
  if (watchesPopulation) {
    const memberCount = Math.min(Math.ceil(TASKS_PER_VIEW / problem.taskCount), MAX_MEMBERS_VIEWED);
    let nextView = 0;
    tools.watch = (describe) => {
      if (Date.now() < nextView) return;
      send({ kind: 'population', population: describe(memberCount) });
      nextView = Date.now() + REPORT_INTERVAL_MS;
    };
  }
  return tools;
}

function lowerPriority(): void {
  try {
    setPriority(constants.priority.PRIORITY_BELOW_NORMAL);
  } catch {
    // A process that already runs lower may not raise itself, and has no need to.
  }
}

async function run(given: ChildRun): Promise<void> {
  if (given.isLowPriority) lowerPriority();
  let best: Solution | null = null;
  let reported: Solution | null = null;
  let nextReport = 0;
  let nextUsage = 0;
  for (best of solve(given.problem, given.settings, await toolsFor(given))) {
    if (Date.now() >= nextUsage) {
      const { user, system } = process.cpuUsage();
      send({ kind: 'usage', processorMs: (user + system) / 1000 });
      nextUsage = Date.now() + REPORT_INTERVAL_MS;
    }
    if (best !== reported && Date.now() >= nextReport) {
      send({ kind: 'progress', solution: (reported = best) });
      nextReport = Date.now() + REPORT_INTERVAL_MS;
    }
    // A busy loop hears no messages.
    await setImmediate();
    if (!stopRequested) await team.ready();
    if (stopRequested) break;
  }
  // The parent ends this process: exiting here could lose the message.
  if (best) send({ kind: 'done', solution: best });
}

function receive(message: unknown): void {
  if (!isToChild(message)) {
    send({ kind: 'failed', message: 'it was sent a message that is not valid' });
    return;
  }
  if (message.kind === 'stop') {
    stopRequested = true;
    team.deliver(null);
    return;
  }
  if (message.kind === 'meeting') {
    team.deliver(message.meeting);
    return;
  }
  run(message).catch((error: unknown) => {
    send({ kind: 'failed', message: messageOf(error) });
  });
}

if (parentPort) {
  parentPort.on('message', (event) => receive(event.data));
} else {
  process.on('message', receive);
  process.on('disconnect', () => process.exit());
  // Ctrl+C reaches the whole process group, and the parent turns it into Stop.
  process.on('SIGINT', () => undefined);
}
