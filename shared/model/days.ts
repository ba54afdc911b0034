import { distinct } from '../base/collections';
import { newId } from '../base/ids';
import { daySchema } from './day-schema';
import type { Day, DayLink, StoredDay } from './day-schema';
import { emptyDay } from './defaults';
import type { Edit } from './edit';
import type { Project } from './project';
import { setupOfDay, withLatestSetup, withOlderSetup } from './setup';

export function dayOf(day: Day): Day {
  return Object.fromEntries(daySchema.keyof().options.map((key) => [key, day[key]])) as Day;
}

export function planIdsOf(day: Day & Pick<Project, 'otherRateSets'>): string[] {
  const ids = [day, ...(day.otherRateSets ?? [])].flatMap(({ planId, keptPlans }) => [
    ...(planId === null ? [] : [planId]),
    ...keptPlans.map(({ id }) => id),
  ]);
  return distinct(ids);
}

type PlanLinks = Pick<Day, 'planId' | 'keptPlans'>;

/** Points to each plan by the id that `idOf` gives it, and not at all where that gives none. */
export function withPlanIds<Owner extends PlanLinks & Pick<Project, 'otherRateSets'>>(
  owner: Owner,
  idOf: (id: string) => string | undefined,
): Owner {
  const { planId, keptPlans, otherRateSets } = owner;
  return {
    ...owner,
    planId: (planId === null ? null : idOf(planId)) ?? null,
    keptPlans: keptPlans.flatMap((kept) => {
      const id = idOf(kept.id);
      return id === undefined ? [] : [{ ...kept, id }];
    }),
    ...(otherRateSets && { otherRateSets: otherRateSets.map((set) => withPlanIds(set, idOf)) }),
  };
}

export function linkTo(day: StoredDay): DayLink {
  return { id: day.id, date: day.date, orderCount: day.orders.length, planIds: planIdsOf(day) };
}

/**
 * Opens a day, and gives the one that was open to be stored, unless it has neither a date nor
 * orders. A day that was planned and whose date has come keeps the setup that it had. Any other
 * takes the latest.
 */
export function openDay(
  project: Project,
  day: Day | StoredDay,
  today = isoDate(new Date()),
): { edit: Edit; days: StoredDay[] } {
  const isEmpty = project.date === null && project.orders.length + project.heldRows.length === 0;
  const days = isEmpty ? [] : [storedDayOf(project)];
  const others = project.otherDays.filter(({ date }) => date !== day.date);
  const latest = { ...project, ...withLatestSetup(project), ...dayOf(day) };
  const isPast = 'setup' in day && day.planId !== null && (day.date ?? '') <= today;
  return {
    edit: {
      ...dayOf(day),
      ...withLatestSetup(project),
      ...(isPast && withOlderSetup(latest, day.setup)),
      otherDays: [...others, ...days.map(linkTo)],
    },
    days,
  };
}

export function storedDayOf(project: Project): StoredDay {
  return { ...dayOf(project), id: newId(), setup: setupOfDay(project) };
}

/** The last of the other days before a date, if it is later than the open one: a new day takes its fleet. */
export function dayBefore(project: Project, date: string): DayLink | null {
  const openDate = (project.date ?? '') < date ? (project.date ?? '') : '';
  const between = project.otherDays.filter(
    (day) => day.date !== null && day.date > openDate && day.date < date,
  );
  return latestOf(between);
}

/** The day that takes the open one's place when that is deleted. */
export function latestOtherDay({ otherDays }: Project): DayLink | null {
  return latestOf(otherDays);
}

function latestOf(days: DayLink[]): DayLink | null {
  return days.toSorted((a, b) => (a.date ?? '').localeCompare(b.date ?? '')).at(-1) ?? null;
}

/** Deletes the open day, and opens another in its place, or else an empty today. */
export function deleteDay(
  project: Project,
  next: StoredDay | null,
  today = isoDate(new Date()),
): Edit {
  const emptied = { ...project, ...emptyDay(null, project) };
  return openDay(emptied, next ?? emptyDay(today, project), today).edit;
}

export function isoDate(time: Date): string {
  const parts = [time.getFullYear(), time.getMonth() + 1, time.getDate()];
  return parts.map((part) => String(part).padStart(2, '0')).join('-');
}

/** Today, or the day after the project's last if that is later. */
export function nextFreeDate({ date, otherDays }: Project, now = new Date()): string {
  const last = [date, ...otherDays.map((day) => day.date)].filter((own) => own !== null).sort();
  const [today, latest] = [isoDate(now), last.at(-1) ?? ''];
  if (latest < today) return today;
  const next = new Date(`${latest}T12:00`);
  next.setDate(next.getDate() + 1);
  return isoDate(next);
}

export function isFreeDate(project: Project, date: string): boolean {
  return date !== '' && [project, ...project.otherDays].every((day) => day.date !== date);
}

export function formatDate(date: string | null): string {
  if (date === null) return 'Undated';
  return new Date(`${date}T12:00`)
    .toLocaleDateString('en-GB', {
      weekday: 'short',
      day: 'numeric',
      month: 'short',
      year: 'numeric',
    })
    .replace(',', '');
}
