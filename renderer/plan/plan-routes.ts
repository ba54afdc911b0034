import type { SearchOptions } from '../../shared/host/host';
import { newId } from '../../shared/project/defaults';
import type { Solution } from '../../shared/solver/problem';
import { host } from '../host/host';
import { activity } from '../ui/activity.svelte';
import type { Job } from '../ui/activity.svelte';
import { NOTHING_SELECTED } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

/** How often the best plan so far is drawn. Auditing it takes time from the search. */
const PREVIEW_PAUSE_MS = 350;
const CLOCK_TICK_MS = 100;

/** What the Plan button does: build the problem, have the host solve it, audit it and save it. */
export function planRoutes(workspace: Workspace): Promise<void> {
  const { project, packedRoads } = workspace;
  const timeLimitMs = project.settings.searchSeconds * 1000;
  const options: SearchOptions = {
    ...{
      method: project.settings.method,
      improvers: null,
      tuning: {},
      timeLimitMs,
      iterations: null,
      workers: null,
    },
    // Planning again should try something new.
    seed: Date.now(),
  };
  workspace.openStep = 'plan';
  workspace.selection = NOTHING_SELECTED;

  return activity.run('Working out travel times', 'No new plan was made', async (job) => {
    const request = await job.engine.call('prepare', project, packedRoads, options);
    const jobId = newId();
    job.label = 'Looking for shorter routes';
    job.stop = () => void host.stop(jobId);
    const started = Date.now();
    const clock = setInterval(
      () => (job.progress = (Date.now() - started) / timeLimitMs),
      CLOCK_TICK_MS,
    );
    const preview = new Preview(workspace, job);
    try {
      const outcome = await host.solve(jobId, request, (progress) => {
        if ('best' in progress) preview.show(progress.best);
      });
      preview.end();
      // If the host itself is lost, the last plan that it sent is still worth having.
      const { solution, warnings } = outcome.ok
        ? outcome.value
        : {
            solution: preview.latest,
            warnings: ['The search was cut short, so the routes may be longer than usual.'],
          };
      if (solution) {
        const plan = await job.engine.call('plan', solution, warnings);
        await workspace.edit({ planId: plan.id }, { plans: [plan] });
      }
      if (!outcome.ok)
        activity.fail(
          solution ? 'The search was cut short' : 'No new plan was made',
          outcome.message,
        );
    } finally {
      clearInterval(clock);
      workspace.livePlan = null;
    }
  });
}

/** Draws the newest solution, skipping those that arrive while an earlier one is being audited. */
class Preview {
  latest: Solution | null = null;
  private isDrawing = false;
  private hasEnded = false;

  constructor(
    private readonly workspace: Workspace,
    private readonly job: Job,
  ) {}

  show(solution: Solution): void {
    this.latest = solution;
    // Whatever goes wrong with a preview is reported when the final plan is audited.
    if (!this.isDrawing) this.draw().catch(() => undefined);
  }

  end(): void {
    this.hasEnded = true;
  }

  private async draw(): Promise<void> {
    this.isDrawing = true;
    for (let drawn = null; this.latest && drawn !== this.latest && !this.hasEnded;) {
      drawn = this.latest;
      this.workspace.livePlan = await this.job.engine.call('plan', drawn, []);
      await new Promise((resolve) => setTimeout(resolve, PREVIEW_PAUSE_MS));
    }
    this.isDrawing = false;
  }
}
