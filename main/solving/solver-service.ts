import { outcomeOf } from '../../shared/host/host';
import type { Host, Outcome, SearchProgress, SolveResult } from '../../shared/host/host';
import { unpackSolveRequest } from '../../shared/host/solve-request';
import type { ForkChild } from './solver-child';
import { SolverPool } from './solver-pool';

/** The solving half of `Host`, written once. Electron and the browser host only carry its messages. */
export class SolverService implements Pick<Host, 'solve' | 'stop'> {
  private readonly running = new Map<string, SolverPool>();

  constructor(private readonly fork: ForkChild) {}

  solve(
    runId: string,
    request: Uint8Array,
    onProgress: (progress: SearchProgress) => void,
  ): Promise<Outcome<SolveResult>> {
    return outcomeOf(() => {
      if (this.running.has(runId)) throw new Error('That search is already running.');
      const pool = new SolverPool(this.fork, unpackSolveRequest(request), onProgress, true);
      this.running.set(runId, pool);
      return pool.result.finally(() => this.running.delete(runId));
    });
  }

  stop(runId: string): Promise<void> {
    this.running.get(runId)?.stop();
    return Promise.resolve();
  }

  stopAll(): void {
    for (const pool of this.running.values()) pool.stop();
  }
}
