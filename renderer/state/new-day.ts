import type { Day } from '../../shared/model/day-schema';
import { dayBefore, dayWith, leftOver } from '../../shared/model/days';
import type { ProjectDocument } from './document.svelte';

/** A new day takes the fleet of the day before it, and may take the open day's unserved orders. */
export async function newDay(
  doc: ProjectDocument,
  date: string,
  carriesOver: boolean,
): Promise<Day> {
  await doc.settled();
  const { project, savedPlan, store } = doc;
  const before = dayBefore(project, date);
  const fleet = before ? await store.day(before.id) : project;
  return dayWith(date, fleet, carriesOver ? leftOver(project, savedPlan) : []);
}
