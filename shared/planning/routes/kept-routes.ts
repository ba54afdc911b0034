import { groupBy } from '../../base/collections';
import type { Locks } from '../../model/day-schema';
import { isStale } from '../../model/input-hash';
import type { Plan } from '../../model/plan';
import { costOfPlan } from '../../model/plan-figures';
import type { AuditedRoute } from '../audit/audit-route';
import { withCutStreets } from './cut-streets';
import { areSameVisits, draftOf } from './draft';
import type { Draft, DraftVisit } from './draft';
import type { DraftRouter } from './draft-router';
import { withSplitStreets } from './split-streets';

/** A plan's routes as lists to change. While the plan is up to date, one that is left alone is never driven again. */
export class KeptRoutes {
  /** As the plan has them, with the parts of any street that has been split or cut, and as the project now allows them. */
  readonly given: Draft;
  readonly draft: Draft;
  /** The project's, with their visits counted as in `given`. */
  readonly locks: Locks;
  private readonly kept = new Map<string | null, AuditedRoute>();

  constructor(
    private readonly router: DraftRouter,
    plan: Plan | null,
  ) {
    const { context } = router;
    const { project } = context;
    const planned = draftOf(plan, project);
    const { draft, locks } = plan
      ? withCutStreets(context, plan, withSplitStreets(context, plan, planned))
      : { draft: planned, locks: project.locks };
    [this.given, this.locks] = [draft, locks];
    this.draft = router.drivable(this.given);
    // A plan from before costs were counted lacks figures that the changed routes will have.
    if (!plan || isStale(plan, project) || costOfPlan(plan) === null) return;
    const breachesOf = groupBy(plan.breaches, ({ route }) => route);
    plan.routes.forEach((route, at) =>
      this.kept.set(route.vehicleId, {
        route,
        breaches: breachesOf.get(at) ?? [],
      }),
    );
  }

  audited(vehicleId: string, visits: DraftVisit[]): AuditedRoute {
    const kept = areSameVisits(visits, this.given.get(vehicleId))
      ? this.kept.get(vehicleId)
      : undefined;
    return kept ?? this.router.audited(vehicleId, visits);
  }
}
