import { isStale } from '../../shared/model/fingerprint';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { Draft } from '../../shared/planning/routes/draft';
import type { MapFit } from '../engine/atlas-operations';
import { Cancelled, Engine } from '../engine/engine';
import { activity } from '../ui/activity.svelte';
import { latestOnly } from '../ui/latest-only';

interface Checked {
  project: Project;
  draft: Draft;
  planIsStale: boolean;
}

const GOOD_FIT: MapFit = {
  snapFaults: [],
  unmatchedEdits: [],
  lostStreets: [],
  depotFault: null,
  forecast: null,
};

/** A worker that keeps the project's map open, for searches, checks and changes by hand that must not hold up a job. */
export class Atlas {
  fit = $state.raw(GOOD_FIT);
  /** The routes that the day's file gives, if it gives any. */
  presentPlan = $state.raw<Plan | null>(null);
  private engine: Engine | null = null;
  private sent: Project | null = null;

  /** Returns the function that closes it. */
  open(packedRoads: Uint8Array | null): () => void {
    const engine = (this.engine = new Engine(() => undefined));
    if (packedRoads) void this.ask((own) => own.call('openMap', packedRoads));
    return () => {
      engine.close();
      [this.engine, this.sent, this.fit] = [null, null, GOOD_FIT];
    };
  }

  /** Null if it fails, or the map is closed before there is an answer. */
  async ask<Answer>(
    question: (engine: Engine) => Promise<Answer>,
    failureTitle = 'The map could not be consulted',
  ): Promise<Answer | null> {
    try {
      return this.engine && (await question(this.engine));
    } catch (error) {
      if (!(error instanceof Cancelled)) activity.fail(failureTitle, error);
      return null;
    }
  }

  askAbout<Answer>(
    project: Project,
    question: (engine: Engine) => Promise<Answer>,
    failureTitle?: string,
  ): Promise<Answer | null> {
    if (this.engine && project !== this.sent)
      void this.ask((engine) => engine.call('setProject', (this.sent = project)));
    return this.ask(question, failureTitle);
  }

  /** Brings `fit` and `presentPlan` up to date. */
  readonly check = latestOnly(async ({ project, draft, planIsStale }: Checked, isOutdated) => {
    this.fit = (await this.askAbout(project, (engine) => engine.call('checkFit'))) ?? GOOD_FIT;
    if (project.job !== 'deliveries') {
      // Street routes take seconds to cost, so that is done only on request.
      if (this.presentPlan && isStale(this.presentPlan, project)) this.presentPlan = null;
      // One route readies the roads for a change by hand. While streets are being edited, it would only be in the way.
      const first = [...draft].at(0);
      if (first && !planIsStale && !isOutdated())
        await this.askAbout(project, (engine) => engine.call('rehearse', ...first));
      return;
    }
    // A route at a time, so that a question from the user waits for no more than one.
    for (const route of draft) {
      if (isOutdated()) return;
      await this.askAbout(project, (engine) => engine.call('rehearse', ...route));
    }
    const hasRoutes = project.orders.some(({ present }) => present);
    this.presentPlan = hasRoutes
      ? await this.askAbout(project, (engine) => engine.call('presentPlan'))
      : null;
  });
}
