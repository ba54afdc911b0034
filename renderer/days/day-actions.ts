import type { Day, DayLink } from '../../shared/model/day-schema';
import { dayWith, isoDate, leftOver, openDay } from '../../shared/model/days';
import { emptyDay } from '../../shared/model/defaults';
import { activity } from '../ui/activity.svelte';
import { NOTHING_SELECTED } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace.svelte';

async function show(workspace: Workspace, day: Day, from = workspace.project): Promise<void> {
  const { edit, days } = openDay(from, day);
  workspace.selection = NOTHING_SELECTED;
  await workspace.edit(edit, { days });
  workspace.showNextStep();
  workspace.viewRequests++;
}

export function startDay(workspace: Workspace, date: string, carriesOver: boolean): Promise<void> {
  return show(
    workspace,
    dayWith(date, carriesOver ? leftOver(workspace.project, workspace.savedPlan) : []),
  );
}

export async function switchDay(workspace: Workspace, { id }: DayLink): Promise<void> {
  try {
    await workspace.settled();
    await show(workspace, await workspace.store.day(id));
  } catch (error) {
    activity.fail('The day was not opened', error);
  }
}

/** The latest of the other days takes its place, or else an empty today. */
export async function deleteDay(workspace: Workspace): Promise<void> {
  try {
    await workspace.settled();
    const latest = workspace.project.otherDays
      .toSorted((a, b) => (a.date ?? '').localeCompare(b.date ?? ''))
      .at(-1);
    const next = latest ? await workspace.store.day(latest.id) : emptyDay(isoDate(new Date()));
    // An empty day is not kept when another is opened.
    await show(workspace, next, { ...workspace.project, ...emptyDay(null) });
    activity.report('Deleted the day. Undo brings it back.');
  } catch (error) {
    activity.fail('The day was not deleted', error);
  }
}
