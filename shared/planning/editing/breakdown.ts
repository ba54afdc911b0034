import { UserError } from '../../base/user-error';
import type { Edit } from '../../model/edit';
import { begunCount } from '../../model/begun-visits';
import { hasBrokenDown, startOf, vehicleWithId } from '../../model/fleet';
import type { Plan } from '../../model/plan';
import type { Progress } from '../../model/progress-schema';
import type { Project } from '../../model/project';
import { isWork, vehicleIdOfRoute, visitIdsOf } from '../routes/draft';
import { fitIn } from './fit-in';
import { withRouteLock } from './lock-edits';
import { changeBetween, PlanEditor } from './plan-editor';
import { addressAt, positionAt, progressAt } from './progress-at';
import { bestRescue } from './rescue';
import type { Rescue } from './rescue';

export interface Breakdown {
  vehicleId: string;
  atS: number;
  /** Whether other vehicles fetch what it has on board from it, or are given new goods at the depot. */
  goodsFrom: 'vehicle' | 'depot';
}

export interface SharingOut {
  edit: Edit;
  plan: Plan;
  movedCount: number;
  /** The names of the vehicles that take those. */
  takers: string[];
  leftOutCount: number;
}

/**
 * A vehicle breaks down, and that time becomes the day's "now". What it has begun stays on it, and
 * the rest goes to vehicles that can fetch the goods. No other visit changes its vehicle or its order.
 */
export function shareOut(given: PlanEditor, shown: Plan, breakdown: Breakdown): SharingOut {
  const { project } = given.context;
  const { vehicleId } = breakdown;
  if (hasBrokenDown(project, vehicleId))
    throw new UserError(`${given.context.vehicle(vehicleId).name} has already broken down.`);
  const { routes, pins } = project.locks;
  const locks = withRouteLock(
    { routes, pins: pins.filter((pin) => pin.vehicleId !== vehicleId) },
    vehicleId,
    0,
  );
  const start = given.edited({ locks, progress: progressAfter(project, shown, breakdown) });
  const routed = visitIdsOf(start.draft);
  const closesS = (id: string): number => start.context.taskOf.get(id)?.window.endS ?? Infinity;
  const ids = (given.draft.get(vehicleId) ?? [])
    .filter((visit) => isWork(visit) && !routed.has(visit.id))
    .map(({ id }) => id)
    // Two windows that never close differ by NaN.
    .sort((a, b) => closesS(a) - closesS(b) || 0);

  let state: Rescue = { editor: start, draft: start.draft, takenIds: [] };
  for (let next: Rescue | null = state; next; next = bestRescue(state, shown, vehicleId, ids))
    state = next;
  const { editor } = state;
  const taken = visitIdsOf(state.draft);
  const rest = ids.filter((id) => !taken.has(id));
  const { draft, leftOut } = fitIn(editor, state.draft, rest);
  const result = editor.result(changeBetween(editor.draft, draft));
  return {
    edit: { progress: editor.context.project.progress, locks: result.locks },
    plan: result.plan,
    movedCount: ids.length - leftOut.length,
    takers: result.plan.routes
      .filter(({ visits }) => visits.some(({ id }) => ids.includes(id)))
      .map(({ vehicle }) => vehicle),
    leftOutCount: leftOut.length,
  };
}

/** The vehicle never reaches the visit that it was driving to, so those goods are on board again. */
function progressAfter(
  project: Project,
  plan: Plan,
  { vehicleId, atS, goodsFrom }: Breakdown,
): Progress {
  const progress = progressAt(project, plan, atS);
  const started = progress.routes.find((route) => route.vehicleId === vehicleId);
  const route = plan.routes.find((own) => vehicleIdOfRoute(own, project) === vehicleId);
  const type = vehicleWithId(project, vehicleId)?.type ?? project.vehicleTypes[0];
  const place = started && route ? positionAt(route, atS) : startOf(type, project);
  const address = started && route ? addressAt(route, atS) : '';
  const breakdowns = [
    ...progress.breakdowns,
    { vehicleId, atS, lat: place.lat, lon: place.lon, ...(address && { address }) },
  ];
  if (!started) return { ...progress, breakdowns };

  const visits = started.visits
    .slice(0, route ? begunCount(route, atS) : 0)
    .map((visit) => ({ ...visit, breaks: visit.breaks.filter(({ startS }) => startS <= atS) }));
  const loadings = started.loadings.slice(
    0,
    1 + visits.filter(({ depotId }) => depotId !== null).length,
  );
  const loaded = new Set(loadings.flat());
  const undelivered = [
    ...progress.onBoard.filter((own) => own.vehicleId === vehicleId).map(({ orderId }) => orderId),
    ...started.visits.slice(visits.length).map(({ id }) => id),
  ].filter((id) => loaded.has(id));
  return {
    ...progress,
    routes: progress.routes.map((own) =>
      own === started ? { ...started, visits, loadings } : own,
    ),
    onBoard: [
      ...progress.onBoard.filter((own) => own.vehicleId !== vehicleId),
      ...(goodsFrom === 'vehicle' ? undelivered.map((orderId) => ({ orderId, vehicleId })) : []),
    ],
    breakdowns,
  };
}
