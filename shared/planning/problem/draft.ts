import { vehiclesOf, vehicleWithId } from '../../model/fleet';
import type { Plan, PlanRoute } from '../../model/plan';
import type { Project } from '../../model/project';

export interface DraftStop {
  /** The id of the order or the pass, or for a reload any other. */
  id: string;
  /** Set for a reload. */
  depotId?: string;
  /** Which of its ways an order is served by. Null leaves that to be chosen. */
  side: number | null;
}

/** The routes of a plan as lists that can be changed, by vehicle id. An idle vehicle has none. */
export type Draft = ReadonlyMap<string, DraftStop[]>;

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
  const draft = new Map<string, DraftStop[]>();
  for (const route of plan?.routes ?? []) {
    const vehicleId = vehicleIdOfRoute(route, project);
    const stops = route.visits
      .filter(({ kind }) => kind !== 'break')
      .map(({ id, side, depotId }) => ({ id, side, ...(depotId !== null && { depotId }) }));
    if (vehicleId !== null) draft.set(vehicleId, stops);
  }
  return draft;
}

/** By the id of each stop: its vehicle's. */
export function ownersOf(draft: Draft): Map<string, string> {
  return new Map(
    [...draft].flatMap(([vehicleId, stops]) => stops.map(({ id }) => [id, vehicleId])),
  );
}

export function stopIdsOf(draft: Draft): Set<string> {
  return new Set([...draft.values()].flat().map(({ id }) => id));
}

/** True for a pass of a street too: for anything but a reload. */
export function isOrder({ depotId }: DraftStop): boolean {
  return depotId === undefined;
}

/** Without reloads that have no order before them or none after. */
export function withoutIdleReloads(stops: DraftStop[]): DraftStop[] {
  const last = stops.findLastIndex(isOrder);
  return stops.filter(
    (stop, at) => isOrder(stop) || (at > 0 && at < last && isOrder(stops[at - 1])),
  );
}

/** The draft with one route replaced. Its sides are to be chosen afresh. */
export function withRoute(draft: Draft, vehicleId: string, stops: DraftStop[]): Draft {
  const changed = new Map(draft);
  const tidy = withoutIdleReloads(stops).map((stop) => ({ ...stop, side: null }));
  if (tidy.length > 0) changed.set(vehicleId, tidy);
  else changed.delete(vehicleId);
  return changed;
}

export function withoutStops(draft: Draft, ids: string[]): Draft {
  const gone = new Set(ids);
  let changed = draft;
  for (const [vehicleId, stops] of draft) {
    const kept = stops.filter(({ id }) => !gone.has(id));
    if (kept.length < stops.length) changed = withRoute(changed, vehicleId, kept);
  }
  return changed;
}
