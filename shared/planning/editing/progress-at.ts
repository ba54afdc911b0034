import { EQUAL_S, formatClock } from '../../base/units';
import { UserError } from '../../base/user-error';
import { latLonOf } from '../../geometry/geo';
import type { LatLon } from '../../geometry/geo';
import { withWholeStop } from '../../model/begun-visits';
import { hasBrokenDown, vehicleWithId } from '../../model/fleet';
import type { ProjectVehicleType } from '../../model/fleet-schema';
import type { Plan, PlanRoute, Stretch, Visit } from '../../model/plan';
import { progressOf } from '../../model/progress';
import type { FixedVisit, Progress } from '../../model/progress-schema';
import type { Project } from '../../model/project';
import { breakIndexOf } from '../audit/plan-visits';
import { vehicleIdOfRoute } from '../routes/draft';

/** What has happened by a time of day, if the plan was followed. It never takes back what was fixed before. */
export function progressAt(project: Project, plan: Plan, nowS: number): Progress {
  const earlier = progressOf(project);
  if (nowS < earlier.nowS)
    throw new UserError(`It is already ${formatClock(earlier.nowS)} on this day. Undo goes back.`);
  const known = project.progress ?? { routes: [], onBoard: [], breakdowns: [] };
  const routes = new Map(known.routes.map((route) => [route.vehicleId, route]));
  const carriers = new Map(earlier.carriers);
  for (const route of plan.routes) {
    const vehicle = vehicleWithId(project, vehicleIdOfRoute(route, project) ?? '');
    if (!vehicle || route.startS > nowS || hasBrokenDown(project, vehicle.id)) continue;
    const before = earlier.started.get(vehicle.id);
    const visits = route.visits.filter(({ kind }) => kind !== 'break');
    const count = Math.max(committedCount(visits, nowS), before?.visits.length ?? 0);
    const fixed = fixedVisitsOn(route, vehicle.type, nowS).slice(0, count);
    const renewalCount = fixed.filter(({ depotId }) => depotId !== null).length;
    const loadings = [...(before?.loadings ?? [])];
    for (const ids of deliveriesByTrip(visits).slice(loadings.length, renewalCount + 1)) {
      const loaded = ids.filter((id) => !carriers.has(id));
      loadings.push(loaded);
      for (const id of loaded) carriers.set(id, vehicle.id);
    }
    const isHomeward =
      count >= visits.length && route.visits.every(({ endS }) => (endS ?? 0) <= nowS);
    routes.set(vehicle.id, {
      vehicleId: vehicle.id,
      departS: route.startS,
      visits: fixed,
      loadings,
      isHomeward,
    });
    for (const { id } of fixed) carriers.delete(id);
  }
  const onBoard = [...carriers].map(([orderId, vehicleId]) => ({ orderId, vehicleId }));
  return { nowS, routes: [...routes.values()], onBoard, breakdowns: known.breakdowns };
}

/** Up to the stop that the vehicle is at or driving to. A reload commits it to the first stop of that trip too. */
function committedCount(visits: Visit[], nowS: number): number {
  const current = visits.findIndex(({ startS, endS }) => (endS ?? startS) > nowS);
  if (current < 0) return visits.length;
  const order = visits.findIndex(({ kind }, at) => at >= current && kind !== 'renewal');
  return order < 0 ? visits.length : withWholeStop(visits, order + 1);
}

/** Every visit of a route as it would be recorded, with those of its breaks that a fixed visit leaves no choice about. */
export function fixedVisitsOn(
  { visits }: PlanRoute,
  type: ProjectVehicleType,
  nowS: number,
): FixedVisit[] {
  const fixed: FixedVisit[] = [];
  // A break that follows a drive belongs to the visit after it.
  const onArrival: FixedVisit['breaks'] = [];
  let lastEndS = -Infinity;
  const nextStartS =
    visits.find(({ kind, endS }) => kind === 'order' && (endS ?? 0) > nowS)?.startS ?? nowS;
  for (const { kind, id, side, depotId, startS, ...visit } of visits) {
    const times = { arrivalS: visit.arrivalS ?? startS, startS, endS: visit.endS ?? startS };
    if (kind !== 'break') {
      const before = onArrival.length > 0 && { breaksBefore: onArrival.splice(0) };
      fixed.push({ id, side, depotId, ...times, breaks: [], ...before });
    } else if (breakIndexOf(id) < type.breaks.length) {
      const taken = { index: breakIndexOf(id), ...times };
      if (onArrival.length > 0 || times.arrivalS > lastEndS + EQUAL_S) onArrival.push(taken);
      else if (times.arrivalS <= Math.max(nowS, nextStartS)) fixed.at(-1)?.breaks.push(taken);
    }
    lastEndS = times.endS;
  }
  return fixed;
}

function deliveriesByTrip(visits: Visit[]): string[][] {
  const trips: string[][] = [[]];
  for (const { kind, id, isCollection } of visits) {
    if (kind === 'renewal') trips.push([]);
    else if (!isCollection) trips[trips.length - 1].push(id);
  }
  return trips;
}

/** At a visit, or else where it joined the road that it is on. */
export function positionAt({ visits, stretches, path }: PlanRoute, atS: number): LatLon {
  const current = stretchAt(stretches, atS);
  return visitAt(visits, atS) ?? latLonOf(path[current > 0 ? stretches[current - 1].lastPoint : 0]);
}

/** `positionAt` in words: a customer's address, or the named roads that meet there. Empty if none is known. */
export function addressAt({ visits, stretches }: PlanRoute, atS: number): string {
  const door = visitAt(visits, atS)?.address;
  if (door) return door;
  const current = Math.max(stretchAt(stretches, atS), 0);
  const isNamed = ({ road, kind }: Stretch): boolean => road !== '' && kind === undefined;
  const road = stretches.slice(current, current + 1).find(isNamed)?.road;
  const before = stretches.slice(0, current).findLast((own) => isNamed(own) && own.road !== road);
  return [road, before && `near ${before.road}`].filter(Boolean).join(', ');
}

function visitAt(visits: Visit[], atS: number): Visit | undefined {
  return visits.find(({ arrivalS, endS }) => (arrivalS ?? 0) <= atS && atS <= (endS ?? 0));
}

function stretchAt(stretches: Stretch[], atS: number): number {
  return stretches.findLastIndex(({ startS }) => startS <= atS);
}
