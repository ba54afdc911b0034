import { groupBy } from '../../base/collections';
import type { Plan } from '../../model/plan';
import { visitToWhole, wholeStreetFinder } from '../../model/streets';
import { inDrivenOrder } from '../../streets/passes';
import type { Pass } from '../../streets/pass';
import { streetVisit } from '../audit/plan-visits';
import type { PlanningContext } from '../tasks/planning-context';
import type { Draft } from './draft';

/** A plan's draft, with each street that has since been split replaced by its parts, in the order that they are driven. */
export function withSplitStreets(context: PlanningContext, plan: Plan, draft: Draft): Draft {
  const { job, project, passes, roads } = context;
  const parts = [...passes.values()].filter(({ street }) => street.splitFrom);
  if (parts.length === 0) return draft;
  const { graph } = roads.profiles[0];
  const wholeOf = wholeStreetFinder(plan);
  const present = new Set(project.streets.map(({ id }) => id));
  const heirs: { pass: Pass; id: string }[] = [];
  for (const [street, own] of groupBy(parts, (pass) => pass.street)) {
    const whole = wholeOf(street.splitFrom?.filter((id) => !present.has(id)));
    if (whole.length === 0) continue;
    for (const pass of own) {
      // A part has the same passes as the whole, unless that was cut into pieces.
      const twinId = whole[0].ref + pass.id.slice(street.id.length);
      const twin = own.length === whole.length ? whole.find(({ id }) => id === twinId) : undefined;
      const visit = streetVisit(job, graph, pass, pass.edge ?? 2 * pass.segment);
      heirs.push({ pass, id: (twin ?? visitToWhole(visit, whole)).id });
    }
  }
  if (heirs.length === 0) return draft;
  const heirsOf = groupBy(heirs, ({ id }) => id);
  return new Map(
    [...draft].map(([vehicleId, visits]) => [
      vehicleId,
      visits.flatMap((visit) => {
        const { id, side } = visit;
        const own = heirsOf.get(id)?.map(({ pass }) => pass);
        return own ? inDrivenOrder(own, side).map((pass) => ({ id: pass.id, side })) : visit;
      }),
    ]),
  );
}
