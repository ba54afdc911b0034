import { newId } from '../base/ids';
import type { ProjectBundle } from './bundle';
import { linkTo, withPlanIds } from './days';

/** The same project under new ids, so that it can be stored beside the original. */
export function copyOf({ project, plans, days, mapSource }: ProjectBundle): ProjectBundle {
  const newIds = new Map(plans.map(({ id }) => [id, newId()]));
  const idOf = (id: string): string | undefined => newIds.get(id);
  const copiedDays = days.map((day) => ({ ...withPlanIds(day, idOf), id: newId() }));
  const { map } = project;
  return {
    project: {
      ...withPlanIds(project, idOf),
      id: newId(),
      map: map && { ...map, id: newId(), revision: map.revision ?? map.id },
      otherDays: copiedDays.map(linkTo),
    },
    plans: plans.map((plan) => ({ ...plan, id: newIds.get(plan.id) ?? newId() })),
    days: copiedDays,
    mapSource,
  };
}
