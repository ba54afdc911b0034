import { groupBy } from '../../base/collections';
import type { FleetChange } from '../../model/day-schema';
import { availableVehicles } from '../../model/fleet';
import { fleetAsItIs } from '../../model/fleet-changes';
import { lockedCountOf } from '../../model/locks';
import type { Plan } from '../../model/plan';
import { progressOf } from '../../model/progress';
import type { Project } from '../../model/project';
import { vehicleIdOfRoute } from '../routes/draft';

/** One fewer than the plan uses: idle vehicles and the least busy one that has not set out go. Null if none can. */
export function oneFewer(project: Project, plan: Plan): FleetChange | null {
  const used = plan.routes
    .toSorted((a, b) => a.durationS - b.durationS)
    .flatMap((route) => vehicleIdOfRoute(route, project) ?? []);
  const { started } = progressOf(project);
  const free = used.filter((id) => lockedCountOf(project, id) < Infinity);
  const spared = free.find((id) => lockedCountOf(project, id) === 0 && !started.has(id));
  if (spared === undefined || free.length < 2) return null;
  const idle = availableVehicles(project)
    .map(({ id }) => id)
    .filter((id) => !used.includes(id));
  return { ...fleetAsItIs(project), offRoad: [...project.offRoad, ...idle, spared] };
}

/** Another of the commonest type. */
export function oneMore(project: Project): FleetChange {
  const fleet = fleetAsItIs(project);
  const byType = [...groupBy(availableVehicles(project), ({ type }) => type.id)];
  const commonest = byType.sort((a, b) => b[1].length - a[1].length).at(0)?.[0];
  const counts = fleet.counts.map((own) =>
    own.typeId === commonest ? { ...own, count: own.count + 1 } : own,
  );
  return { ...fleet, counts };
}
