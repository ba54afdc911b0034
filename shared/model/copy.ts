import { newId } from '../base/ids';
import type { ProjectBundle } from './bundle';
import type { Day } from './day-schema';
import { linkTo } from './days';

/** The same project under new ids, so that it can be stored beside the original. */
export function copyOf({ project, plans, days, mapSource }: ProjectBundle): ProjectBundle {
  const newIds = new Map(plans.map(({ id }) => [id, newId()]));
  const plansOf = (day: Day): Pick<Day, 'planId' | 'keptPlans'> => ({
    planId: newIds.get(day.planId ?? '') ?? null,
    keptPlans: day.keptPlans.flatMap((kept) => {
      const id = newIds.get(kept.id);
      return id === undefined ? [] : [{ ...kept, id }];
    }),
  });
  const copiedDays = days.map((day) => ({ ...day, ...plansOf(day), id: newId() }));
  const { map } = project;
  return {
    project: {
      ...project,
      ...plansOf(project),
      id: newId(),
      map: map && { ...map, id: newId(), revision: map.revision ?? map.id },
      otherDays: copiedDays.map(linkTo),
    },
    plans: plans.map((plan) => ({ ...plan, id: newIds.get(plan.id) ?? newId() })),
    days: copiedDays,
    mapSource,
  };
}
