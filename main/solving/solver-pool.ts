import { availableParallelism } from 'node:os';
import { sum } from '../../shared/base/collections';
import { formatShare } from '../../shared/base/units';
import { isFromChild } from '../../shared/host/child-messages';
import type { SearchProgress, SolveRequest, SolveResult } from '../../shared/host/host';
import { wholeSearchMs } from '../../shared/solver/model/budget';
import { isSearch } from '../../shared/solver/model/method-names';
import { isBetter, isCheaper } from '../../shared/solver/model/problem';
import type { Solution } from '../../shared/solver/model/problem';
import type { Report } from '../../shared/solver/search/team';
import type { ForkChild, SolverChild } from './solver-child';

const MAX_RESTARTS = 2;
/** After Stop, children that have not answered within this time are ended. */
const STOP_GRACE_MS = 100;
/** The share of its time limit by which a child may be late before the plans so far are taken. */
const LATENESS_ALLOWED = 0.02;
/** With less than this share of the processor time that it asked for, a search may end far worse. */
const LEAST_PROCESSOR_SHARE = 1 / 3;
/** Under a shorter limit, starting the children takes too much of it to tell. */
const LEAST_JUDGED_MS = 2000;

interface Worker {
  /** Null once it has finished. */
  child: SolverChild | null;
  best: Solution | null;
  restarts: number;
  /** One that was started again has missed meetings, and works alone. */
  isInTeam: boolean;
  /** What it has brought to the meeting that it is waiting for. */
  report: Report | null;
}

/** One run of a problem over several child processes, which meet through it to share their work. */
export class SolverPool {
  readonly result: Promise<SolveResult>;
  private readonly workers: Worker[];
  private readonly deadline: number | null;
  private readonly warnings = new Set<string>();
  /** Of every child that was started, as it last reported. */
  private readonly processorMs = new Map<SolverChild | null, number>();
  private best: Solution | null = null;
  private cheapest: Solution | null = null;
  private lastFailure = '';
  private stopped = false;
  private isOverdue = false;
  private finish = (): void => undefined;

  constructor(
    private readonly fork: ForkChild,
    private readonly request: SolveRequest,
    private readonly onProgress: (progress: SearchProgress) => void,
    private readonly isLowPriority = false,
  ) {
    const { method, timeLimitMs } = request;
    const count = isSearch(method) ? (request.workers ?? availableParallelism()) : 1;
    this.deadline = timeLimitMs === null ? null : Date.now() + timeLimitMs;
    this.workers = Array.from({ length: count }, () => ({
      child: null,
      best: null,
      restarts: 0,
      isInTeam: count > 1,
      report: null,
    }));
    const overdue = (): void => {
      this.isOverdue = true;
      if (this.best) this.retireAll();
    };
    const timer =
      timeLimitMs === null
        ? undefined
        : setTimeout(overdue, wholeSearchMs(request.problem, timeLimitMs) * (1 + LATENESS_ALLOWED));
    this.result = new Promise<void>((resolve) => (this.finish = resolve)).then(() => {
      clearTimeout(timer);
      return this.collect();
    });
    for (const worker of this.workers) this.start(worker);
  }

  /** Ends the run early. `result` then holds the best plan so far. */
  stop(): void {
    this.stopped = true;
    for (const { child } of this.workers) child?.send({ kind: 'stop' });
    setTimeout(() => this.retireAll(), STOP_GRACE_MS).unref();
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
    const { problem, method, improvers, tuning, without, iterations, seed } = this.request;
    const stream = this.workers.indexOf(worker);
    child.send({
      kind: 'solve',
      problem,
      settings: {
        method,
        improvers,
        tuning,
        without,
        iterations,
        seed,
        stream,
        deadline: this.deadline,
      },
      watchesPopulation: this.request.watchesPopulation ?? false,
      isInTeam: worker.isInTeam,
      isLowPriority: this.isLowPriority,
    });
  }

  private receive(worker: Worker, message: unknown): void {
    if (!isFromChild(message)) {
      this.recover(worker, 'it sent a message that is not valid');
    } else if (message.kind === 'failed') {
      this.recover(worker, message.message);
    } else if (message.kind === 'population') {
      this.onProgress({ population: message.population });
    } else if (message.kind === 'usage') {
      this.processorMs.set(worker.child, message.processorMs);
    } else if (message.kind === 'report') {
      worker.report = message.report;
      this.meetIfReady();
    } else {
      const { cheapest, ...solution } = message.solution;
      if (cheapest && isCheaper(cheapest, this.cheapest)) this.cheapest = cheapest;
      if (isBetter(solution, worker.best)) worker.best = solution;
      if (isBetter(solution, this.best)) this.onProgress({ best: (this.best = solution) });
      if (this.isOverdue) this.retireAll();
      else if (message.kind === 'done') this.retire(worker);
    }
  }

  private meetIfReady(): void {
    const team = this.workers.filter((worker) => worker.child && worker.isInTeam);
    const reports = team.flatMap((worker) => worker.report ?? []);
    if (reports.length < team.length) return;
    team.forEach((worker, place) => {
      worker.report = null;
      worker.child?.send({ kind: 'meeting', meeting: { reports, place } });
    });
  }

  private recover(worker: Worker, cause: string): void {
    this.lastFailure = cause;
    worker.isInTeam = false;
    if (this.stopped) {
      this.retire(worker);
    } else if (worker.restarts++ < MAX_RESTARTS) {
      this.warnings.add('A solver process stopped unexpectedly and was started again.');
      worker.child?.kill();
      this.start(worker);
      this.meetIfReady();
    } else {
      this.warnings.add('A solver process kept failing, so the routes may be longer than usual.');
      this.retire(worker);
    }
  }

  private retireAll(): void {
    for (const worker of this.workers) this.retire(worker);
  }

  private retire(worker: Worker): void {
    const { child } = worker;
    worker.child = null;
    child?.kill();
    if (this.workers.every((other) => other.child === null)) this.finish();
    else this.meetIfReady();
  }

  /** Ties go to the first worker, not the first to report, so that a run can be repeated. */
  private collect(): SolveResult {
    let solution: Solution | null = null;
    for (const { best } of this.workers) if (best && isBetter(best, solution)) solution = best;
    if (solution === null && !this.stopped) {
      throw new Error(`The solver failed ${MAX_RESTARTS + 1} times: ${this.lastFailure}.`);
    }
    if (solution && this.cheapest) solution = { ...solution, cheapest: this.cheapest };
    return { solution, warnings: [...this.warnings, ...this.processorWarnings()] };
  }

  /** Only a search that the clock ended can have been short of time. */
  private processorWarnings(): string[] {
    const { method, problem, timeLimitMs } = this.request;
    const isOutOfTime = this.deadline !== null && Date.now() >= this.deadline && !this.stopped;
    if (!isOutOfTime || !isSearch(method) || !timeLimitMs || timeLimitMs < LEAST_JUDGED_MS)
      return [];
    const cores = Math.min(this.workers.length, availableParallelism());
    const share =
      sum([...this.processorMs.values()]) / (cores * wholeSearchMs(problem, timeLimitMs));
    if (share >= LEAST_PROCESSOR_SHARE) return [];
    return [
      `The computer was busy, and the search got only ${formatShare(share)} of the processor time that it asked for, so the routes may be much longer than they need be. Close other programs and plan again, or allow more time.`,
    ];
  }
}
