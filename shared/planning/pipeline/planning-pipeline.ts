import { oncePerRecord } from '../../base/memo';
import type { Edit } from '../../model/edit';
import type { Job } from '../../model/job';
import type { Plan } from '../../model/plan';
import type { Project } from '../../model/project';
import type { RoadMap } from '../../roads/road-map';
import type { MethodName } from '../../solver/model/method-names';
import type { Problem, Solution } from '../../solver/model/problem';
import { presentPlan } from '../advice/present-routes';
import { remediesFor } from '../advice/remedies';
import type { Remedy } from '../advice/remedies';
import { shareOut } from '../editing/breakdown';
import type { Breakdown, SharingOut } from '../editing/breakdown';
import type { Change } from '../editing/changes';
import { offersFor } from '../editing/offers';
import type { Offer } from '../editing/offers';
import { PlanEditor } from '../editing/plan-editor';
import type { ChangeResult } from '../editing/plan-editor';
import { progressAt } from '../editing/progress-at';
import { RoadNetwork } from '../network/road-network';
import { DraftRouter } from '../routes/draft-router';
import { PlanningContext } from '../tasks/planning-context';
import { mapFitOf } from './map-fit';
import type { MapFit } from './map-fit';
import { PreparedSearch } from './prepared-search';
import type { SearchRequest } from './prepared-search';

/** Has a problem solved, wherever the solver runs. It tells `onBest` of each better solution. */
export type SolverTransport = (
  search: { problem: Problem; method: MethodName },
  onBest: (best: Solution) => void,
) => Promise<{ solution: Solution; warnings: string[] }>;

/**
 * The only way from a project and a map to a plan, for the app, the command line, the Lab and the
 * tests alike. It stands for one state of a project, and works out each thing when first asked.
 */
export class PlanningPipeline {
  private readonly network: RoadNetwork | null;
  private openRouter: DraftRouter | null = null;
  private readonly editorOf = oncePerRecord((plan: Plan) => new PlanEditor(this.router, plan));

  /** `earlier` lends the roads that it has prepared, if they are still the same. */
  constructor(
    readonly job: Job,
    readonly project: Project,
    private readonly importedMap: RoadMap | null,
    earlier?: PlanningPipeline,
  ) {
    this.network = importedMap && RoadNetwork.of(importedMap, project, earlier?.network);
  }

  /** For the project as it is after an edit. */
  edited(edit: Edit): PlanningPipeline {
    return new PlanningPipeline(this.job, { ...this.project, ...edit }, this.importedMap, this);
  }

  /** With the planner's edits. */
  get map(): RoadMap | null {
    return this.network?.map ?? null;
  }

  get router(): DraftRouter {
    const { job, project, network } = this;
    return (this.openRouter ??= new DraftRouter(new PlanningContext(job, project, network)));
  }

  checkFit(): MapFit {
    return mapFitOf(this.job, this.project, this.network, () => this.router.context);
  }

  /** The first half of `plan`, for a caller whose transport is on another thread. */
  prepare(request: SearchRequest, onProgress?: (fraction: number) => void): PreparedSearch {
    return new PreparedSearch(this.router, request, onProgress);
  }

  async plan(request: SearchRequest, transport: SolverTransport): Promise<Plan> {
    const search = this.prepare(request);
    const { solution, warnings } = await transport(search, (best) => search.note(best));
    return search.finish(solution, warnings);
  }

  /** The result of a change by hand. A preview is this result, not yet stored. */
  change(plan: Plan | null, change: Change): ChangeResult {
    return (plan ? this.editorOf(plan) : new PlanEditor(this.router, null)).result(change);
  }

  /** Finds a route's legs ahead of need, so that the first change to it is answered as soon as the next. */
  warmUp(plan: Plan, vehicleId: string): void {
    const visits = this.editorOf(plan).draft.get(vehicleId);
    if (visits) this.router.audited(vehicleId, visits);
  }

  offers(plan: Plan, orderId: string): Offer[] {
    return offersFor(this.editorOf(plan), orderId);
  }

  remedies(plan: Plan, orderId: string): Remedy[] {
    return remediesFor(this.editorOf(plan), orderId);
  }

  /** The plan with remedies for its first few unserved orders. */
  withRemedies(plan: Plan, most: number): Plan {
    const { orders, taskOf } = this.router.context;
    let left = most;
    const unserved = plan.unserved.map((item) => {
      if (!orders.has(item.id) || !taskOf.has(item.id) || left-- <= 0) return item;
      const remedies = this.remedies(plan, item.id);
      return {
        ...item,

        remedies: remedies.map(({ label }) => label),
      };
    });
    return { ...plan, unserved };
  }

  /** Fixes what has happened by a time of day, if the plan was followed. Null says that nothing has. */
  setNow(plan: Plan, nowS: number | null): { edit: Edit; plan: Plan } {
    const progress = nowS === null ? null : progressAt(this.project, plan, nowS);
    const result = this.edited({ progress }).change(plan, { kind: 'routes', routes: [] });
    return { edit: { progress, locks: result.locks }, plan: result.plan };
  }

  breakDown(plan: Plan, breakdown: Breakdown): SharingOut {
    return shareOut(this.editorOf(plan), plan, breakdown);
  }

  /** The routes that the user's file gives, costed as any plan is. Null if it gives none. */
  presentPlan(): Plan | null {
    return presentPlan(new PlanEditor(this.router, null));
  }
}
