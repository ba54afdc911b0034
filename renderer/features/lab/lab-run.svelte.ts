import { newId } from '../../../shared/base/ids';
import { messageOf } from '../../../shared/base/user-error';
import type { StudySummary, Verdict } from '../../../shared/benchmarks/study/study';
import type { SearchProgress } from '../../../shared/host/host';
import type { Curve } from '../../../shared/io/export/convergence-csv';
import type { MethodChoice } from '../../../shared/solver/methods/methods';
import type { Solution } from '../../../shared/solver/model/problem';
import { optionNameOf, TUNING_NAMES } from '../../../shared/solver/model/tuning';
import type { PopulationView } from '../../../shared/solver/thesis/gaps/population-view';
import { host } from '../../host/host';
import { valueOf } from '../../host/outcome';
import type { WorkerClient } from '../../worker/client';

export interface Trial {
  seconds: number;
  seed: number;
  costUnits: number;
  rules: StudySummary['rules'];
}

/** One column of the Lab: a choice of method, and what came of running it. */
export class LabRun {
  choice: MethodChoice;
  /** The choice that the results below belong to. */
  ran = $state.raw<(MethodChoice & Trial) | null>(null);
  isRunning = $state(false);
  seconds = $state(0);
  /** Each better solution that serves everything. */
  points = $state.raw<Curve['points']>([]);
  solution = $state.raw<Solution | null>(null);
  population = $state.raw<PopulationView | null>(null);
  verdict = $state.raw<Verdict | null>(null);
  failure = $state<string | null>(null);
  private searchId: string | null = null;
  private isStopped = false;

  constructor(choice: MethodChoice) {
    this.choice = $state.raw(choice);
  }

  clear(): void {
    this.ran = this.solution = this.population = this.verdict = this.failure = null;
    this.points = [];
    this.seconds = 0;
  }

  /** On one worker, so that runs side by side are compared fairly. */
  async run(worker: WorkerClient, trial: Trial): Promise<void> {
    this.clear();
    this.ran = { ...this.choice, ...trial };
    this.isRunning = true;
    this.isStopped = false;
    try {
      const limits = { timeLimitMs: trial.seconds * 1000, iterations: null, workers: 1 };
      const request = await worker.call('studyRequest', {
        ...this.choice,
        ...limits,
        seed: trial.seed,
        watchesPopulation: true,
      });
      if (this.isStopped) return;
      const started = performance.now();
      const onProgress = (progress: SearchProgress | null): void => {
        this.seconds = (performance.now() - started) / 1000;
        if (progress) this.record(progress, trial);
      };
      const clock = setInterval(() => onProgress(null), 250);
      const outcome = await host
        .solve((this.searchId = newId()), request, onProgress)
        .finally(() => clearInterval(clock));
      const { solution } = valueOf(outcome);
      if (solution) this.verdict = await worker.call('auditSolution', solution);
    } catch (error) {
      this.failure = messageOf(error);
    } finally {
      this.isRunning = false;
      this.searchId = null;
    }
  }

  stop(): void {
    this.isStopped = true;
    if (this.searchId !== null) void host.stop(this.searchId);
  }

  private record(progress: SearchProgress, { costUnits }: Trial): void {
    if ('population' in progress) {
      this.population = progress.population;
      return;
    }
    const { cost, unserved } = (this.solution = progress.best);
    if (unserved.length === 0)
      this.points = [...this.points, { seconds: this.seconds, cost: cost / costUnits }];
  }
}

/** The options that repeat a run on the command line. */
export function optionsOf({
  method,
  improvers,
  tuning,
  seconds,
  seed,
  rules,
}: MethodChoice & Trial): string {
  return [
    ...(rules?.rounding ? [`--rounding ${rules.rounding}`] : []),
    ...(rules?.vehicles ? [`--vehicles ${rules.vehicles}`] : []),
    `--method ${method}`,
    ...(improvers ? [`--improve ${improvers.join() || 'none'}`] : []),
    ...TUNING_NAMES.flatMap((name) =>
      name in tuning ? `--${optionNameOf(name)} ${tuning[name]}` : [],
    ),
    `--time ${seconds} --seed ${seed} --workers 1`,
  ].join(' ');
}

export function runLetter(index: number): string {
  return String.fromCharCode('A'.charCodeAt(0) + index);
}
