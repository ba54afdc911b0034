import { UserError } from '../../shared/base/user-error';
import type { Outcome } from '../../shared/host/host';
import { NOT_LOADED, plainLoadFailure } from '../host/lost-link';
import type { WorkerReply, WorkerRequest } from './messages';
import type { Operations } from './operations';

export class Cancelled extends Error {}

/** Starts a worker and calls its operations. Closing it cancels them, however busy it is. */
export class WorkerClient {
  private readonly worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  private readonly waiting = new Map<number, (outcome: Outcome<unknown>) => void>();
  /** Rejects when the worker is closed, so that steps outside it can be cancelled too. */
  readonly ended: Promise<never>;
  private end: (cause: Error) => void = () => undefined;
  private callCount = 0;

  constructor(onProgress: (fraction: number) => void) {
    this.ended = new Promise((_, reject) => (this.end = reject));
    // Ending with no call under way is no error.
    this.ended.catch(() => undefined);
    // The event has no message if the worker's script could not be fetched.
    this.worker.onerror = (event) => this.end(new Error(event.message || NOT_LOADED));
    this.worker.onmessage = ({ data }: MessageEvent<WorkerReply>) => {
      if ('progress' in data) {
        onProgress(data.progress);
      } else {
        this.waiting.get(data.id)?.(data.outcome);
        this.waiting.delete(data.id);
      }
    };
  }

  async call<Name extends keyof Operations>(
    name: Name,
    ...args: Parameters<Operations[Name]>
  ): Promise<Awaited<ReturnType<Operations[Name]>>> {
    const call: WorkerRequest = { id: this.callCount++, name, args };
    const reply = new Promise<Outcome<unknown>>((resolve) => this.waiting.set(call.id, resolve));
    this.worker.postMessage(call);
    const outcome = await Promise.race([reply, this.ended]);
    if (!outcome.ok) throw new UserError(plainLoadFailure(outcome.message));
    return outcome.value as Awaited<ReturnType<Operations[Name]>>;
  }

  close(): void {
    this.worker.terminate();
    this.end(new Cancelled());
  }
}

/** Runs `work` in a worker of its own, with no progress shown and no Cancel. */
export async function inWorker<Result>(
  work: (worker: WorkerClient) => Promise<Result>,
): Promise<Result> {
  const worker = new WorkerClient(() => undefined);
  return work(worker).finally(() => worker.close());
}
