import { newId } from '../../../shared/base/ids';
import type { SearchOptions } from '../../../shared/host/host';
import { statesCostOfAim } from '../../../shared/model/aims';
import type { Locks } from '../../../shared/model/day-schema';
import type { Plan } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import type { SearchRequest } from '../../../shared/planning/pipeline/prepared-search';
import { wholeSearchMs } from '../../../shared/solver/model/budget';
import type { Solution } from '../../../shared/solver/model/problem';
import { host } from '../../host/host';
import { activity } from '../../state/activity.svelte';
import type { Activity } from '../../state/activity.svelte';
import type { ProjectDocument } from '../../state/document.svelte';
import { LivePreview, pause } from './live-preview';

const CLOCK_TICK_MS = 100;

export interface SearchRun {
  project: Project;
  request: SearchRequest;
  seconds: number;
  label: string;
  /** Whether the best plan so far is drawn. */
  isWatched: boolean;
  /** `locks` are set if the project's must change to fit the plan. */
  keep: (plan: Plan, locks: Locks | null) => unknown;
}

/** Builds the problem, has the host solve it, and audits the answer. False if it was stopped or failed. */
export async function search(
  doc: ProjectDocument,
  running: Activity,
  { project, request, seconds, label, isWatched, keep }: SearchRun,
): Promise<boolean> {
  const timeLimitMs = 1000 * seconds;
  const options: SearchOptions = {
    method: project.settings.method,
    ...{ improvers: null, tuning: {}, timeLimitMs, iterations: null, workers: null },
    // Planning again should try something new.
    seed: Date.now(),
  };
  const packed = await running.worker.call('prepare', project, doc.packedRoads, request, options);
  const searchId = newId();
  const run: { latest: Solution | null; isStopped: boolean } = { latest: null, isStopped: false };
  running.label = label;
  running.stop = () => {
    run.isStopped = true;
    void host.stop(searchId);
  };
  const findsCheapest = statesCostOfAim(project.settings.aim, request.start === 'fit-in');
  const [started, wholeMs] = [Date.now(), wholeSearchMs({ findsCheapest }, timeLimitMs)];
  const clock = setInterval(
    () => (running.progress = (Date.now() - started) / wholeMs),
    CLOCK_TICK_MS,
  );
  const preview = new LivePreview(doc, running.worker);
  try {
    const outcome = await host.solve(searchId, packed, (progress) => {
      if (!('best' in progress)) return;
      run.latest = progress.best;
      if (isWatched) preview.show(progress.best);
      // If the worker has failed, asking it for the final plan says so.
      running.worker.call('noteSolution', progress.best).catch(() => undefined);
    });
    preview.end();
    // If the host itself is lost, the last plan that it sent is still worth having.
    const { solution, warnings } = outcome.ok
      ? outcome.value
      : {
          solution: run.latest,
          warnings: ['The search was cut short, so the routes may be longer than usual.'],
        };
    if (solution) {
      const plan = await running.worker.call('finalPlan', solution, warnings);
      const locks = await running.worker.call('changedLocks');
      // Receiving a large plan and showing it are both slow, so they are done in separate tasks.
      await pause(0);
      await keep(plan, locks);
    } else if (outcome.ok) {
      activity.report('No new plan was made', [
        'The search ended before it had found a first plan. Try again, and give it longer.',
      ]);
    }
    if (!outcome.ok)
      activity.fail(
        solution ? 'The search was cut short' : 'No new plan was made',
        outcome.message,
      );
    return outcome.ok && !run.isStopped;
  } finally {
    clearInterval(clock);
    doc.livePlan = null;
  }
}
