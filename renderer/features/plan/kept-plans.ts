import { formatTimeOfDay } from '../../../shared/base/units';
import type { KeptPlan } from '../../../shared/model/day-schema';
import { canTakeUp, fleetAsItIs, fleetFor } from '../../../shared/model/fleet-changes';
import type { Plan } from '../../../shared/model/plan';
import type { Project } from '../../../shared/model/project';
import type { ProjectDocument } from '../../state/document.svelte';

const MOST_KEPT = 12;

export function keptAs(name: string, { id, createdAt }: Plan, project: Project): KeptPlan {
  const made = new Date(createdAt);
  const time = formatTimeOfDay(3600 * made.getHours() + 60 * made.getMinutes());
  return { id, name: `${name}, ${time}`, fleet: fleetAsItIs(project) };
}

/** The day's kept plans plus `added`. A saved plan that was changed by hand is kept too, before it is replaced. */
export function keptWith(
  {
    project,
    savedPlan,
    planIsStale,
  }: Pick<ProjectDocument, 'project' | 'savedPlan' | 'planIsStale'>,
  added: KeptPlan[],
): KeptPlan[] {
  const isNew = savedPlan && !project.keptPlans.some(({ id }) => id === savedPlan.id);
  const byHand = isNew
    ? [{ ...keptAs('Changed by hand', savedPlan, project), ...(planIsStale && { fleet: null }) }]
    : [];
  return [...project.keptPlans, ...byHand, ...added].slice(-MOST_KEPT);
}

/** Puts a kept plan or the present routes on show, with their vehicles, unless that could undo what has happened. */
export async function takeUp(doc: ProjectDocument, plan: Plan): Promise<void> {
  if (!canTakeUp(doc.project, plan)) return;
  const edit = { ...fleetFor(doc.project, plan), planId: plan.id, keptPlans: keptWith(doc, []) };
  await doc.edit(edit, { plans: [plan] });
}
