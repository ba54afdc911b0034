import { jobOf } from '../../shared/jobs/jobs';
import { isStale } from '../../shared/model/input-hash';
import type { Plan, PlanRoute } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { GOOD_FIT } from '../../shared/planning/pipeline/map-fit';
import { Cancelled, WorkerClient } from '../worker/client';
import { activity } from './activity.svelte';
import { latestOnly } from './latest-only';

interface ProjectAndPlan {
  project: Project;
  savedPlan: Plan | null;
}

/** Asks a long-lived worker, which keeps the project's map loaded, for look-ups, checks and changes by hand. */
export class ProjectQueries {
  fit = $state.raw(GOOD_FIT);
  /** The routes that the day's file gives, if it gives any. */
  presentPlan = $state.raw<Plan | null>(null);
  private worker: WorkerClient | null = null;
  private sent: Project | null = null;
  private sentPlan: Plan | null = null;

  /** Returns the function that closes it. */
  open(packedRoads: Uint8Array | null): () => void {
    const worker = (this.worker = new WorkerClient(() => undefined));
    if (packedRoads) void this.ask((own) => own.call('openMap', packedRoads));
    return () => {
      worker.close();
      [this.worker, this.sent, this.sentPlan, this.fit] = [null, null, null, GOOD_FIT];
    };
  }

  /** Null if it fails, or the map is closed before there is an answer. */
  async ask<Answer>(
    question: (worker: WorkerClient) => Promise<Answer>,
    failureTitle = 'The map could not be consulted',
  ): Promise<Answer | null> {
    try {
      return this.worker && (await question(this.worker));
    } catch (error) {
      if (!(error instanceof Cancelled)) activity.fail(failureTitle, error);
      return null;
    }
  }

  askAbout<Answer>(
    project: Project,
    question: (worker: WorkerClient) => Promise<Answer>,
    failureTitle?: string,
  ): Promise<Answer | null> {
    if (this.worker && project !== this.sent)
      void this.ask((worker) => worker.call('setProject', (this.sent = project)));
    return this.ask(question, failureTitle);
  }

  askAboutPlan<Answer>(
    { project, savedPlan }: ProjectAndPlan,
    question: (worker: WorkerClient) => Promise<Answer>,
    failureTitle?: string,
  ): Promise<Answer | null> {
    if (this.worker && savedPlan !== this.sentPlan)
      void this.ask((worker) => worker.call('setPlan', (this.sentPlan = savedPlan)));
    return this.askAbout(project, question, failureTitle);
  }

  /** Brings `fit` and `presentPlan` up to date. */
  readonly check = latestOnly(async (checked: ProjectAndPlan, isOutdated) => {
    const { project, savedPlan } = checked;
    const warmUp = async (routes: PlanRoute[]): Promise<void> => {
      // A route at a time, so that a question from the user waits for no more than one.
      for (const { vehicleId } of routes)
        if (vehicleId !== null && !isOutdated())
          await this.askAboutPlan(checked, (worker) => worker.call('warmUp', vehicleId));
    };
    this.fit = (await this.askAbout(project, (worker) => worker.call('checkFit'))) ?? GOOD_FIT;
    if (jobOf(project).streets) {
      // Street routes take seconds to cost, so that is done only on request.
      if (this.presentPlan && isStale(this.presentPlan, project)) this.presentPlan = null;
      // One route prepares the roads for a change by hand. It is skipped while streets are being edited.
      if (savedPlan && !isStale(savedPlan, project)) await warmUp(savedPlan.routes.slice(0, 1));
      return;
    }
    await warmUp(savedPlan?.routes ?? []);
    if (isOutdated()) return;
    const hasRoutes = project.orders.some(({ present }) => present);
    this.presentPlan = hasRoutes
      ? await this.askAbout(project, (worker) => worker.call('presentPlan'))
      : null;
  });
}
