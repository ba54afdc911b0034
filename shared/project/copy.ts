import { newId } from './defaults';
import { fingerprint, isStale } from './plan';
import type { ProjectBundle } from './project-file';

/** The same project under new ids, so that it can be stored beside the original. */
export function copyOf({ project, plans, mapSource }: ProjectBundle): ProjectBundle {
  const copy = { ...project, id: newId(), map: project.map && { ...project.map, id: newId() } };
  const copiedPlans = plans.map((plan) => ({
    ...plan,
    id: newId(),
    inputs: isStale(plan, project) ? plan.inputs : fingerprint(copy),
  }));
  copy.planId = copiedPlans.find((_, at) => plans[at].id === project.planId)?.id ?? null;
  return { project: copy, plans: copiedPlans, mapSource };
}
