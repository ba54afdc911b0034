import { vehiclesOf, vehicleWithId } from '../../model/fleet';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Project } from '../../model/project';
import type { Step } from '../network/itinerary';

export interface DraftVisit {
  /** The id of the order or the pass, or for a renewal any other. */
  id: string;
  /** Set for a renewal. */
  depotId?: string;
  /** Which of its modes it is served in. Null leaves that to be chosen. */
  side: number | null;
}

/** The routes of a plan as lists that can be changed, by vehicle id. An idle vehicle has none. */
export type Draft = ReadonlyMap<string, DraftVisit[]>;

/** Null if the vehicle's type has gone. A plan of an earlier version knows only the name. */
export function vehicleIdOfRoute(
  { vehicleId, vehicle }: PlanRoute,
  project: Project,
): string | null {
  const found =
    vehicleId === null
      ? vehiclesOf(project).find(({ name }) => name === vehicle)
      : vehicleWithId(project, vehicleId);
  return found?.id ?? null;
}

export function draftOf(plan: Plan | null, project: Project): Draft {
  const draft = new Map<string, DraftVisit[]>();
  for (const route of plan?.routes ?? []) {
    const vehicleId = vehicleIdOfRoute(route, project);
    const visits = route.visits
      .filter(({ kind }) => kind !== 'break')
      .map(({ id, side, depotId }) => ({ id, side, ...(depotId !== null && { depotId }) }));
    if (vehicleId !== null) draft.set(vehicleId, visits);
  }
  return draft;
}

/** By the id of each visit: its vehicle's. */
export function ownersOf(draft: Draft): Map<string, string> {
  return new Map(
    [...draft].flatMap(([vehicleId, visits]) => visits.map(({ id }) => [id, vehicleId])),
  );
}

export function visitIdsOf(draft: Draft): Set<string> {
  return new Set([...draft.values()].flat().map(({ id }) => id));
}

/** An order or a pass, rather than a renewal. */
export function isWork({ depotId }: DraftVisit): boolean {
  return depotId === undefined;
}

/** Without renewals that have no work before them or none after. The first `keptCount` visits stay. */
export function withoutIdleRenewals(visits: DraftVisit[], keptCount: number): DraftVisit[] {
  const last = visits.findLastIndex(isWork);
  const follows = (at: number): boolean => at > 0 && (isWork(visits[at - 1]) || at === keptCount);
  return visits.filter(
    (visit, at) => at < keptCount || isWork(visit) || (at < last && follows(at)),
  );
}

/** The draft with one route replaced. After its first `keptCount` visits, its sides are to be chosen afresh. */
export function withRoute(
  draft: Draft,
  vehicleId: string,
  visits: DraftVisit[],
  keptCount = 0,
): Draft {
  const changed = new Map(draft);
  const tidy = withoutIdleRenewals(visits, keptCount).map((visit, at) =>
    at < keptCount ? visit : { ...visit, side: null },
  );
  if (tidy.length > 0) changed.set(vehicleId, tidy);
  else changed.delete(vehicleId);
  return changed;
}

export function visitsOfSteps(steps: Step[]): DraftVisit[] {
  return steps.flatMap((step, at): DraftVisit[] => {
    if (step.kind === 'drive') return [];
    if (step.kind === 'renewal')
      return [{ id: `reload/${at}`, side: step.side ?? null, depotId: step.depotId }];
    return [
      { id: step.id, side: step.kind === 'order' ? step.side : (step.side ?? step.edge % 2) },
    ];
  });
}

/** With these routes exactly as they are given. An empty one goes. */
export function withRoutes(draft: Draft, routes: [string, DraftVisit[]][]): Draft {
  return new Map([...new Map([...draft, ...routes])].filter(([, visits]) => visits.length > 0));
}

/** Renewals are numbered afresh in each plan, so their ids do not count. */
export function areSameVisits(a: DraftVisit[] = [], b: DraftVisit[] = []): boolean {
  const isSame = ({ id, side, depotId }: DraftVisit, at: number): boolean =>
    (depotId ?? id) === (b[at].depotId ?? b[at].id) && side === b[at].side;
  return a === b || (a.length === b.length && a.every(isSame));
}
