import { counted } from '../../shared/base/units';
import type { Plan } from '../../shared/model/plan';
import { USUAL_PRINT } from '../../shared/model/print-schema';
import type { PrintSettings } from '../../shared/model/print-schema';
import type { Project } from '../../shared/model/project';
import type { Engine } from '../engine/engine';
import type { Sheets } from '../engine/operations';
import { JOB_WORDS } from '../ui/job-words';
import type { OpenProject } from '../workspace/open-project';

/** All that a PDF is made from. It is a new object whenever any of it changes. */
export interface PrintOrder {
  project: Project;
  plan: Plan;
  map: Uint8Array | null;
  /** Indexes into the plan's routes. */
  routes: number[];
}

/** What is to be printed or exported, and the last PDF that was made of it. */
export class Printing {
  /** Null until there is a plan. */
  readonly order: PrintOrder | null;
  /** Set while the user is asked whether to go on with a faulty plan. */
  question = $state.raw<{ verb: string; goOn: () => unknown } | null>(null);
  private choice = $state.raw<{ planId: string; routes: number[] } | null>(null);
  private made: { order: PrintOrder; sheets: Sheets } | null = null;

  constructor(private readonly open: OpenProject) {
    this.order = $derived.by(() => {
      const { project, savedPlan: plan, packedRoads: map } = open;
      if (!plan) return null;
      const routes = this.choice?.planId === plan.id ? this.choice.routes : [...plan.routes.keys()];
      return { project, plan, map, routes };
    });
  }

  get settings(): PrintSettings {
    return this.open.project.print ?? USUAL_PRINT;
  }

  /** Empty when every route is chosen. */
  get choiceText(): string {
    if (!this.order) return '';
    const { plan, routes } = this.order;
    if (routes.length === plan.routes.length) return '';
    if (routes.length === 1) return plan.routes[routes[0]].vehicle;
    return `${routes.length} of ${counted(plan.routes.length, JOB_WORDS[plan.job].route)}`;
  }

  edit(settings: Partial<PrintSettings>): Promise<void> {
    return this.open.edit({ print: { ...this.settings, ...settings } });
  }

  /** A choice lasts as long as its plan. */
  choose(routes: number[]): void {
    const plan = this.open.savedPlan;
    this.choice = plan && { planId: plan.id, routes: routes.toSorted((a, b) => a - b) };
  }

  /** What was previewed is what is saved: the same order is not drawn twice. */
  async sheetsFor(order: PrintOrder, engine: Engine): Promise<Sheets> {
    if (this.made?.order === order) return this.made.sheets;
    const { project, plan, map, routes } = order;
    const sheets = await engine.call('renderSheets', project, plan, map, routes);
    this.made = { order, sheets };
    return sheets;
  }
}
