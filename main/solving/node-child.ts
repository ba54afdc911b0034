import { fork } from 'node:child_process';
import type { FromChild } from '../../shared/host/child-messages';
import type { ForkChild } from './solver-child';

export function nodeFork(entryFile: string): ForkChild {
  return (listener) => {
    const child = fork(entryFile, {
      // The default, JSON, would turn typed arrays into objects.
      serialization: 'advanced',
      execArgv: [],
      stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
    });
    child.on('message', (message) => listener.onMessage(message as FromChild));
    child.on('exit', () => listener.onExit());
    child.on('error', () => listener.onExit());
    return {
      // Sending to a dead child fails, and its exit is reported anyway.
      send: (message) => child.send(message, () => undefined),
      kill: () => child.kill('SIGKILL'),
    };
  };
}
