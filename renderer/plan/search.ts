import type { SearchOptions } from '../../shared/host/host';
import { newId } from '../../shared/model/defaults';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { CheapestSeen } from '../../shared/planning/pipeline/cheapest-seen';
import type { Solution } from '../../shared/solver/model/problem';
import type { SearchStart } from '../engine/operations';
import { host } from '../host/host';
import { activity } from '../ui/activity.svelte';
import type { Job } from '../ui/activity.svelte';
import type { Workspace } from '../workspace/workspace.svelte';
import { pause, Preview } from './preview';

const CLOCK_TICK_MS = 100;

export interface Search {
  project: Project;
  start: SearchStart;
  seconds: number;
  label: string;
  /** Whether the best plan so far is drawn. */
  isWatched: boolean;
  keep: (plan: Plan) => unknown;
}

/** Builds the problem, has the host solve it, and audits the answer. Says whether it ran its course. */
export async function search(
  workspace: Workspace,
  job: Job,
  { project, start, seconds, label, isWatched, keep }: Search,
): Promise<boolean> {
  const timeLimitMs = 1000 * seconds;
  const options: SearchOptions = {
    method: project.settings.method,
    ...{ improvers: null, tuning: {}, timeLimitMs, iterations: null, workers: null },
    // Planning again should try something new.
    seed: Date.now(),
  };
  const request = await job.engine.call('prepare', project, workspace.packedRoads, start, options);
  const jobId = newId();
  const run: { latest: Solution | null; isStopped: boolean } = { latest: null, isStopped: false };
  job.label = label;
  job.stop = () => {
    run.isStopped = true;
    void host.stop(jobId);
  };
  const started = Date.now();
  const clock = setInterval(
    () => (job.progress = (Date.now() - started) / timeLimitMs),
    CLOCK_TICK_MS,
  );
  const [preview, cheapest] = [new Preview(workspace, job.engine), new CheapestSeen()];
  try {
    const outcome = await host.solve(jobId, request, (progress) => {
      if (!('best' in progress)) return;
      run.latest = progress.best;
      if (isWatched) preview.show(progress.best);
      cheapest.note(progress.best);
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
      const plan = await job.engine.call('finalPlan', solution, cheapest.solution, warnings);
      // Receiving a county's plan and showing it are both slow, so the window gets a turn between them.
      await pause(0);
      await keep(plan);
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
    workspace.livePlan = null;
  }
}
