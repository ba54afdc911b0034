import { outcomeOf } from '../../shared/host/host';
import type { Call, Reply } from './messages';
import { Operations } from './operations';

let reported = 0;
const operations = new Operations((progress) => {
  if (Math.abs(progress - reported) >= 0.01) send({ progress: (reported = progress) });
});

function send(reply: Reply, transfer: Transferable[] = []): void {
  postMessage(reply, { transfer });
}

onmessage = async ({ data: { id, name, args } }: MessageEvent<Call>) => {
  const operation = operations[name].bind(operations) as (...given: unknown[]) => unknown;
  const outcome = await outcomeOf(() => operation(...args));
  send(
    { id, outcome },
    outcome.ok && outcome.value instanceof Uint8Array ? [outcome.value.buffer] : [],
  );
};
