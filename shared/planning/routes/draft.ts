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

/** Without renewals that have no work before them or none after. */
export function withoutIdleRenewals(visits: DraftVisit[]): DraftVisit[] {
  const last = visits.findLastIndex(isWork);
  return visits.filter(
    (visit, at) => isWork(visit) || (at > 0 && at < last && isWork(visits[at - 1])),
  );
}

/** The draft with one route replaced. Its sides are to be chosen afresh. */
export function withRoute(draft: Draft, vehicleId: string, visits: DraftVisit[]): Draft {
  const changed = new Map(draft);
  const tidy = withoutIdleRenewals(visits).map((visit) => ({ ...visit, side: null }));
  if (tidy.length > 0) changed.set(vehicleId, tidy);
  else changed.delete(vehicleId);
  return changed;
}

export function withoutVisits(draft: Draft, ids: string[]): Draft {
  const gone = new Set(ids);
  let changed = draft;
  for (const [vehicleId, visits] of draft) {
    const kept = visits.filter(({ id }) => !gone.has(id));
    if (kept.length < visits.length) changed = withRoute(changed, vehicleId, kept);
  }
  return changed;
}

export function visitsOfSteps(steps: Step[]): DraftVisit[] {
  return steps.flatMap((step, at): DraftVisit[] => {
    if (step.kind === 'drive') return [];
    if (step.kind === 'renewal') return [{ id: `reload/${at}`, side: null, depotId: step.depotId }];
    return [{ id: step.id, side: step.kind === 'order' ? step.side : step.edge % 2 }];
  });
}
