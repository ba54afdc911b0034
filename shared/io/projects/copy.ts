import type { Day } from '../../model/day-schema';
import { dayOf, linkTo, planIdsOf } from '../../model/days';
import { newId } from '../../model/defaults';
import { fingerprint, isStale } from '../../model/fingerprint';
import type { ProjectBundle } from './project-file';

/** The same project under new ids, so that it can be stored beside the original. */
export function copyOf({ project, plans, days, mapSource }: ProjectBundle): ProjectBundle {
  const newIds = new Map(plans.map(({ id }) => [id, newId()]));
  const relinked = (day: Day): Day => ({
    ...dayOf(day),
    planId: newIds.get(day.planId ?? '') ?? null,
    keptPlans: day.keptPlans.flatMap((kept) => {
      const id = newIds.get(kept.id);
      return id === undefined ? [] : [{ ...kept, id }];
    }),
  });
  const copiedDays = days.map((day) => ({ ...relinked(day), id: newId() }));
  const copy = {
    ...project,
    ...relinked(project),
    id: newId(),
    map: project.map && { ...project.map, id: newId() },
    otherDays: copiedDays.map(linkTo),
  };
  const copiedPlans = plans.map((plan) => {
    const day = dayOf(days.find((other) => planIdsOf(other).includes(plan.id)) ?? project);
    return {
      ...plan,
      id: newIds.get(plan.id) ?? newId(),
      inputs: isStale(plan, { ...project, ...day })
        ? plan.inputs
        : fingerprint({ ...copy, ...day }),
    };
  });
  return { project: copy, plans: copiedPlans, days: copiedDays, mapSource };
}
