import { distinct, groupBy, sumBy } from '../../base/collections';
import { Memo } from '../../base/memo';
import type { LonLat } from '../../geometry/geo';
import type { Locks } from '../../model/day-schema';
import type { Edit } from '../../model/edit';
import type { Plan, PlanRoute } from '../../model/plan';
import { costOfPlan } from '../../model/plan-figures';
import type { AuditedRoute } from '../audit/audit-route';
import type { RouteBreach } from '../audit/route-drive';
import { withDays } from '../days/collection-days';
import { visitIdsOf } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import { DraftRouter } from '../routes/draft-router';
import { KeptRoutes } from '../routes/kept-routes';
import { PlanningContext } from '../tasks/planning-context';
import { refuse } from '../tasks/refusals';
import type { Cause } from '../tasks/refusals';
import { changed } from './changes';
import type { Change } from './changes';
import { locksAfter } from './lock-edits';

/** What a change does. */
export interface Effect {
  distanceM: number;
  durationS: number;
  cost: number;
  /** Rules that it breaks, or breaks by more. */
  breaches: string[];
  mendedCount: number;
  /** The changed routes as they are driven. */
  paths: LonLat[][];
}

/** All that is stored for a change by hand, and how that differs from the plan before. */
export interface ChangeResult {
  plan: Plan;
  locks: Locks;
  effect: Effect;
}

const ON_NO_ROUTE: Cause = { reason: 'fleet', message: 'Not on any route.' };
/** Enough that letting go of a drag finds the result that was previewed. */
const KEPT_RESULTS = 4;

/** Changes one plan by hand, under one state of its project. */
export class PlanEditor {
  readonly context: PlanningContext;
  readonly draft: Draft;
  private readonly routes: KeptRoutes;
  private readonly results = new Memo<ChangeResult>(KEPT_RESULTS);

  constructor(
    readonly router: DraftRouter,
    readonly plan: Plan | null,
  ) {
    this.context = router.context;
    this.routes = new KeptRoutes(router, plan);
    this.draft = this.routes.draft;
  }

  /** For the same plan once the project is edited, other than in its roads. */
  edited(edit: Edit): PlanEditor {
    const { job, project, network } = this.context;
    const context = new PlanningContext(job, { ...project, ...edit }, network);
    return new PlanEditor(new DraftRouter(context), this.plan);
  }

  audited(vehicleId: string, visits: DraftVisit[]): AuditedRoute {
    return this.routes.audited(vehicleId, visits);
  }

  result(change: Change): ChangeResult {
    return this.results.of(change, () => {
      const { job, project } = this.context;
      const after = changed(this.router, this.draft, change);
      const plan = withDays(this.planOf(after), job.cycleDays(project), this.plan);
      const effect = { ...this.effect(this.draft, after), ...this.addedBy(plan) };
      return { plan, locks: locksAfter(project.locks, change, plan), effect };
    });
  }

  planOf(draft: Draft): Plan {
    const { work, screening } = this.context;
    const routed = visitIdsOf(draft);
    const loose = work.tasks
      .filter(({ ids }) => !routed.has(ids[0]))
      .flatMap((task) => refuse(task, screening.whyImpossible(task) ?? ON_NO_ROUTE));
    const routes = [...draft].map(([vehicleId, visits]) => this.audited(vehicleId, visits));
    return this.router.plan(routes, [...work.refused, ...loose]);
  }

  /** From the routes that differ alone, which is quick enough for trying many. */
  effect(before: Draft, after: Draft): Effect {
    const touched = changedVehicles(before, after);
    const [olds, news] = [before, after].map((draft) =>
      touched.flatMap((vehicleId) => {
        const visits = draft.get(vehicleId);
        return visits ? [this.audited(vehicleId, visits)] : [];
      }),
    );
    const [was, is] = [olds, news].map(breachesByKind);
    return {
      ...difference(
        olds.map(({ route }) => route),
        news.map(({ route }) => route),
      ),
      breaches: [...is].flatMap(([kind, own]) =>
        own
          .filter(({ message }) => !was.get(kind)?.some((old) => old.message === message))
          .map(({ message }) => message),
      ),
      mendedCount: [...was.keys()].filter((kind) => !is.has(kind)).length,
      paths: news.map(({ route }) => route.path),
    };
  }

  /** What the totals on show will change by, even if the plan was out of date. One with no costs has no such totals. */
  private addedBy({ routes }: Plan): Partial<Effect> {
    const { plan } = this;
    return plan && costOfPlan(plan) !== null ? difference(plan.routes, routes) : {};
  }
}

function difference(
  before: PlanRoute[],
  after: PlanRoute[],
): Pick<Effect, 'distanceM' | 'durationS' | 'cost'> {
  const added = (figure: 'distanceM' | 'durationS' | 'cost'): number =>
    sumBy(after, (route) => route[figure] ?? 0) - sumBy(before, (route) => route[figure] ?? 0);
  return { distanceM: added('distanceM'), durationS: added('durationS'), cost: added('cost') };
}

export function changeBetween(before: Draft, after: Draft): Change {
  const vehicleIds = changedVehicles(before, after);
  return { kind: 'routes', routes: vehicleIds.map((id) => [id, after.get(id) ?? []]) };
}

/** A route that was not changed is still the same list, so none is compared visit by visit. */
function changedVehicles(before: Draft, after: Draft): string[] {
  return distinct([...before.keys(), ...after.keys()]).filter(
    (id) => before.get(id) !== after.get(id),
  );
}

function breachesByKind(routes: AuditedRoute[]): Map<string, RouteBreach[]> {
  const breaches = routes.flatMap(({ route, breaches: own }) =>
    own.map((breach) => ({ ...breach, id: breach.id ?? route.vehicleId })),
  );
  return groupBy(breaches, ({ rule, id }) => `${rule} ${id}`);
}
