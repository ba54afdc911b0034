import { outcomeOf } from '../../shared/host/host';
import type { WorkerReply, WorkerRequest } from './messages';
import { createOperations } from './operations';
import type { Operations } from './operations';

let reported = 0;
const operations = createOperations((progress) => {
  if (Math.abs(progress - reported) >= 0.01) send({ progress: (reported = progress) });
});

// `WorkerClient.call` has checked the arguments' types against the operation's.
const table = operations as Record<keyof Operations, (...args: unknown[]) => unknown>;

function send(reply: WorkerReply, transfer: Transferable[] = []): void {
  postMessage(reply, { transfer });
}

onmessage = async ({ data: { id, name, args } }: MessageEvent<WorkerRequest>) => {
  const outcome = await outcomeOf(() => table[name](...args));
  send(
    { id, outcome },
    outcome.ok && outcome.value instanceof Uint8Array ? [outcome.value.buffer] : [],
  );
};
