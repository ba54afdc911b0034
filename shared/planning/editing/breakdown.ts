import type { Edit } from '../../model/edit';
import { lockedCountOf } from '../../model/locks';
import { withChanges } from '../../model/orders';
import type { Plan } from '../../model/plan';
import { isWork, withoutIdleRenewals } from '../routes/draft';
import { fitIn } from './fit-in';
import { withRouteLock } from './lock-edits';
import { changeBetween, PlanEditor } from './plan-editor';

export interface SharingOut {
  edit: Edit;
  plan: Plan;
  movedCount: number;
  leftOutCount: number;
}

/**
 * A vehicle breaks down. What it has begun by then stays on it, and the rest goes into the other
 * routes, after the stop that each is at or driving to. No other stop changes its vehicle or its order.
 */
export function shareOut(editor: PlanEditor, vehicleId: string, atS: number): SharingOut {
  const { project } = editor.context;
  const { draft } = editor;
  const begunCount = (id: string): number => {
    const visits = draft.get(id);
    const timed = visits ? editor.audited(id, visits).route.visits : [];
    return timed.filter(({ kind, startS }) => kind !== 'break' && startS <= atS).length;
  };
  const own = draft.get(vehicleId) ?? [];
  const done = withoutIdleRenewals(own.slice(0, begunCount(vehicleId)));
  const ids = own
    .slice(begunCount(vehicleId))
    .filter(isWork)
    .map(({ id }) => id);
  const { routes, pins } = project.locks;
  const otherPins = pins.filter((pin) => pin.vehicleId !== vehicleId);
  const edit: Edit = {
    orders: withChanges(project.orders, ids, { handedOverS: atS }),
    offRoad: done.length > 0 ? project.offRoad : [...project.offRoad, vehicleId],
    locks: withRouteLock({ routes, pins: otherPins }, vehicleId, done.length > 0 ? null : 0),
  };
  const next = editor.edited(edit);
  const start = new Map(draft).set(vehicleId, done);
  if (done.length === 0) start.delete(vehicleId);
  const settledCount = (id: string): number => {
    const visits = draft.get(id);
    const route = visits && editor.audited(id, visits).route;
    if (route && route.startS + route.durationS <= atS) return Infinity;
    const underWay = route && route.startS <= atS ? begunCount(id) + 1 : 0;
    return Math.max(underWay, lockedCountOf(next.context.project, id));
  };
  const closesS = (id: string): number => next.context.taskOf.get(id)?.window.endS ?? Infinity;
  // Two windows that never close differ by NaN.
  const soonestFirst = ids.toSorted((a, b) => closesS(a) - closesS(b) || 0);
  const { draft: after, leftOut } = fitIn(next, start, soonestFirst, settledCount);
  const { plan } = next.result(changeBetween(draft, after));
  return { edit, plan, movedCount: ids.length - leftOut.length, leftOutCount: leftOut.length };
}
