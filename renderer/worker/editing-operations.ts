import { orUserError, UserError } from '../../shared/base/user-error';
import type { Edit } from '../../shared/model/edit';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import type { Remedy } from '../../shared/planning/advice/remedies';
import type { Breakdown, SharingOut } from '../../shared/planning/editing/breakdown';
import type { Change } from '../../shared/planning/editing/changes';
import type { Offer } from '../../shared/planning/editing/offers';
import type { ChangeResult, Effect } from '../../shared/planning/editing/plan-editor';
import type { MapFit } from '../../shared/planning/pipeline/map-fit';
import { pipelineFor } from './loaded-project';
import type { LoadedProject } from './loaded-project';

/** Checks, advice and changes by hand, for the loaded project and plan. Most are asked unbidden, so a project that is not ready for them is no failure. */
export const editingOperations = {
  checkFit({ pipeline }: LoadedProject): MapFit {
    return pipeline.checkFit();
  },

  warmUp({ pipeline, plan }: LoadedProject, vehicleId: string): void {
    if (plan) orUserError(() => pipeline.warmUp(plan, vehicleId));
  },

  presentPlan({ pipeline }: LoadedProject): Plan | null {
    const plan = orUserError(() => pipeline.presentPlan());
    return plan instanceof UserError ? null : plan;
  },

  /** The effect of `change`, or a message if it cannot be made at all. Its plan stays here until it is wanted. */
  previewChange({ pipeline, plan }: LoadedProject, change: Change): Effect | string {
    const result = orUserError(() => pipeline.change(plan, change));
    return result instanceof UserError ? result.message : result.effect;
  },

  change({ pipeline, plan }: LoadedProject, change: Change): ChangeResult {
    return pipeline.change(plan, change);
  },

  offers({ pipeline, plan }: LoadedProject, id: string): Offer[] {
    const offers = plan && orUserError(() => pipeline.offers(plan, id));
    return !offers || offers instanceof UserError ? [] : offers;
  },

  remedies({ pipeline, plan }: LoadedProject, id: string): Remedy[] {
    const remedies = plan && orUserError(() => pipeline.remedies(plan, id));
    return !remedies || remedies instanceof UserError ? [] : remedies;
  },

  setNow({ pipeline, plan }: LoadedProject, nowS: number | null): { edit: Edit; plan: Plan } {
    if (!plan) throw new UserError('There is no plan.');
    return pipeline.setNow(plan, nowS);
  },

  breakDown({ pipeline, plan }: LoadedProject, breakdown: Breakdown): SharingOut {
    if (!plan) throw new UserError('There is no plan.');
    return pipeline.breakDown(plan, breakdown);
  },

  /** For streets, which take long enough to need a worker of their own. */
  costPresentRoutes(_loaded: LoadedProject, project: Project, map: Uint8Array): Plan | null {
    return pipelineFor(project, map).presentPlan();
  },
};
