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
import { areSameVisits, visitIdsOf } from '../routes/draft';
import type { Draft, DraftVisit } from '../routes/draft';
import { DraftRouter } from '../routes/draft-router';
import { withFixedVisits } from '../routes/fixed-visits';
import { KeptRoutes } from '../routes/kept-routes';
import { PlanningContext } from '../tasks/planning-context';
import { refuse } from '../tasks/refusals';
import { changed } from './changes';
import type { Change } from './changes';
import { locksAfter } from './lock-edits';
import { NO_PLACE, withReasons } from './reasons';
import { checkSettledWork, withoutSettledWork } from './settled-work';

/** What a change does. */
export interface Effect {
  distanceM: number;
  durationS: number;
  cost: number;
  /** Rules that it breaks, or breaks by more. */
  breaches: string[];
  mendedCount: number;
  /** What it leaves out of what was asked, or does besides. */
  notes: string[];
  /** The changed routes as they are driven. */
  paths: LonLat[][];
}

/** All that is stored for a change by hand, and how that differs from the plan before. */
export interface ChangeResult {
  plan: Plan;
  locks: Locks;
  effect: Effect;
}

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

  result(asked: Change): ChangeResult {
    return this.results.of(asked, () => {
      const { router, context, draft } = this;
      const { job, project } = context;
      const { change, notes } = withoutSettledWork(context, this.routes, asked);
      const proposed = changed(router, draft, change);
      checkSettledWork(context, this.routes, proposed, change);
      const after = withFixedVisits(context, proposed);
      const routed = withDays(this.planOf(after), job.cycleDays(project), this.plan);
      const locks = locksAfter(this.routes.locks, change, this.routes.given, after);
      let plan: Plan | undefined;
      return {
        // A drag previews many changes, and needs the reasons of none of them.
        get plan() {
          return (plan ??= withReasons(router, routed, locks));
        },
        locks,
        effect: { ...this.effect(draft, after), ...this.addedBy(routed), notes },
      };
    });
  }

  planOf(draft: Draft): Plan {
    const { work, screening } = this.context;
    const routed = visitIdsOf(draft);
    const loose = work.tasks
      .filter(({ ids }) => !routed.has(ids[0]))
      .flatMap((task) => refuse(task, screening.whyImpossible(task) ?? NO_PLACE));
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
      notes: [],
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

function changedVehicles(before: Draft, after: Draft): string[] {
  return distinct([...before.keys(), ...after.keys()]).filter(
    (id) => !areSameVisits(before.get(id), after.get(id)),
  );
}

function breachesByKind(routes: AuditedRoute[]): Map<string, RouteBreach[]> {
  const breaches = routes.flatMap(({ route, breaches: own }) =>
    own.map((breach) => ({ ...breach, id: breach.id ?? route.vehicleId })),
  );
  return groupBy(breaches, ({ rule, id }) => `${rule} ${id}`);
}
