import { availableParallelism } from 'node:os';
import type { FromChild } from '../../shared/host/child-messages';
import type { Progress, SolveRequest, SolveResult } from '../../shared/host/host';
import { isSearch } from '../../shared/solver/method-names';
import { isBetter } from '../../shared/solver/problem';
import type { Solution } from '../../shared/solver/problem';
import type { ForkChild, SolverChild } from './solver-child';

const MAX_RESTARTS = 2;
/** After Stop, children that have not answered within this time are ended. */
const STOP_GRACE_MS = 150;

interface Worker {
  /** Null once it has finished. */
  child: SolverChild | null;
  best: Solution | null;
  restarts: number;
}

/** One run of a problem over several child processes, each with its own stream of chance. */
export class SolverPool {
  readonly result: Promise<SolveResult>;
  private readonly workers: Worker[];
  private readonly deadline: number | null;
  private readonly warnings = new Set<string>();
  private best: Solution | null = null;
  private lastFailure = '';
  private stopped = false;
  private finish = (): void => undefined;

  constructor(
    private readonly fork: ForkChild,
    private readonly request: SolveRequest,
    private readonly onProgress: (progress: Progress) => void,
  ) {
    const count = isSearch(request.method) ? (request.workers ?? availableParallelism()) : 1;
    this.deadline = request.timeLimitMs === null ? null : Date.now() + request.timeLimitMs;
    this.workers = Array.from({ length: count }, () => ({ child: null, best: null, restarts: 0 }));
    this.result = new Promise<void>((resolve) => (this.finish = resolve)).then(() =>
      this.collect(),
    );
    for (const worker of this.workers) this.start(worker);
  }

  /** Ends the run early. `result` then holds the best plan so far. */
  stop(): void {
    this.stopped = true;
    for (const { child } of this.workers) child?.send({ kind: 'stop' });
    setTimeout(() => {
      for (const worker of this.workers) this.retire(worker);
    }, STOP_GRACE_MS).unref();
  }

  private start(worker: Worker): void {
    const child = this.fork({
      onMessage: (message) => {
        if (worker.child === child) this.receive(worker, message);
      },
      onExit: () => {
        if (worker.child === child) this.recover(worker, 'it ended without a result');
      },
    });
    worker.child = child;
    const {
      problem,
      method,
      improvers,
      tuning,
      iterations,
      seed,
      watchesPopulation = false,
    } = this.request;
    const stream = this.workers.indexOf(worker);
    const settings = {
      method,
      improvers,
      tuning,
      iterations,
      seed,
      stream,
      deadline: this.deadline,
    };
    child.send({ kind: 'solve', problem, settings, watchesPopulation });
  }

  private receive(worker: Worker, message: FromChild): void {
    if (message.kind === 'failed') {
      this.recover(worker, message.message);
      return;
    }
    if (message.kind === 'population') {
      this.onProgress({ population: message.population });
      return;
    }
    if (isBetter(message.solution, worker.best)) worker.best = message.solution;
    if (isBetter(message.solution, this.best))
      this.onProgress({ best: (this.best = message.solution) });
    if (message.kind === 'done') this.retire(worker);
  }

  private recover(worker: Worker, cause: string): void {
    this.lastFailure = cause;
    if (this.stopped) {
      this.retire(worker);
    } else if (worker.restarts++ < MAX_RESTARTS) {
      this.warnings.add('A solver process stopped unexpectedly and was started again.');
      worker.child?.kill();
      this.start(worker);
    } else {
      this.warnings.add('A solver process kept failing, so the routes may be longer than usual.');
      this.retire(worker);
    }
  }

  private retire(worker: Worker): void {
    const { child } = worker;
    worker.child = null;
    child?.kill();
    if (this.workers.every((other) => other.child === null)) this.finish();
  }

  /** Ties go to the first worker, not the first to report, so that a run can be repeated. */
  private collect(): SolveResult {
    let solution: Solution | null = null;
    for (const { best } of this.workers) if (best && isBetter(best, solution)) solution = best;
    if (solution === null && !this.stopped) {
      throw new Error(`The solver failed ${MAX_RESTARTS + 1} times: ${this.lastFailure}.`);
    }
    return { solution, warnings: [...this.warnings] };
  }
}
