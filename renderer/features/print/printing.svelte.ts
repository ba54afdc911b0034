import { counted } from '../../../shared/base/units';
import { jobOf } from '../../../shared/jobs/jobs';
import type { Plan } from '../../../shared/model/plan';
import { USUAL_PRINT } from '../../../shared/model/print-schema';
import type { PrintSettings } from '../../../shared/model/print-schema';
import type { Project } from '../../../shared/model/project';
import type { ProjectDocument } from '../../state/document.svelte';
import type { WorkerClient } from '../../worker/client';
import type { Sheets } from '../../worker/sheet-operations';

/** All that a PDF is made from. It is a new object whenever any of it changes. */
export interface PrintRequest {
  project: Project;
  plan: Plan;
  map: Uint8Array | null;
  /** Indexes into the plan's routes. */
  routes: number[];
}

/** What is to be printed or exported, and the last PDF that was made of it. */
export class Printing {
  /** Null until there is a plan. */
  readonly request: PrintRequest | null;
  /** Set while the user is asked whether to go on with a faulty plan. */
  question = $state.raw<{ verb: string; goOn: () => unknown } | null>(null);
  private choice = $state.raw<{ planId: string; routes: number[] } | null>(null);
  private made: { request: PrintRequest; sheets: Sheets } | null = null;

  constructor(private readonly doc: ProjectDocument) {
    this.request = $derived.by(() => {
      const { project, savedPlan: plan, packedRoads: map } = doc;
      if (!plan) return null;
      const routes = this.choice?.planId === plan.id ? this.choice.routes : [...plan.routes.keys()];
      return { project, plan, map, routes };
    });
  }

  get settings(): PrintSettings {
    return this.doc.project.print ?? USUAL_PRINT;
  }

  /** Empty when every route is chosen. */
  get choiceText(): string {
    if (!this.request) return '';
    const { plan, routes } = this.request;
    if (routes.length === plan.routes.length) return '';
    if (routes.length === 1) return plan.routes[routes[0]].vehicle;
    return `${routes.length} of ${counted(plan.routes.length, jobOf(plan).words.route)}`;
  }

  edit(settings: Partial<PrintSettings>): Promise<void> {
    return this.doc.edit({ print: { ...this.settings, ...settings } });
  }

  /** A choice lasts as long as its plan. */
  choose(routes: number[]): void {
    const plan = this.doc.savedPlan;
    this.choice = plan && { planId: plan.id, routes: routes.toSorted((a, b) => a - b) };
  }

  /** Reuses the last PDF for the same request, so that what was previewed is what is saved. */
  async sheetsFor(request: PrintRequest, worker: WorkerClient): Promise<Sheets> {
    if (this.made?.request === request) return this.made.sheets;
    const { project, plan, map, routes } = request;
    const sheets = await worker.call('renderSheets', project, plan, map, routes);
    this.made = { request, sheets };
    return sheets;
  }
}
