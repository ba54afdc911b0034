import { vehicleWithId } from '../../shared/model/fleet';
import { lockedCountOf } from '../../shared/model/locks';
import type { Plan } from '../../shared/model/plan';
import type { Project } from '../../shared/model/project';
import { streetIdOf } from '../../shared/model/streets';
import { vehicleIdOfRoute } from '../../shared/planning/routes/draft';

export interface RowMarks {
  fault?: string;
  lock?: string;
}

/** By the id of a stop or a street: the rule that it breaks, and how it is locked. */
export function marksOf(project: Project, plan: Plan | null): Map<string, RowMarks> {
  const marks = new Map<string, RowMarks>();
  const passIds = new Set(
    plan?.routes.flatMap(({ visits }) =>
      visits.flatMap(({ kind, id }) => (kind === 'street' && id.includes('/') ? id : [])),
    ),
  );
  const keyOf = (id: string): string => (passIds.has(id) ? streetIdOf(id) : id);
  for (const { orderId, vehicleId } of project.locks.pins) {
    const vehicle = vehicleWithId(project, vehicleId);
    if (vehicle) marks.set(orderId, { lock: `Kept on ${vehicle.name}` });
  }
  for (const route of plan?.routes ?? []) {
    const count = lockedCountOf(project, vehicleIdOfRoute(route, project) ?? '');
    for (const { id } of route.visits.filter(({ kind }) => kind !== 'break').slice(0, count))
      marks.set(keyOf(id), { lock: 'Locked in place' });
  }
  for (const { id, message } of plan?.breaches ?? [])
    if (id !== null) marks.set(keyOf(id), { ...marks.get(keyOf(id)), fault: message });
  return marks;
}
