import { fork } from 'node:child_process';
import type { ChildProcess } from 'node:child_process';
import type { ForkChild } from './solver-child';

/** By entry file. */
const startedEarly = new Map<string, ChildProcess>();

function start(entryFile: string): ChildProcess {
  return fork(entryFile, {
    // The default, JSON, would turn typed arrays into objects.
    serialization: 'advanced',
    execArgv: [],
    // Reading certificates can double Node's start-up, and a solver never connects to anything.
    env: { ...process.env, NODE_EXTRA_CA_CERTS: undefined },
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
}

/**
 * Lets the first child start up while its problem is still being read. Unused, it ends with this
 * process.
 */
export function startEarly(entryFile: string): void {
  const child = start(entryFile);
  child.unref();
  child.channel?.unref();
  const forget = (): unknown => startedEarly.delete(entryFile);
  startedEarly.set(entryFile, child.once('exit', forget).once('error', forget));
}

export function nodeFork(entryFile: string): ForkChild {
  return (listener) => {
    const child = startedEarly.get(entryFile) ?? start(entryFile);
    startedEarly.delete(entryFile);
    child.ref();
    child.channel?.ref();
    child.on('message', (message) => listener.onMessage(message));
    child.on('exit', () => listener.onExit());
    child.on('error', () => listener.onExit());
    return {
      // Sending to a dead child fails, and its exit is reported anyway.
      send: (message) => child.send(message, () => undefined),
      kill: () => child.kill('SIGKILL'),
    };
  };
}
